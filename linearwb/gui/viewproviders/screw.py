"""A screw's entry in the tree."""

from linearwb.gui.viewproviders.support import SupportViewProvider


class ScrewViewProvider(SupportViewProvider):
    """Like a support's entry, under an icon of its own."""

    icon_stem = "screw"
    page = "screw"
