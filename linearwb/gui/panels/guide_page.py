"""The guide: its part, its ratings and how it runs."""

from functools import partial
from typing import Any

from linearwb.catalogue.lookup import builtin
from linearwb.catalogue.parts import Part
from linearwb.core.guides import FAMILIES
from linearwb.core.guides.family import Family
from linearwb.errors import KeyPath
from linearwb.files.keys import DRIVE, FAMILY_OPTIONS, GUIDE
from linearwb.gui.panels.form_page import FormPage
from linearwb.gui.panels.page import Session
from linearwb.gui.panels.selector import Selector
from linearwb.gui.text import translate
from linearwb.gui.widgets import paths, refit
from linearwb.gui.widgets.combos import Combo
from linearwb.gui.widgets.conditions import ConditionEditor, factors_used
from linearwb.gui.widgets.form import declared, others
from linearwb.gui.widgets.layout import Box, Fold, heading
from linearwb.gui.widgets.notice import Caution, Paragraph
from linearwb.gui.widgets.part_choice import PartEditor, catalogue_of
from linearwb.gui.widgets.paths import Settings
from linearwb.gui.widgets.ratings import dropped_text, measured, rating_defaults, ratings_fold

_GUIDE: KeyPath = ("guide",)
_PART, _FAMILY, _CONDITION, _FACTOR, _RAILS, _SUPPORTS = declared(
    GUIDE.fields, "part", "family", "condition", "load_factor", "rails", "supports"
)
_PLACED = ("part", "family", "condition", "load_factor", "rails", "supports", "ratings")
_RARE = others(GUIDE.fields, *_PLACED, "layout", "modelled", *FAMILY_OPTIONS)
_FROM_MODEL = ("name", "at", "modelled")


class GuidePage(FormPage):
    """What depends on the family is made anew from its declarations when the family changes."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        form = self.form
        self._family: Family | None = None
        self._parts = builtin()
        self._dropped: list[str] = []
        self._cards: dict[str, tuple[Box, PartEditor]] = {}
        self.part, self.dropped, self.factors = PartEditor(FAMILIES), Caution(), Paragraph()
        self._ratings, self._conditions, self._options, self._deck = Box(), Box(), Box(), Box()
        self.supports = Combo()
        self.supports.activated.connect(self._show_support)
        self._single = Fold(translate("LinearWB", "Single supports"), self.supports, self._deck)
        self._absent = Paragraph()
        self.selector = Selector(session, "guide", _GUIDE, self._selected)
        self._guided = Box(
            form.line(_GUIDE, _PART, editor=self.part, change=self._set_part),
            form.line(_GUIDE, _FAMILY, change=self._set_family),
            self.dropped,
            self.selector,
            self._conditions,
            form.line(_GUIDE, _FACTOR),
            self.factors,
            self._ratings,
            self._single,
            Fold(
                translate("LinearWB", "Mounting and further factors"),
                self._options,
                *form.lines_for(_GUIDE, _RARE),
                form.line(_GUIDE, _RAILS, change=_set_rails),
            ),
        )
        resistance = form.lines_for(("drive",), others(DRIVE.fields, "at", "screw"))
        title = heading(translate("LinearWB", "Resistance to motion"))
        self.body.add(self._absent, self._guided, title, *resistance)

    def prepare(self, settings: Settings, result: dict[str, Any] | None) -> dict[KeyPath, Any]:
        """Fit the page to the family, and return the part's ratings and the factors in use."""
        self._parts = catalogue_of(self.session.axis, settings)
        self.part.use(self._parts)
        self.selector.refresh()
        guide, part = result and result["guide"], self._part_at(settings, _GUIDE)
        absent = bool(result) and not guide
        self._guided.setVisible(not absent)
        lone = translate("LinearWB", "This axis has no guide. Pick its supports under Parts.")
        self._absent.say(lone if absent else "")
        name = (guide and guide["family"]) or (part and part.family)
        family = FAMILIES.get(str(name or paths.get(settings, ("guide", "family"))), self._family)
        if family is not None and family is not self._family:
            self._build(family)
        refused = any(str((*_GUIDE, key)) in self.session.problems for key in ("part", "family"))
        self.dropped.say("" if refused else dropped_text(self._dropped))
        self.factors.say(factors_used(result, "guide"))
        defaults: dict[KeyPath, Any] = {
            ("guide", "family"): name,
            ("guide", "load_factor"): guide and guide["load_factor"],
            ("guide", "moving"): "supports",
            ("guide", "rails"): paths.get(settings, ("guide", "layout", "rails")),
            ("drive", "friction"): 0.0,
            ("drive", "drag"): 0.0,
        }
        if family is not None:
            defaults |= rating_defaults(_GUIDE, family.ratings, part)
            defaults |= self._prepare_supports(settings, guide["supports"] if guide else [], family)
        return defaults

    def _part_at(self, settings: Settings, holder: KeyPath) -> Part | None:
        return self._parts.get(str(paths.get(settings, (*holder, "part")) or ""))

    def _build(self, family: Family) -> None:
        self._family, self._cards = family, {}
        for key in ("ratings", "condition", "supports", *FAMILY_OPTIONS):
            self.form.forget((*_GUIDE, key))
        for box in (self._ratings, self._conditions, self._options, self._deck):
            box.clear()
        self._ratings.add(ratings_fold(self.form, _GUIDE, family.ratings))
        self._options.add(*self.form.lines_for(_GUIDE, family.options))
        if family.conditions:
            title, editor = (
                translate("LinearWB", "Operating conditions"),
                ConditionEditor(family.conditions),
            )
            self._conditions.add(self.form.line(_GUIDE, _CONDITION, title=title, editor=editor))

    def _prepare_supports(
        self, settings: Settings, supports: list[dict[str, Any]], family: Family
    ) -> dict[KeyPath, Any]:
        by_name = {each["name"]: each for each in supports}
        own = [entry["name"] for entry in paths.get(settings, ("guide", "supports")) or ()]
        names = list(by_name) or list(dict.fromkeys([*own, *self._cards]))
        chosen = self.supports.currentData() or next(iter(own), None)
        self.supports.clear()
        for name in names:
            marked = translate("LinearWB", "{0} (has its own settings)").format(name)
            self.supports.addItem(marked if name in own else name, name)
        self.supports.select(chosen)
        chosen = self.supports.currentData()
        if chosen and chosen not in self._cards:
            self._add_card(chosen, family)
        defaults: dict[KeyPath, Any] = {}
        for name, (card, editor) in self._cards.items():
            holder = ("guide", "supports", name)
            if name not in names:
                self.form.forget(holder, keep_lines=True)
            card.setVisible(name == chosen)
            editor.use(self._parts)
            defaults |= rating_defaults(holder, family.ratings, None, measured(by_name.get(name)))
            defaults[(*holder, "direction")] = paths.get(by_name.get(name), ("direction",))
        return defaults

    def _add_card(self, name: str, family: Family) -> None:
        holder, editor = ("guide", "supports", name), PartEditor([family.name])
        title = translate("LinearWB", "Own part, if it is not the guide's")
        change = partial(self._set_support_part, holder)
        card = Box(
            self.form.line(holder, _PART, title=title, editor=editor, change=change),
            *self.form.lines_for(holder, others(_SUPPORTS.fields, *_FROM_MODEL, "part", "ratings")),
            ratings_fold(self.form, holder, family.ratings),
        )
        self._cards[name] = card, editor
        self._deck.add(card)

    def _selected(self, dropped: list[str]) -> None:
        """Refused entries of the former part would else go in with the next edit."""
        self._dropped = dropped
        for path in list(self.form.lines):
            if path[0] == "guide" and {"part", "family", "ratings"} & set(path):
                self.form.forget(path, keep_lines=True)
        self.refresh()

    def _show_support(self, _index: int) -> None:
        self.refresh()

    def _set_support_part(self, holder: KeyPath, settings: Settings, name: str | None) -> None:
        self._dropped = refit.set_part(settings, holder, name, self._parts)

    def _set_part(self, settings: Settings, name: str | None) -> None:
        part, former = self._parts.get(name or ""), self._family.name if self._family else None
        self._dropped = refit.set_part(settings, _GUIDE, name, self._parts)
        family = part.family if part and part.family in FAMILIES else former
        if family:
            self._dropped += refit.set_family(settings, family, former, self._parts)

    def _set_family(self, settings: Settings, name: str | None) -> None:
        former = self._family.name if self._family else None
        self._dropped = refit.set_family(settings, name, former, self._parts) if name else []
        paths.put(settings, ("guide", "family"), name)


def _set_rails(settings: Settings, side: str | None) -> None:
    """A script may have put the same choice under ``layout``."""
    paths.put(settings, ("guide", "layout", "rails"), None)
    paths.put(settings, ("guide", "rails"), side)
