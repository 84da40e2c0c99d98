"""Add to what later releases must keep: tests/saved/public.txt, and the saved files' figures.

usage: PYTHONPATH=. python tools/record_release.py

It takes no line away and replaces no record, so running it cannot hide a break.
"""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import linearwb
from public_surface import surface

SAVED = Path(__file__).resolve().parents[1] / "tests" / "saved"
PUBLIC = SAVED / "public.txt"
# Echoes of the input, and what a later release may list in another order or divide otherwise.
_LEFT_OUT = {
    *("masses", "forces", "ratings", "at_mm", "contact_mm", "direction"),
    *("checks", "margin", "raceways", "phases"),
    *("thrusts_N", "torques_Nm", "loads_N", "forces_N", "moments_Nm"),
}
_REPEATS = ("guide.governing", "envelope.guide")


def axis_files() -> list[Path]:
    """The saved axis files of every format."""
    return sorted(path for path in SAVED.glob("format-*/*") if path.suffix in (".yaml", ".json"))


def record_of(file: Path) -> Path:
    """Where the figures of a saved file are."""
    return file.parent / "recorded" / f"{file.stem}.json"


def figures(file: Path) -> dict[str, Any]:
    """Today's numbers and verdicts for a file, each under its path in the result."""
    return dict(_leaves("", linearwb.check(file).to_dict()))


def _leaves(path: str, value: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(value, dict | list):
        for key, each in value.items() if isinstance(value, dict) else enumerate(value):
            below = f"{path}.{key}".lstrip(".")
            if key not in _LEFT_OUT and not below.endswith(_REPEATS):
                yield from _leaves(below, each)
    elif type(value) in (int, float) or path.endswith("verdict"):
        yield path, value


def public_lines() -> set[str]:
    """Today's public surface."""
    return surface([SAVED / "format-1" / "profile-rail.yaml", *axis_files()])


def main() -> None:
    """Record what is not recorded yet."""
    for file in axis_files():
        if not (record := record_of(file)).exists():
            record.parent.mkdir(exist_ok=True)
            kept = {"release": linearwb.__version__, "figures": figures(file)}
            record.write_text(json.dumps(kept, indent=0) + "\n", "utf-8")
    lines = public_lines().union(PUBLIC.read_text("utf-8").splitlines() if PUBLIC.exists() else ())
    PUBLIC.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8")


if __name__ == "__main__":
    main()
