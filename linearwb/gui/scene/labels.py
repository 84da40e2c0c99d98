"""The labels of one axis as Coin nodes."""

from collections.abc import Sequence
from typing import Any

from pivy import coin

from linearwb.gui.qt import QtGui
from linearwb.gui.scene import arranger
from linearwb.gui.scene.captions import Caption
from linearwb.gui.scene.layout import Box
from linearwb.gui.scene.painting import paint_card, paint_label


class Label:
    """An image pinned to a point of the model. It is blank until it is placed."""

    def __init__(self, caption: Caption) -> None:
        self.caption = caption
        self._painted: tuple[Box, float] | None = None
        position = coin.SoTranslation()
        position.translation.setValue(*caption.at)
        self._image = coin.SoImage()
        self._image.vertAlignment = coin.SoImage.HALF
        self.node = coin.SoSeparator()
        self.node.addChild(position)
        self.node.addChild(self._image)

    @property
    def box(self) -> Box | None:
        """Where the card is, seen from its point."""
        return self._painted[0] if self._painted else None

    def size(self, scale: float) -> tuple[int, int]:
        """Return the card's width and height on the screen."""
        card = paint_card(self.caption.card, scale)
        return round(card.width() / scale), round(card.height() / scale)

    def place(self, box: Box, scale: float) -> None:
        """Show the card at ``box``, which is relative to its point."""
        if self._painted == (box, scale):
            return
        self._painted = (box, scale)
        image = paint_label(self.caption.card, box, scale)
        # OpenGL wants straight RGBA, from the bottom row up.
        image = image.transformed(QtGui.QTransform.fromScale(1, -1))
        image = image.convertToFormat(QtGui.QImage.Format_RGBA8888)
        size = coin.SbVec2s(image.width(), image.height())
        self._image.image.setValue(size, 4, bytes(image.constBits()))
        self._image.horAlignment = coin.SoImage.LEFT if box.x > 0 else coin.SoImage.RIGHT


class LabelLayer:
    """Drawn over the solids, and ignored by picking and by View Fit."""

    def __init__(self, axis: Any) -> None:
        self.document_name: str = axis.Document.Name
        self.axis_name: str = axis.Name
        self.labels: list[Label] = []
        unpickable = coin.SoPickStyle()
        unpickable.style = coin.SoPickStyle.UNPICKABLE
        self._labels_node = coin.SoGroup()
        on_top = coin.SoAnnotation()
        on_top.addChild(unpickable)
        on_top.addChild(self._labels_node)
        self.node = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self.node.addChild(on_top)

    def show(self, captions: Sequence[Caption]) -> None:
        """Replace the labels. The old ones go at once; the new ones are placed when Qt is idle."""
        if list(captions) == [label.caption for label in self.labels]:
            return
        self._labels_node.removeAllChildren()
        self.labels = [Label(caption) for caption in captions]
        for label in self.labels:
            self._labels_node.addChild(label.node)
        arranger.follow(self)
