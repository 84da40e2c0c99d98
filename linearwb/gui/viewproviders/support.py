"""A support's entry in the tree."""

from typing import Any

from linearwb.gui.viewproviders.base import StatusViewProvider


class SupportViewProvider(StatusViewProvider):
    """Only an icon: the axis draws the labels."""

    icon_stem = "support"

    def onDelete(self, view_object: Any, _subelements: object) -> bool:
        """Refuse while the axis exists, since an entry is part of its result."""
        owners = view_object.Object.InList
        return not any(getattr(owner, "LinearWBType", "") == "Axis" for owner in owners)
