"""An equation written out, by running the calculation's own function on terms that record it.

There is thus no second copy of any formula: what is printed is what was computed.
"""

from __future__ import annotations

import inspect
import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from linearwb.core.equation import Step

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_MOST_SUMMANDS = 24
_WORDS = {"alpha": "α", "eta": "η", "mu": "μ", "rho": "ρ"} | {
    w: w for w in ("lead", "length", "basis", "duty", "week", "drag", "sense")
}
_CONSTANTS = {
    math.pi: ("π", _ATOM),
    2 * math.pi: ("2π", _PRODUCT),
    1 / 3: ("1/3", _PRODUCT),
    10 / 3: ("10/3", _PRODUCT),
}

# Markup, and how tightly it binds.
_Text = tuple[str, int]


class Term:
    """A value with its formula in symbols, and with numbers: one text for each row of an array."""

    def __init__(self, value: Any, symbols: _Text, numbers: Callable[[int], _Text]) -> None:
        self.value, self.symbols, self.numbers = value, symbols, numbers

    def __add__(self, other: Any) -> Term:
        return _infix(operator.add, " + ", _SUM, self, other)

    def __sub__(self, other: Any) -> Term:
        return _infix(operator.sub, " − ", _SUM, self, other)

    def __mul__(self, other: Any) -> Term:
        return _infix(operator.mul, " × ", _PRODUCT, self, other)

    def __rmul__(self, other: Any) -> Term:
        return _infix(operator.mul, " × ", _PRODUCT, other, self)

    def __truediv__(self, other: Any) -> Term:
        return _infix(operator.truediv, " / ", _PRODUCT, self, other)

    def __rtruediv__(self, other: Any) -> Term:
        return _infix(operator.truediv, " / ", _PRODUCT, other, self)

    def __pow__(self, other: Any) -> Term:
        def write(base: _Text, exponent: _Text) -> _Text:
            return f"{_bracketed(base, _ATOM)}<sup>{exponent[0]}</sup>", _POWER

        return _combine(operator.pow, write, self, other)

    def __lt__(self, other: Any) -> bool:
        return bool(self.value < _term(other).value)

    def __array_ufunc__(self, function: Any, _method: str, *args: Any) -> Term:
        form = _FORMS[function.__name__]
        return _combine(
            function, lambda *texts: (form.format(*(t[0] for t in texts)), _ATOM), *args
        )

    def __array_function__(self, function: Any, _types: Any, args: Any, _kwargs: Any) -> Term:
        if function is np.where:  # Only the case that holds is written.
            return _term(args[1] if args[0] else args[2])
        return self._summed()

    def _summed(self) -> Term:
        total, rows = float(np.sum(self.value)), np.flatnonzero(self.value).tolist()
        written = _number(total)
        if 0 < len(rows) <= _MOST_SUMMANDS:
            written = " + ".join(self.numbers(row)[0] for row in rows), _SUM
        return Term(total, (f"Σ {self.symbols[0]}", _SUM), lambda _: written)


_FORMS = {
    "absolute": "|{}|",
    "sqrt": "√({})",
    "tan": "tan({})",
    "maximum": "max({}, {})",
    "minimum": "min({}, {})",
}


def written_out(step: Step, row: int) -> tuple[str, str, float]:
    """Return a step's formula and its numbers as markup, and its value, in one row if it has rows.

    >>> from linearwb.core.life import machine_time
    >>> from linearwb.core.equation import recording
    >>> with recording(True) as steps:
    ...     _ = machine_time(90.0, 0.6)
    >>> written_out(steps[0], 0)
    ('L<sub>h</sub> / duty', '90 / 0.6', 150.0)
    """
    function = step.equation.function
    by_row = np.ndim(step.value) > 0
    given = inspect.signature(function).bind(*step.args, **step.kwargs).arguments
    term = function(
        **{
            name: _named(name, value[row] if by_row and np.ndim(value) else value)
            for name, value in given.items()
        }
    )
    return term.symbols[0], term.numbers(0)[0], float(term.value)


def symbol(name: str) -> str:
    """Write a symbol as markup: all but its first letter is a subscript."""
    return _WORDS.get(name) or name[0] + (f"<sub>{name[1:]}</sub>" if name[1:] else "")


def plain_number(value: float) -> str:
    """Write a number as markup, to six digits."""
    return _number(value)[0].strip("()")


def _number(value: float) -> _Text:
    if value in _CONSTANTS:
        return _CONSTANTS[value]
    digits, _, exponent = f"{abs(value):.6g}".partition("e")
    text = digits, _ATOM
    if exponent:
        power = f"10<sup>{int(exponent)}</sup>".replace("-", "−")
        text = (power, _POWER) if digits == "1" else (f"{digits} × {power}", _PRODUCT)
    return (f"(−{text[0]})", _ATOM) if value < 0 else text


def _named(name: str, value: Any) -> Term:
    def numbers(row: int) -> _Text:
        one = float(value[row] if np.ndim(value) else value)
        return (f"{math.degrees(one):.6g}°", _ATOM) if name == "alpha" else _number(one)

    return Term(value, (symbol(name), _ATOM), numbers)


def _term(value: Any) -> Term:
    return (
        value if isinstance(value, Term) else Term(value, _number(value), lambda _: _number(value))
    )


def _combine(function: Callable[..., Any], write: Callable[..., _Text], *args: Any) -> Term:
    terms = [_term(each) for each in args]
    return Term(
        function(*(term.value for term in terms)),
        write(*(term.symbols for term in terms)),
        lambda row: write(*(term.numbers(row) for term in terms)),
    )


def _infix(function: Callable[..., Any], sign: str, level: int, *args: Any) -> Term:
    commutes = function in (operator.add, operator.mul)

    def write(left: _Text, right: _Text) -> _Text:
        return _bracketed(left, level) + sign + _bracketed(right, level + (not commutes)), level

    return _combine(function, write, *args)


def _bracketed(text: _Text, least: int) -> str:
    return text[0] if text[1] >= least else f"({text[0]})"
