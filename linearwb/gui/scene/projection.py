"""Where a view shows the points of the model."""

from typing import Any

from pivy import coin

from linearwb.gui.scene.drawing import Point

_FAR_OFF_SCREEN = 100.0  # In window sizes. A point beside the camera projects to infinity.


class Projection:
    """A view's camera as it is now. A pixel here is ``scale`` of the device's."""

    def __init__(self, view: Any, scale: float) -> None:
        width, height = (max(round(pixels / scale), 1) for pixels in view.getSize())
        self.window = width, height
        self._volume = view.getCameraNode().getViewVolume(width / height)
        if width < height:
            self._volume.scale(height / width)  # As Coin does when it renders an upright window.

    def on_screen(self, point: Point) -> tuple[int, int]:
        """Return a point's pixel, from the lower left corner."""
        x, y, _ = self._volume.projectToScreen(coin.SbVec3f(*point)).getValue()
        return round(_bounded(x) * self.window[0]), round(_bounded(y) * self.window[1])

    def pixel_at(self, point: Point) -> float:
        """Return the size of a pixel at a point's distance, in mm."""
        volume = self._volume
        size = float(volume.getHeight()) / self.window[1]
        if volume.getProjectionType() == coin.SbViewVolume.PERSPECTIVE:
            away = coin.SbVec3f(*point) - volume.getProjectionPoint()
            size *= abs(away.dot(volume.getProjectionDirection())) / (volume.getNearDist() or 1.0)
        return max(size, 1e-9)

    def beyond(self, point: Point, pixels: Point, share: float = 1.0) -> Point:
        """Return the point that lies a ``share`` of the way along an arrow."""
        mm = share * self.pixel_at(point)
        return point[0] + mm * pixels[0], point[1] + mm * pixels[1], point[2] + mm * pixels[2]


def _bounded(fraction: float) -> float:
    return fraction if abs(fraction) < _FAR_OFF_SCREEN else _FAR_OFF_SCREEN
