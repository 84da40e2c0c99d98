"""One undo step for one user action."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def undo_step(document: Any, name: str) -> Iterator[None]:
    """Commit the block's changes as one step, or take them all back if it raises."""
    undo_mode = document.UndoMode
    document.UndoMode = 1  # With undo switched off, FreeCAD could take nothing back.
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    else:
        document.commitTransaction()
    finally:
        document.UndoMode = undo_mode
