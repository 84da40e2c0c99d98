"""How the carriage moves, how much it is used, and what it must reach."""

from typing import Any

from linearwb.errors import KeyPath
from linearwb.files.keys import CYCLE, REQUIRE, USAGE
from linearwb.gui.panels.form_page import FormPage
from linearwb.gui.panels.page import Session
from linearwb.gui.panels.range_box import RangeBox
from linearwb.gui.text import translate
from linearwb.gui.widgets.cycle_draft import KEYS
from linearwb.gui.widgets.cycle_editor import CycleEditor
from linearwb.gui.widgets.cycle_plots import CyclePlots
from linearwb.gui.widgets.form import declared, others
from linearwb.gui.widgets.layout import Fold, heading
from linearwb.gui.widgets.paths import Settings

_COMMON = ("life_km", "life_h", "life_years", "static_safety")


class MotionPage(FormPage):
    """The cycle with its plots, then the range, usage and requirements."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        form = self.form
        self.cycle, self.plots = CycleEditor(session, self.refresh), CyclePlots()
        self.range = RangeBox(form)
        self.body.add(
            self.cycle,
            self.plots,
            self.range,
            heading(translate("LinearWB", "Usage")),
            *form.lines_for(("usage",), USAGE.fields),
            heading(translate("LinearWB", "Requirements")),
            *form.lines_for(("require",), declared(REQUIRE.fields, *_COMMON)),
            Fold(
                translate("LinearWB", "Further settings"),
                *form.lines_for(("require",), others(REQUIRE.fields, *_COMMON)),
                *form.lines_for(("cycle",), others(CYCLE.fields, *KEYS)),
            ),
        )

    def prepare(self, settings: Settings, result: dict[str, Any] | None) -> dict[KeyPath, Any]:
        """Show the cycle, and return the defaults."""
        self.cycle.show_settings(settings)
        self.plots.show_result(result)
        return self.range.prepare(self.session.axis, settings) | {
            ("usage", "duty"): 1.0,
            ("require", "reliability"): 0.9,
            ("cycle", "weighting"): "distance",
        }
