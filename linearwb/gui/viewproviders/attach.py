"""Chooses the view provider for a document object."""

from typing import Any

from linearwb.gui.viewproviders.axis import AxisViewProvider
from linearwb.gui.viewproviders.screw import ScrewViewProvider
from linearwb.gui.viewproviders.support import SupportViewProvider

_PROVIDERS = {"Axis": AxisViewProvider, "Support": SupportViewProvider, "Screw": ScrewViewProvider}


def attach_view_provider(obj: Any) -> None:
    """Give ``obj`` its view provider, unless it came out of the file with one."""
    provider = _PROVIDERS.get(obj.LinearWBType)
    view_object = obj.ViewObject
    if provider is None or view_object is None or isinstance(view_object.Proxy, provider):
        return
    view_object.Proxy = provider()
    if view_object.Proxy.view_object is None:
        # FreeCAD attaches once only, and has done so to the stand-in for a proxy that was lost.
        view_object.Proxy.attach(view_object)
        view_object.DisplayMode = view_object.Proxy.getDisplayModes(view_object)
        view_object.DisplayMode = view_object.Proxy.getDefaultDisplayMode()
    view_object.show()  # FreeCAD hides every object of a file that was saved without the GUI.
    view_object.signalChangeIcon()
