"""Gives axes their view providers, whether or not the workbench was ever activated.

Importing ``linearwb.cad`` loads numpy and the core, which must not slow FreeCAD's start. So the
hook is installed only when the first object gets our type tag. That happens, on creation and on
opening a file alike, before ``linearwb.cad`` calls its hooks.
"""

from typing import Any

import FreeCAD


class _TagObserver:
    """A document observer with one slot, which costs other documents next to nothing."""

    def slotAppendDynamicProperty(self, _container: Any, name: str) -> None:
        if name != "LinearWBType":
            return
        from linearwb.cad import hooks

        from linearwb.gui.viewproviders.attach import attach_view_provider

        if attach_view_provider not in hooks.on_attach:
            hooks.on_attach.append(attach_view_provider)


def watch_documents() -> None:
    """Start waiting for the first LinearWB object."""
    FreeCAD.addDocumentObserver(_TagObserver())
