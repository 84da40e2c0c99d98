"""Axis files in, results out. Private; the formats are public, and docs/ describes them."""
