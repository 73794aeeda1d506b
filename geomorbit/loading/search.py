"""Finding the files that a list of paths stands for."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from geomorbit.errors import GeomorbitError
from geomorbit.files import cause_of, read_text

_SNIFFED_BYTES = 2**16


@dataclass(frozen=True)
class InputFile:
    path: str
    # Its path within the folder that was given, or its bare name.
    relative: str
    # Whether it was given itself, rather than found in a folder.
    named: bool


def find_files(paths: Iterable[str], on_error: Callable[[GeomorbitError], None]) -> list[InputFile]:
    """The files given, and those in the folders given, each once."""
    found: dict[str, InputFile] = {}
    for path in paths:
        if os.path.isdir(path):
            files = [InputFile(file, os.path.relpath(file, path), False) for file in _walk(path, set(), on_error)]
            if not files:
                message = "this folder has no construction (.py) or JGEX (.txt) file. Start one with geomorbit new."
                on_error(GeomorbitError(message, path))
        elif os.path.exists(path):
            files = [InputFile(path, os.path.basename(path), True)]
        else:
            files = []
            on_error(GeomorbitError(f"there is no such file or folder. {_nearest(path)}", path))
        for file in files:
            found.setdefault(os.path.realpath(file.path), file)
    return list(found.values())


def _walk(folder: str, visited: set[str], on_error: Callable[[GeomorbitError], None]) -> Iterator[str]:
    real = os.path.realpath(folder)
    if real in visited:
        return
    visited.add(real)
    try:
        names = sorted(os.listdir(folder))
    except OSError as error:
        on_error(GeomorbitError(f"cannot read this folder: {cause_of(error)}. Check its permissions.", folder))
        return
    for name in names:
        path = name if folder == os.curdir else os.path.join(folder, name)
        if os.path.isdir(path):
            if is_searched(path):
                yield from _walk(path, visited, on_error)
        elif is_input(path):
            yield path


def is_searched(folder: str) -> bool:
    """Whether a search goes down into a folder: not if it is hidden, private or an environment."""
    name = os.path.basename(folder)
    return not (
        name.startswith((".", "_"))
        or name in ("node_modules", "site-packages")
        or any(os.path.exists(os.path.join(folder, mark)) for mark in ("pyvenv.cfg", "conda-meta"))
    )


def is_input(path: str) -> bool:
    """Whether a file that is found in a folder should be read."""
    name = os.path.basename(path).lower()
    if name.startswith((".", "_")) or name == "conftest.py" or not os.path.isfile(path):
        return False
    if not name.endswith(".txt"):
        return name.endswith(".py")
    try:
        with open(path, "rb") as stream:
            head = stream.read(_SNIFFED_BYTES)
    except OSError:
        return True  # Reading it will say what is wrong.
    from geomorbit.jgex import looks_like_jgex

    # Its ASCII alone decides, so that a problem file with a damaged encoding is reported rather than passed over.
    return looks_like_jgex(head.replace(b"\0", b"").decode("ascii", "ignore"))


def imports(file: str, module_file: str) -> bool:
    """Whether a file has an import statement that names the module in `module_file`."""
    module = re.escape(os.path.splitext(os.path.basename(module_file))[0])
    try:
        return re.search(rf"^[ \t]*(?:from|import)\b.*\b{module}\b", read_text(file), re.MULTILINE) is not None
    except GeomorbitError:
        return False


def is_helper(file: str) -> bool:
    """Whether a Python file beside this one imports it."""
    folder, own = os.path.split(os.path.abspath(file))
    siblings = (os.path.join(folder, name) for name in os.listdir(folder) if name.endswith(".py") and name != own)
    return any(os.path.isfile(sibling) and imports(sibling, file) for sibling in siblings)


def _nearest(path: str) -> str:
    from difflib import get_close_matches

    folder, name = os.path.split(path)
    try:
        close = get_close_matches(name, os.listdir(folder or os.curdir), 1, 0.75)
    except OSError:
        close = []
    return f"Did you mean {os.path.join(folder, close[0])}?" if close and close[0] != name else "Check the path."
