"""The editor's page for the forces on the carriage."""

import math
from typing import Any

from linearwb import units
from linearwb.gui.panels.load_list import Entry, LoadList
from linearwb.gui.panels.page import Page, Session
from linearwb.gui.text import translate
from linearwb.gui.widgets.combos import narrow_box
from linearwb.gui.widgets.layout import column_in, row_of
from linearwb.gui.widgets.notice import Paragraph

_NORMAL = "normal"


class ForcesPage(Page):
    """Forces are added from the selection, and follow what was selected."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.forces = _Forces(session)
        column_in(self, self.forces).addStretch(1)

    def refresh(self) -> None:
        """Show the forces as they are now."""
        self.forces.refresh()


class _Forces(LoadList):
    def __init__(self, session: Session) -> None:
        hint = translate(
            "LinearWB",
            "Select a moving part, face, edge or vertex, then press Add. "
            "With nothing selected, you type the position.",
        )
        super().__init__(session, "forces", translate("LinearWB", "Forces"), hint)
        self.direction = narrow_box()
        self.direction.activated.connect(self._turn)
        title = Paragraph(translate("LinearWB", "Direction"))
        self.add_row(row_of(title, self.direction, even=True))
        self._push = self.add_number(translate("LinearWB", "Force into the face"), "push", "force")
        self._force = self.add_vector(translate("LinearWB", "Force: x, y, z"), "force", "force")
        self.add_vector(translate("LinearWB", "Moment: x, y, z"), "moment", "moment")
        self._moment_hint = self.add_row(
            Paragraph(translate("LinearWB", "The moment is about the part's own axes."))
        )

    def new_entry(self, pick: Any) -> Entry:
        """A flat face is most often pressed on; all else starts in the axes that the user sees."""
        entry = {"name": translate("LinearWB", "Force {0}")}
        if pick and self.is_flat(pick):
            return {**entry, "push": 0, "frame": "part"}
        return {**entry, "force": [0, 0, 0], "frame": "document" if pick else "axis"}

    def show_entry(self, entry: Entry) -> None:
        """Offer the directions that the pick allows."""
        pushes, pick = "push" in entry, entry.get("on")
        choices = (
            (_NORMAL, translate("LinearWB", "Face normal"), pushes or self.is_flat(pick)),
            ("part", translate("LinearWB", "Part's axes"), pick),
            ("document", translate("LinearWB", "Global axes"), True),
            ("axis", translate("LinearWB", "Axis frame"), True),
        )
        self.direction.clear()
        for key, title, allowed in choices:
            if allowed:
                self.direction.addItem(title, key)
        frame = str(entry.get("frame") or "axis").lower()
        self.direction.setCurrentIndex(self.direction.findData(_NORMAL if pushes else frame))
        self._push.setVisible(pushes)
        self._moment_hint.setVisible(pushes and frame == "part")
        self._force.setVisible(not pushes or "force" in entry)

    def _turn(self, _index: int) -> None:
        """The size of the force is kept between the normal and a vector."""
        entry, choice = self.entry(), self.direction.currentData()
        if choice != _NORMAL:
            down = [0, 0, 0.0 - units.parse(entry.get("push") or 0, "force")]
            self.update_entry(frame=choice, push=None, force=entry.get("force") or down)
        elif "push" not in entry:
            size = math.hypot(*(units.parse(each, "force") for each in entry.get("force") or ()))
            self.update_entry(frame="part", push=size, force=None)
