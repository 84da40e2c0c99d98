"""Private: the results of a document's axes, as the window shows them."""
