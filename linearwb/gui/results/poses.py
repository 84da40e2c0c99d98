"""The worst pose of a result that has an envelope, and its name."""

from collections.abc import Mapping
from typing import Any

from linearwb.gui.scene import measures
from linearwb.gui.text import translate

Data = Mapping[str, Any]


def judged_guide(result: Data) -> Data | None:
    """Return the guide in the pose of its shortest life. With no envelope, there is one pose."""
    guide: Data | None = (result.get("envelope") or result)["guide"]
    return guide


def worst(result: Data) -> dict[str, float]:
    """Return the pose of the shortest life or, if the guide fails most by it, of least safety."""
    envelope = result.get("envelope")
    if not envelope:
        return {}
    failed = [c for c in result["checks"] if (c["component"], c["outcome"]) == ("guide", "fail")]
    check = min(failed, key=lambda each: each["margin"] or 0.0, default=None)
    is_static = check is not None and check["name"].startswith("static safety")
    return dict(envelope["static_pose" if is_static else "pose"])


def name(pose: Mapping[str, float]) -> str:
    """Write how far each axis is from where it stands."""
    return ", ".join(
        f"{axis} {'+' if at > 0 else ''}{measures.length(at)}" for axis, at in pose.items()
    )


def notes(result: Data) -> list[str]:
    """Say that the figures are the worst over the poses, and name those poses."""
    envelope = result.get("envelope")
    if not envelope:
        return []
    lines = {
        "pose": translate("LinearWB", "Shortest life of the guide: {pose}"),
        "static_pose": translate("LinearWB", "Lowest static safety of the guide: {pose}"),
    }
    return [
        translate("LinearWB", "Each figure is the worst over all poses."),
        *(text.format(pose=name(envelope[key])) for key, text in lines.items() if envelope[key]),
    ]
