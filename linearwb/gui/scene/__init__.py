"""Private: what is drawn in the 3D view."""
