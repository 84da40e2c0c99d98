"""The commands that open a page of the editor."""

from linearwb.gui.text import translate


def page_titles() -> dict[str, str]:
    """Return the editor's pages, in order."""
    return {
        "parts": translate("LinearWB", "Parts"),
        "guide": translate("LinearWB", "Guide"),
        "screw": translate("LinearWB", "Screw"),
        "masses": translate("LinearWB", "Masses"),
        "forces": translate("LinearWB", "Forces"),
        "motion": translate("LinearWB", "Motion"),
    }
