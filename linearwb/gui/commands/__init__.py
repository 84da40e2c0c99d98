"""Private: toolbar and menu commands, one per module. A command opens a panel and no more."""
