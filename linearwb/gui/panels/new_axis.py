"""The task panel that makes an axis from picked parts."""

from typing import Any

import FreeCAD
import FreeCADGui

from linearwb import cad, units
from linearwb.core.guides import FAMILIES
from linearwb.errors import InputError
from linearwb.gui.qt import QtWidgets
from linearwb.gui.resources import loaded_icon
from linearwb.gui.selection import selected_parts
from linearwb.gui.text import translate
from linearwb.gui.transaction import undo_step
from linearwb.gui.widgets.notice import Notice
from linearwb.gui.widgets.part_box import PartBox
from linearwb.gui.widgets.picker import PartPicker

_STEEL = "7850 kg/m^3"


class NewAxisPanel:
    """Leaves the document alone until OK, and stays open with its input if that fails."""

    def __init__(self, document: Any) -> None:
        self._document_name = document.Name
        self.supports = PartPicker(
            document,
            translate("LinearWB", "Supports"),
            translate("LinearWB", "Every roller, block, shoe, bushing or slide."),
            solids=True,
        )
        self.carriage = PartPicker(
            document,
            translate("LinearWB", "Moving parts"),
            translate("LinearWB", "All that travels: parts or whole containers."),
        )
        self.rails = PartPicker(
            document,
            translate("LinearWB", "Rails"),
            translate("LinearWB", "Optional. They give the direction of travel."),
            solids=True,
        )
        self.drive = PartPicker(
            document,
            translate("LinearWB", "Drive"),
            translate("LinearWB", "Optional. The clamp, belt or nut that pulls."),
            single=True,
        )
        self.part = PartBox(FAMILIES)
        self.part_notice = Notice()
        self.rail_side = _rail_side_box()
        self.density = QtWidgets.QLineEdit(_STEEL)
        self.density.setToolTip(
            translate("LinearWB", "Used for moving parts that have no material of their own")
        )
        self.density_notice = Notice()
        self.notice = Notice()
        self.form = self._form()
        self._start_from_selection()

    def accept(self) -> bool:
        """Create the axis as one undo step. FreeCAD calls this for OK."""
        document = FreeCAD.listDocuments().get(self._document_name)
        if document is None:
            return self.reject()
        self.notice.say("")
        if not self._check_fields():
            return False
        try:
            with undo_step(document, translate("LinearWB", "New axis")):
                axis = self._create(document)
        except InputError as error:
            self.notice.say(str(error))
            return False
        FreeCADGui.Control.closeDialog()
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.Selection.addSelection(axis)
        return True

    def reject(self) -> bool:
        """Close the panel. FreeCAD calls this for Cancel."""
        FreeCADGui.Control.closeDialog()
        return True

    def _create(self, document: Any) -> Any:
        guide = {"part": self.part.chosen(), "rails": self.rail_side.currentData()}
        axis = cad.create_axis(
            document,
            carriage=self.carriage.references(),
            supports=self.supports.references(),
            rails=self.rails.references(),
            drive=next(iter(self.drive.references()), None),
            density=self.density.text().strip() or None,
            settings={"guide": {key: value for key, value in guide.items() if value}},
        )
        document.recompute()
        if axis.Status == "broken":
            raise InputError(axis.Message)
        return axis

    def _check_fields(self) -> bool:
        """Explain every wrong field at once, rather than one for each press of OK."""
        checks = [
            self.supports.check(if_empty=translate("LinearWB", "Add the supports.")),
            self.carriage.check(if_empty=translate("LinearWB", "Add the parts that move.")),
            self.rails.check(),
            self.drive.check(),
            self._check_part(),
            self._check_density(),
        ]
        return all(checks)

    def _check_part(self) -> bool:
        objection = self.part.objection()
        self.part_notice.say(objection)
        return not objection

    def _check_density(self) -> bool:
        text, objection = self.density.text().strip(), ""
        try:
            if text and units.parse(text, "density") <= 0:
                objection = translate("LinearWB", "The density must be above zero.")
        except InputError as error:
            objection = str(error)
        self.density_notice.say(objection)
        return not objection

    def _start_from_selection(self) -> None:
        """Several selected parts are most likely the supports, and a single one the carriage."""
        count = len(selected_parts(solids=True))
        if count:
            (self.supports if count > 1 else self.carriage).add_selection()

    def _form(self) -> Any:
        form = QtWidgets.QWidget()
        form.setWindowTitle(translate("LinearWB", "New axis"))
        form.setWindowIcon(loaded_icon("axis-new"))
        rows = QtWidgets.QFormLayout(form)
        rows.addRow(self.notice)  # At the top, beside OK, where a small screen still shows it.
        rows.addRow(self.supports)
        rows.addRow(translate("LinearWB", "Support type"), self.part)
        rows.addRow(self.part_notice)
        rows.addRow(self.carriage)
        rows.addRow(self.rails)
        rows.addRow(translate("LinearWB", "Rails run"), self.rail_side)
        rows.addRow(self.drive)
        rows.addRow(translate("LinearWB", "Fallback density"), self.density)
        rows.addRow(self.density_notice)
        return form


def _rail_side_box() -> Any:
    """For a model without rails, or one whose rails do not show their side."""
    box = _narrow_box()
    box.addItem(translate("LinearWB", "As picked"))
    box.addItem(translate("LinearWB", "Between the supports"), "inside")
    box.addItem(translate("LinearWB", "Outside the supports"), "outside")
    return box


def _narrow_box() -> Any:
    """Return a combo box whose longest entry does not widen the panel."""
    box = QtWidgets.QComboBox()
    box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    return box
