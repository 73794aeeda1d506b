"""A file of problems: each is a line with its name, then a line with its statement."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, replace
from functools import reduce
from operator import and_

from geomorbit.construction import Construction
from geomorbit.errors import GeomorbitError
from geomorbit.jgex.definitions import DEFINITIONS
from geomorbit.jgex.drawing import display_names, draw_figure
from geomorbit.jgex.search import find_figure
from geomorbit.jgex.syntax import parse

_LINE_BREAK = re.compile(r"\r\n?|\n")
_CLAUSE = re.compile(rf"=\s*(?:{'|'.join(DEFINITIONS)})(?![\w(.])")


@dataclass(frozen=True)
class Problem:
    """One problem, not yet parsed. `line` is that of its statement, which is `text`."""

    name: str
    text: str
    file: str | None = None
    line: int | None = None

    def build(self, seed: int = 0) -> Construction:
        """The problem as a construction with one claim, drawn so that the goal holds if such a figure is found."""
        try:
            script = parse(self.text)
            figure = find_figure(script, seed)
            statement = reduce(and_, [figure.statement(goal) for goal in script.goals])
        except GeomorbitError as error:
            raise type(error)(f"{self.name}: {error.message}", self.file, self.line) from None
        construction = Construction(self.name)
        construction.file, construction.line = self.file, self.line
        construction.name(dict(zip(display_names(list(figure.points)), figure.points.values(), strict=True)))
        claim = construction.claim(statement, name=self.name, as_drawn=True)
        construction.claims[-1] = replace(claim, file=self.file, line=self.line)
        draw_figure(construction, script, figure)
        return construction


def read_problems(text: str, file: str | os.PathLike[str] | None = None) -> list[Problem]:
    """Split a file's text into its problems. A bad one is listed too, and raises its error when it is built."""
    path = None if file is None else os.fspath(file)
    lines = _lines(text)
    certain = [bool(_CLAUSE.search(line)) for _, line in lines] + [False]

    def is_statement(index: int, named: bool) -> bool:
        """A garbled statement, or a missing line, must not put the rest of the file out of step."""
        if index == len(lines):
            return False
        line = lines[index][1]
        if certain[index + 1]:
            return certain[index] or (named and ("=" in line or "?" in line))
        return certain[index] or named or ("=" in line and "?" in line)

    problems, index = [], 0
    while index < len(lines):
        number, line = lines[index]
        if is_statement(index, named=False):
            problems.append(Problem(f"line {number}", line, path, number))
        elif is_statement(index + 1, named=True):
            index += 1
            problems.append(Problem(line, lines[index][1], path, lines[index][0]))
        else:
            problems.append(Problem(line, "", path, number))
        index += 1
    return problems


def looks_like_jgex(text: str) -> bool:
    """Whether some line has a clause of the format and a goal."""
    return any("?" in line and _CLAUSE.search(line) for _, line in _lines(text))


def _lines(text: str) -> list[tuple[int, str]]:
    """The numbered lines that are neither blank nor comments, with single spaces."""
    lines = (" ".join(line.split()) for line in _LINE_BREAK.split(text.replace("\ufeff", "")))
    return [(number, line) for number, line in enumerate(lines, 1) if line and not line.startswith("#")]
