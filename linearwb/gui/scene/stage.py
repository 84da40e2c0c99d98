"""Puts the axes of one document into its views: marks first, then the legend and the labels."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from linearwb.gui.scene import layout, legend, nodes
from linearwb.gui.scene.labels import Label
from linearwb.gui.scene.layout import Box
from linearwb.gui.scene.projection import Projection
from linearwb.gui.text import sentence, translate

if TYPE_CHECKING:
    from linearwb.gui.scene.axis_scene import AxisScene

Shown = Mapping["AxisScene", Any]
"""The visible scenes, each with its axis."""

_TAG_REACH = 16


class Stage:
    """The node under all labels. An axis's own node would cover the labels of those before it."""

    def __init__(self) -> None:
        self.node, self._content = nodes.overlay()
        self.rows: list[legend.Row] = []
        self.legend_box = Box(0, 0, 0, 0)
        self._legend: legend.Legend | None = None
        self._filled: object = None

    def enter(self, view: Any) -> None:
        """Be drawn in a view, before the document's objects."""
        scene = view.getSceneGraph()
        if scene.findChild(self.node) < 0:
            scene.insertChild(self.node, 0)

    def arrange(
        self, shown: Shown, brief: "set[AxisScene]", view: Any, scale: float, covered: list[Box]
    ) -> None:
        """Size the marks for the view's camera, and place each label where it is not covered."""
        projection = Projection(view, scale)
        cards = []
        for scene, axis in shown.items():
            scene.build(axis, scale, brief=scene in brief).resize(projection.pixel_at)
            for label in scene.cards:
                if label.caption.essential or scene not in brief:
                    cards.append(label)
                else:
                    label.hide()
        self._fill(shown, _rows(shown, bool(brief)), scale)
        if self._legend is not None:
            self._legend.follow(view.getCameraNode(), projection.window)
        taken = [self.legend_box, *covered] + [
            Box(*projection.on_screen(projection.beyond(arrow.at, arrow.vector, share)), 1, 1)
            for scene in shown
            for arrow in scene.drawing.arrows
            for share in (0.25, 0.5, 0.75, 1.0)
        ]
        taken += [Box(*projection.on_screen(label.caption.at), 1, 1) for label in cards]
        tags = [tag for scene in shown for tag in scene.tags]
        taken += _place(tags, projection, scale, taken, reach=_TAG_REACH)
        _place(cards, projection, scale, taken)

    def _fill(self, shown: Shown, rows: list[legend.Row], scale: float) -> None:
        state = ([id(scene.marks) for scene in shown], rows, scale)
        if state == self._filled:
            return
        self._filled, self.rows, self.legend_box = state, rows, Box(0, 0, 0, 0)
        self._legend = None
        self._content.removeAllChildren()
        for scene in shown:
            self._content.addChild(scene.marks)
        if rows:
            self._legend = legend.Legend(rows, scale)
            self._content.addChild(self._legend.node)
            self.legend_box = Box(0, 0, *self._legend.size)


def _rows(shown: Shown, crowded: bool) -> list[legend.Row]:
    scenes = [scene for scene in shown if "ShowLegend" in scene.layers]
    bands = {band for scene in scenes for band in scene.bands.values()}
    rows = legend.tint_rows("unknown" in bands) if bands else []
    if any(scene.has_poses and scene.bands for scene in scenes):
        rows[0] = rows[0]._replace(text=translate("LinearWB", "Margin in the worst pose"))
    for scene in (scene for scene in scenes if scene.drawing.bars):
        title = shown[scene].Label if len(shown) > 1 else translate("LinearWB", "Arrows")
        heading = " · ".join(filter(None, (title, sentence(scene.phase))))
        rows.append(legend.Row(heading, heading=True))
        if scene.has_poses:
            rows.append(legend.Row(translate("LinearWB", "Arrows: as the model stands")))
        rows += [legend.Row(bar.text, bar=bar) for bar in scene.drawing.bars]
    if crowded and rows:
        rows.append(legend.Row(translate("LinearWB", "Select an axis to see all of it")))
    return rows


def _place(
    labels: Sequence[Label], projection: Projection, scale: float, taken: list[Box], **reach: int
) -> list[Box]:
    anchors = [projection.beyond(label.caption.at, label.caption.beyond) for label in labels]
    points = [projection.on_screen(anchor) for anchor in anchors]
    sizes = [label.size(scale) for label in labels]
    boxes = layout.arrange(points, sizes, projection.window, taken, **reach)
    for label, anchor, (x, y), box in zip(labels, anchors, points, boxes, strict=True):
        label.place(anchor, Box(box.x - x, box.y - y, box.width, box.height), scale)
    return boxes
