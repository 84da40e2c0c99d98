"""From bytes to checked values, for every kind of file that LinearWB reads. Private."""
