"""Parts and their ratings, kept as data files. Private."""
