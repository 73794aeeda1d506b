"""From files and folders to constructions."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Self

from geomorbit.construction import Construction
from geomorbit.errors import GeomorbitError
from geomorbit.files import read_text
from geomorbit.loading.script import NoConstruction, run_script
from geomorbit.loading.search import InputFile, is_helper


@dataclass(frozen=True, eq=False, slots=True)
class Entry:
    """One construction of a file. A JGEX problem is built only on demand, and is not kept."""

    file: str
    line: int | None
    title: str
    claim_count: int
    build: Callable[[], Construction]
    is_problem: bool = False

    @classmethod
    def of(cls, construction: Construction, file: str) -> Self:
        line = construction.line if construction.file == file else None
        return cls(file, line, construction.title, len(construction.claims), lambda: construction)


def load(path: str | os.PathLike[str]) -> list[Construction]:
    """The constructions of a Python file, in the order in which it makes them, or those of a JGEX problem file.

    A Python file is run, with the caller's rights. Whatever goes wrong is a GeomorbitError with a file and a line.
    """
    return [entry.build() for entry in read_entries(os.fspath(path))]


def read_entries(file: str, time_limit: float | None = None) -> list[Entry]:
    """A file's entries, of which there is at least one. A Python file may run for `time_limit` seconds."""
    if os.path.isdir(file):
        raise GeomorbitError("this is a folder. Load its files one at a time.", file)
    text = read_text(file)
    suffix = os.path.splitext(file)[1].lower()
    if suffix == ".ipynb":
        raise GeomorbitError("this is a notebook. Call check() in it, or save its code as a .py file.", file)
    if suffix == ".py" or (suffix != ".txt" and "geomorbit" in text and "import" in text):
        return [Entry.of(construction, file) for construction in run_script(text, file, time_limit)]

    from geomorbit.jgex import looks_like_jgex, read_problems

    if suffix != ".txt" and not looks_like_jgex(text):
        raise GeomorbitError("this is neither Python nor JGEX. Give a .py construction or a .txt problem file.", file)
    problems = read_problems(text, file)
    if not problems:
        raise GeomorbitError("this file has no problem. JGEX has a name on one line and its problem on the next.", file)
    return [Entry(file, problem.line, problem.name, 1, problem.build, is_problem=True) for problem in problems]


def read_input(file: InputFile, time_limit: float | None = None) -> list[Entry]:
    """As `read_entries`, but a module in a folder that only serves the files beside it gives none."""
    try:
        return read_entries(file.path, time_limit)
    except NoConstruction:
        if file.named or not is_helper(file.path):
            raise
        return []


def read_inputs(
    files: Iterable[InputFile], on_error: Callable[[GeomorbitError], None], time_limit: float | None = None
) -> list[Entry]:
    """The entries of many files. A file that cannot be used goes to `on_error`, and the rest are still read."""
    entries: list[Entry] = []
    for file in files:
        try:
            entries += read_input(file, time_limit)
        except GeomorbitError as error:
            on_error(error)
    return entries
