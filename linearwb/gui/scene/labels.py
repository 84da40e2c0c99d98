"""A label as Coin nodes."""

from pivy import coin

from linearwb.gui.scene import nodes
from linearwb.gui.scene.captions import Caption
from linearwb.gui.scene.drawing import Point
from linearwb.gui.scene.layout import Box
from linearwb.gui.scene.painting import paint_card, paint_label


class Label:
    """An image pinned to a point of the model. It is blank until it is placed."""

    def __init__(self, caption: Caption) -> None:
        self.caption = caption
        self.at = caption.at
        self._painted: tuple[Box, float] | None = None
        self._position = coin.SoTranslation()
        self._image = coin.SoImage()
        self._image.vertAlignment = coin.SoImage.HALF
        self.node = coin.SoSeparator()

    @property
    def box(self) -> Box | None:
        """Where the card is, seen from its point."""
        return self._painted[0] if self._painted else None

    def size(self, scale: float) -> tuple[int, int]:
        """Return the card's width and height on the screen."""
        card = paint_card(self.caption.card, scale)
        return round(card.width() / scale), round(card.height() / scale)

    def place(self, at: Point, box: Box, scale: float) -> None:
        """Show the card at ``box``, which is relative to the point ``at``."""
        self.at = at
        self._position.translation.setValue(*at)
        if self._painted is None:
            self.node.addChild(self._position)
            self.node.addChild(self._image)
        if self._painted != (box, scale):
            self._painted = (box, scale)
            nodes.set_image(self._image, paint_label(self.caption.card, box, scale))
            self._image.horAlignment = coin.SoImage.LEFT if box.x > 0 else coin.SoImage.RIGHT

    def hide(self) -> None:
        """Go blank until placed again."""
        self._painted = None
        self.node.removeAllChildren()
