"""Private: toolbar and menu commands. They say when they apply, and leave the work to others."""
