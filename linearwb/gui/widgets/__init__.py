"""Private: widgets that the task panels share."""
