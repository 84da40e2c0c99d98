"""What labels and the catalogue say of a shape. A label alone never names a part."""

import re
from collections.abc import Iterator

from linearwb.catalogue.lookup import builtin, fold_name
from linearwb.catalogue.parts import Part

BUSHING = re.compile(
    r"bush|\b(lm[efkhb]?|sc[sv]?|sbr|tbr|rj\w+)[ _-]?\d|linear.?bearing", re.IGNORECASE
)
GUIDE = re.compile(
    r"(?<![a-z])(mg[nw]|[he]g[hwr]|hsr|shs|ssr|seb)[ _-]?\d|linear|guideway", re.IGNORECASE
)
SCREW = re.compile(r"screw|thread|spindle|acme|(?<![a-z])(nut|sfu|tr?8|m\d+x)", re.IGNORECASE)
SLIDE = re.compile(r"slide|telescop|drawer|runner", re.IGNORECASE)
SHOE = re.compile(r"shoe|roller.?(way|pack)", re.IGNORECASE)

# The difference that is let pass: in mm, or as a share if that is more. Models omit seals.
_TOLERANCES = {"length": (1.0, 0.08), "De": (1.0, 0.1), "diameter": (0.3, 0.07)}
_TOLERANCE = (0.45, 0.02)


def of_size(family: str, sizes: dict[str, float]) -> list[Part]:
    """The catalogue's parts that have these sizes in mm."""
    return [p for p in builtin().parts if p.family == family and _fits(p, sizes)]


def named_part(family: str, sizes: dict[str, float], words: str) -> Part | None:
    """The one part that the words name and the sizes bear out."""
    said = set(_names(words))
    named = {part for name in said if (part := builtin().get(name)) and part.family == family}
    if named:
        fitting = [part for part in named if _fits(part, sizes)]
    else:  # A series, as MGN12, whose block length then tells the part.
        fitting = [
            p for p in of_size(family, sizes) if re.sub(r"\D+$", "", fold_name(p.name)) in said
        ]
    return fitting[0] if len(fitting) == 1 else None


def _fits(part: Part, sizes: dict[str, float]) -> bool:
    shared = [key for key in sizes if key in part.ratings]
    for key in shared:
        least, share = _TOLERANCES.get(key, _TOLERANCE)
        if abs(sizes[key] - 1e3 * part.ratings[key]) > max(least, share * sizes[key]):
            return False
    return bool(shared)


def _names(words: str) -> Iterator[str]:
    """Each run of up to five words, with and without the number that FreeCAD gives a copy."""
    tokens = re.findall(r"[A-Z0-9]+", words.upper())
    for start in range(len(tokens)):
        for end in range(start + 1, min(start + 5, len(tokens)) + 1):
            name = "".join(tokens[start:end])
            yield name
            yield re.sub(r"0\d\d$", "", name)
