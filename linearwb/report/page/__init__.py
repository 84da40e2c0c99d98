"""The calculation report, as one self-contained HTML page. Private."""
