"""The manual's pages, and the code blocks in them."""

import re
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[2]
PAGES = {
    path: path.read_text("utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
}
_FENCED = re.compile(r"^( *)```([^\n]*)\n(.*?)^\1```", re.DOTALL | re.MULTILINE)


class Block(NamedTuple):
    page: str
    language: str
    text: str


BLOCKS = [
    Block(path.stem, language, body)
    for path, text in PAGES.items()
    for _, language, body in _FENCED.findall(text)
]


def page(name):
    """The text of a page under docs/."""
    return PAGES[ROOT / "docs" / name]


def blocks(*languages):
    """The blocks that are marked as one of these."""
    return [block for block in BLOCKS if block.language in languages]
