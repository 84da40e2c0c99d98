"""Private: how the document objects look in the tree and the 3D view.

Saved documents name these modules and classes, so they can never be renamed.
"""
