"""The errors that geomorbit raises."""

from __future__ import annotations

import os
import sys
from types import FrameType

_PACKAGE = os.path.dirname(os.path.abspath(__file__)) + os.sep


def user_frame() -> FrameType | None:
    """The innermost running frame that is not geomorbit's own."""
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and (
        frame.f_code.co_filename.startswith(_PACKAGE) or frame.f_globals.get("__name__") in ("functools", "contextlib")
    ):
        frame = frame.f_back
    return frame


def user_place() -> tuple[str | None, int | None]:
    """The file and line of the user's code that is running."""
    frame = user_frame()
    return (frame.f_code.co_filename, frame.f_lineno) if frame else (None, None)


def place(file: str | None, line: int | None) -> str:
    return ":".join(str(part) for part in (file, line) if part is not None)


class GeomorbitError(Exception):
    """Input that cannot be used. `message` gives the cause and the fix; `file` and `line` say where."""

    def __init__(self, message: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(message, file, line)
        self.message, self.file, self.line = message, file, line

    def __str__(self) -> str:
        where = place(self.file, self.line)
        return f"{where}: {self.message}" if where else self.message


class GeometryError(GeomorbitError, ValueError):
    """A step that cannot be carried out in the drawn figure, or a construction that has no configuration."""


class ArgumentError(GeomorbitError, TypeError):
    """An argument of the wrong kind."""


class PartError(ArgumentError, AttributeError):
    """A part that an object does not have, or an attempt to change one."""


class InternalError(GeomorbitError):
    """A fault of geomorbit's own, such as a numeric and an exact check that contradict each other."""
