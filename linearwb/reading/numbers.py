"""Long tables of plain numbers. numpy reads what it can; the rest is read cell by cell."""

from __future__ import annotations

import io
import re
import warnings
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from linearwb import units
from linearwb.core.model import Array
from linearwb.errors import InputError
from linearwb.reading.table import Column, find_header, raw_rows
from linearwb.reading.text import read_head, read_text, refuse

MOST_BYTES = 1_000_000_000
_HEAD = 200_000
# A comma that cannot part thousands: it has more or fewer than three digits after it, or follows 0.
_DECIMAL_COMMA = re.compile(r",(?:\d{1,2}(?!\d)|\d{4})|(?<!\d)0,|\d{4},")


class NumberTable:
    """A file whose header has been found."""

    def __init__(self, path: Path, wanted: Callable[[list[Column]], bool], what: str) -> None:
        self.path = path
        head, self._encoding = read_head(path, _HEAD, MOST_BYTES)
        self.header = find_header(head, str(path), wanted, what)
        self._commas = self.header.separator != "," and "," in "".join(self._body(head))

    def read(self, places: list[int]) -> Array:
        """Return the numbers in some columns, as columns x rows."""
        table = None if self._commas else self._quickly(self.path, self.header.line, places)
        if table is None:
            table = self._quickly(io.StringIO(self._tidied()), 0, places)
        if table is None:
            table = np.array([*self._slowly(places)]).reshape(-1, len(places))
        return np.ascontiguousarray(table.T)

    def line_of(self, row: int) -> int:
        """Return the line of a row of numbers."""
        return next(islice(raw_rows(self.header, self._text, str(self.path)), row, None))[0]

    @cached_property
    def _text(self) -> str:
        return read_text(self.path, MOST_BYTES)

    @cached_property
    def _decimal_commas(self) -> bool:
        body = "".join(self._body(self._text))
        if self.header.separator == ",":
            body = " ".join(re.findall(r'"([^"\n]*)"', body))
        return bool(_DECIMAL_COMMA.search(body))

    def _body(self, text: str) -> list[str]:
        return text.split("\n", self.header.line)[self.header.line :]

    def _tidied(self) -> str:
        """The rows without the empty ones, and with points where commas are surely decimal."""
        separator = re.escape(self.header.separator)
        body = re.sub(rf"(?m)^(?:[ {separator}]+|#.*)$", "", "".join(self._body(self._text)))
        swap = self.header.separator != "," and "." not in body and self._decimal_commas
        return body.replace(",", ".") if swap else body

    def _quickly(self, source: Path | io.StringIO, skip: int, places: list[int]) -> Array | None:
        """None if numpy cannot read it as a whole table as wide as the header."""
        width = len(self.header.columns)
        unused: Any = dict.fromkeys(set(range(width)) - set(places), len)
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # Of an empty table, which the caller refuses.
                table: Array = np.loadtxt(
                    source,
                    delimiter=self.header.separator,
                    skiprows=skip,
                    comments=None,
                    quotechar='"',
                    converters=unused or None,
                    encoding=self._encoding,
                    ndmin=2,
                )
        except (ValueError, OSError):
            return None
        if table.shape[1] != width:
            return None
        return table if places == list(range(width)) else table[:, places]

    def _slowly(self, places: list[int]) -> Iterator[list[float]]:
        for line, row in raw_rows(self.header, self._text, str(self.path)):
            numbers = []
            for place in places:
                name, cell = self.header.columns[place].name, "".join(row[place : place + 1])
                try:
                    numbers.append(self._number(cell))
                except InputError as error:
                    raise refuse(self.path, f"{name}: {error}", line) from None
            yield numbers

    def _number(self, cell: str) -> float:
        if not cell:
            raise InputError("there is a gap: the cell is empty")
        digits, rest = units.split(cell)
        if rest:
            raise InputError(f"expected a number, found {units.describe(cell)}")
        if self._decimal_commas and units.may_be_thousands(digits):
            raise InputError(f"'{digits}' is ambiguous in a file with decimal commas")
        if self._decimal_commas and units.has_decimal_comma(digits) and "e" not in digits.lower():
            digits += "0000"  # Among decimal commas, 1,250 is no longer ambiguous.
        return units.read_number(digits)
