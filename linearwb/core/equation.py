"""Marks a function as one equation of a method, so that a calculation can show its working."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple, ParamSpec, TypeVar

_Args = ParamSpec("_Args")
_Value = TypeVar("_Value")


class Equation(NamedTuple):
    """A formula, whose parameters are named by their symbols. ``kind`` is that of its value."""

    symbol: str
    title: str
    kind: str
    source: str
    function: Callable[..., Any]


class Step(NamedTuple):
    """One use of an equation. Arguments and value are numbers, or arrays over the phases."""

    equation: Equation
    args: tuple[Any, ...]
    kwargs: dict[str, Any]
    value: Any


_steps: ContextVar[list[Step] | None] = ContextVar("steps", default=None)


def equation(
    symbol: str, title: str, kind: str, source: str
) -> Callable[[Callable[_Args, _Value]], Callable[_Args, _Value]]:
    """Decorate a formula, so that each call inside `recording` is kept as a step."""

    def decorate(function: Callable[_Args, _Value]) -> Callable[_Args, _Value]:
        declared = Equation(symbol, title, kind, source, function)

        @functools.wraps(function)
        def call(*args: _Args.args, **kwargs: _Args.kwargs) -> _Value:
            value = function(*args, **kwargs)
            steps = _steps.get()
            if steps is not None:
                steps.append(Step(declared, args, kwargs, value))
            return value

        return call

    return decorate


@contextmanager
def recording(wanted: bool) -> Iterator[list[Step]]:
    """Collect the steps taken inside the block. Unwanted, they are not kept: they hold arrays."""
    steps: list[Step] = []
    token = _steps.set(steps if wanted else None)
    try:
        yield steps
    finally:
        _steps.reset(token)
