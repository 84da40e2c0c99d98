"""Private: task panels. They gather input and leave the document to ``linearwb.cad``."""
