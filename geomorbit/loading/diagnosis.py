"""What went wrong in a user's file: its place, its cause and its fix."""

from __future__ import annotations

import builtins
import inspect
import os
import re
import sysconfig
import traceback
from collections.abc import Iterable
from difflib import get_close_matches
from types import FrameType

import geomorbit
from geomorbit.errors import GeomorbitError
from geomorbit.loading.script import RanTooLong

_LIBRARIES = (
    "<",
    os.path.dirname(os.path.abspath(geomorbit.__file__)) + os.sep,
    *(sysconfig.get_path(name) + os.sep for name in ("stdlib", "purelib", "platlib")),
)
# Words from other geometry programs that spelling alone would not lead to ours.
_SYNONYMS = {
    "intersect": "meet",
    "intersection": "meet",
    "dist": "length",
    "free_point": "any_point",
    "mirror": "reflect",
    "projection": "foot",
    "perp": "perpendicular",
    "angle_bisector": "bisector",
    "cyclic": "concyclic",
}


def diagnose(error: BaseException, file: str) -> GeomorbitError:
    """The error to show for an exception from running `file`."""
    frames = [
        (frame, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if frame.f_code.co_filename == file or not frame.f_code.co_filename.startswith(_LIBRARIES)
    ]
    places: list[tuple[str, int | None]] = [(frame.f_code.co_filename, line) for frame, line in frames]
    if isinstance(error, GeomorbitError):
        kind, message = type(error), error.message
        if error.file is not None and (not places or error.file != places[-1][0]):
            places.append((error.file, error.line))
        elif error.line is not None and places:
            places[-1] = (places[-1][0], error.line)
    elif isinstance(error, SyntaxError) and error.filename and (error.filename == file or error.filename[0] != "<"):
        kind, message = GeomorbitError, _syntax(error)
        places.append((error.filename, error.lineno))
    else:
        kind, message = GeomorbitError, _cause_and_fix(error, frames[-1][0] if frames else None)
    place = places[-1] if places else (file, None)
    callers = [line for name, line in places if name == file]
    if place[0] != file and callers:
        message += f"\nReached from {file}:{callers[-1]}."
    if isinstance(error, GeomorbitError) and (error.message, error.file, error.line) == (message, *place):
        return error
    return kind(message, *place)


def _syntax(error: SyntaxError) -> str:
    lines = [f"this is not valid Python: {error.msg}" + ("" if error.msg.endswith((".", "?")) else ".")]
    text = (error.text or "").partition("\n")[0].rstrip()
    if 0 < len(text) <= 200:
        indent = len(text) - len(text.lstrip())
        lines += ["    " + text.lstrip(), "    " + " " * max((error.offset or 1) - 1 - indent, 0) + "^"]
    if re.search(r"invalid (non-printable )?character", error.msg):
        lines.append("Retype that character: Python needs plain spaces, quotes and signs, and ** for a power.")
    if re.search(r"\b[A-Z]\d*['′]\s*[=,)]", text):
        lines.append("A prime is written as a trailing underscore: A_ prints as A′.")
    return "\n".join(lines)


def _cause_and_fix(error: BaseException, frame: FrameType | None) -> str:
    if isinstance(error, SystemExit):
        code = "" if error.code is None else repr(error.code)
        return f"the file calls sys.exit({code}) before its end.\nRemove the call, or put it under a __main__ guard."
    if isinstance(error, RanTooLong):
        return f"the file was still running here after {error.args[0]:g} s.\nEnd the loop, or raise --timeout."
    if frame is None and isinstance(error, RecursionError | MemoryError):
        return "an expression in this file is nested too deeply for Python.\nBreak it into named steps."
    lines = traceback.format_exception_only(error)
    cause = lines[-1 if isinstance(error, SyntaxError) else 0].strip()
    cause = cause if len(cause) <= 2000 else cause[:2000] + "..."
    # From Python 3.12 it adds a guess of its own.
    fix = _fix(error, frame) if frame else None
    return f"{cause.partition('. Did you mean')[0]}\n{fix}" if fix else cause


def _fix(error: BaseException, frame: FrameType) -> str | None:
    if isinstance(error, NameError) and error.name:
        return _for_name(error.name, [*frame.f_locals, *frame.f_globals])
    if isinstance(error, ModuleNotFoundError) and error.name:
        if _closest(error.name, ["geomorbit"]) or error.name.startswith("geomorbit."):
            return "The language is imported as: from geomorbit import ..."
        return f"Install {error.name} in the environment that runs geomorbit, or put it beside this file."
    if isinstance(error, ImportError) and error.name == "geomorbit":
        missing = re.match(r"cannot import name '(\w+)'", str(error))
        return missing and _for_export(missing[1])
    if isinstance(error, ImportError) and "relative import" in str(error):
        return "A construction file runs as a script: import a module beside it by its plain name, with no dot."
    if isinstance(error, AttributeError) and error.name:
        if error.obj is geomorbit:
            return _for_export(error.name)
        close = _closest(error.name, [name for name in dir(error.obj) if not name.startswith("_")])
        if error.name in geomorbit.__all__:
            return f"{error.name} is a function: write {_signature(error.name)}."
        return close and f"Did you mean .{close}?"
    if isinstance(error, TypeError):
        return _for_call(str(error), frame)
    if isinstance(error, RecursionError):
        return "Give the recursion an end, or use a loop."
    return None


def _for_name(name: str, known: list[str]) -> str:
    if name in (*geomorbit.__all__, "geomorbit"):
        return "Add: import geomorbit" if name == "geomorbit" else f"Add: from geomorbit import {name}"
    if name in ("claim", "assume", "draw", "label"):
        return _for_export(name)
    close = _SYNONYMS.get(name) or _closest(name, [*known, *geomorbit.__all__, *dir(builtins)])
    if close is None:
        return f"Define {name} before this line."
    needs_import = close in geomorbit.__all__ and close not in known
    return f"Did you mean {close}?" + (f" Then add: from geomorbit import {close}" if needs_import else "")


def _for_export(name: str) -> str:
    if not name.startswith("_") and hasattr(geomorbit.Construction, name):
        return f"{name} belongs to a construction: in a block with Construction(...) as c, write c.{name}(...)."
    close = _SYNONYMS.get(name) or _closest(name, geomorbit.__all__)
    return f"Did you mean {close}?" if close else "geomorbit.__all__ lists the names that there are."


def _for_call(message: str, frame: FrameType) -> str | None:
    called = re.match(r"(\w+)\(\) (?:missing|takes|got) ", message)
    if called and called[1] in geomorbit.__all__:
        return f"The call is {_signature(called[1])}."
    if "is not callable" in message:
        scope = {**frame.f_globals, **frame.f_locals}
        for name in (*frame.f_code.co_names, *frame.f_code.co_varnames):
            hides = name in geomorbit.__all__ and name in scope and callable(getattr(geomorbit, name))
            if hides and f"'{type(scope[name]).__name__}' object" in message:
                return f"The variable {name} hides the function {name}(). Rename the variable."
    if "for ^:" in message:
        return "A power is written with **, as in QT**2."
    return None


def _signature(name: str) -> str:
    function = getattr(geomorbit, name)
    if not callable(function):
        return name
    parameters = [each.replace(annotation=each.empty) for each in inspect.signature(function).parameters.values()]
    return f"{name}{inspect.Signature(parameters)}"


def _closest(name: str, candidates: Iterable[str]) -> str | None:
    # A point's letter is near every other, so a guess would mislead.
    if len(name) < 3:
        return None
    candidates = [each for each in candidates if each != name]
    close = get_close_matches(name.lower(), candidates, 1, 0.75) or get_close_matches(name, candidates, 1, 0.75)
    return close[0] if close else None
