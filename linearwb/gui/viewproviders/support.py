"""A support's entry in the tree."""

from typing import Any

from linearwb.gui.viewproviders.base import StatusViewProvider


class SupportViewProvider(StatusViewProvider):
    """Only an icon: the axis draws the labels."""

    icon_stem = "support"
    page = "guide"

    def onDelete(self, view_object: Any, _subelements: object) -> bool:
        """Refuse while the axis exists, since an entry is part of its result."""
        return view_object.Object.Axis is None

    def canDelete(self, _linked: Any) -> bool:
        """Let the axis be deleted with no warning about its entries, which go with it."""
        return True
