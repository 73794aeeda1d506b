"""What the figure of a problem shows: its points' names, the lines and circles of its clauses, and its goal."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress

from geomorbit.construction import Construction
from geomorbit.errors import GeometryError
from geomorbit.geometry.circles import Circle, circle, circumcircle
from geomorbit.geometry.lines import segment
from geomorbit.geometry.points import Point
from geomorbit.geometry.wording import Name
from geomorbit.jgex.figure import Figure
from geomorbit.jgex.goals import PREDICATES
from geomorbit.jgex.pen import spot
from geomorbit.jgex.syntax import Script

GOAL_COLOR = "#c0392b"
_SAME = 1e-7
_TWO_LETTERS = re.compile(r"[^\W\d_]{2}'*")


def display_names(names: Sequence[str]) -> list[str]:
    """Variables that print as in a book: a1 as A₁, and pa as P with a subscript. Names that would clash are kept."""
    variables = []
    for name in names:
        rest = "_" + name[1:] if _TWO_LETTERS.fullmatch(name) else name[1:]
        variables.append(name[0].upper() + rest.replace("'", "_"))
    printed = [Name.of(variable) for variable in variables]
    uses = Counter(printed)
    return [v if uses[shown] == 1 else name for name, v, shown in zip(names, variables, printed, strict=True)]


def draw_figure(construction: Construction, script: Script, figure: Figure) -> None:
    points = figure.points
    strokes: list[list[Point]] = []
    circles: list[Circle] = []
    for clause, loci in zip(script.clauses, figure.built, strict=True):
        for step, locus in zip(clause.steps, loci, strict=True):
            definition = step.definition
            letters = dict(zip(definition.given + definition.new, step.given + step.new, strict=True))
            for stroke in definition.strokes.split():
                group = [points[letters[letter]] for letter in stroke.lstrip("@")]
                if stroke == "@":
                    circles.append(locus)
                elif stroke[0] != "@":
                    strokes.append(group)
                elif not _among(spot(group[0]), abs(spot(group[1]) - spot(group[0])), circles):
                    with suppress(GeometryError):
                        circles.append(circle(group[0], group[1]))
    asked: list[list[Point]] = []
    goal_circles: list[Circle] = []
    for goal in script.goals:
        group = [points[name] for name in goal.points]
        asked += [[group[int(digit)] for digit in stroke] for stroke in goal.predicate.strokes.split()]
        if goal.predicate is PREDICATES["coll"]:
            asked.append(group)
        elif goal.predicate is PREDICATES["cyclic"] and len(set(group)) > 2:
            with suppress(GeometryError):
                goal_circles.append(circumcircle(*list(dict.fromkeys(group))[:3]))
    drawn: list[Circle] = []
    for curve in circles:
        if not _among(complex(*curve.middle.value), curve.spoke.size, drawn):
            drawn.append(curve)
    construction.draw(*drawn, *(segment(*ends) for ends in _merged(strokes)))
    construction.draw(*goal_circles, color=GOAL_COLOR, dashed=True)
    construction.draw(*(segment(*ends) for ends in map(_ends, asked) if ends), color=GOAL_COLOR)


def _among(middle: complex, radius: float, circles: Iterable[Circle]) -> bool:
    return any(abs(complex(*c.middle.value) - middle) + abs(c.spoke.size - radius) < _SAME * radius for c in circles)


def _ends(group: Sequence[Point]) -> tuple[Point, Point] | None:
    """The outermost two of some collinear points, unless they are all one."""
    P, Q = group[0], group[-1]
    if len(group) > 2:
        Q = max(group, key=lambda R: abs(spot(R) - spot(P)))
        P = max(group, key=lambda R: abs(spot(R) - spot(Q)))
    return (P, Q) if abs(spot(Q) - spot(P)) > _SAME * max(P.reach, Q.reach) else None


def _merged(strokes: Iterable[Sequence[Point]]) -> list[tuple[Point, Point]]:
    """One segment for all the strokes along each line."""
    lines: list[tuple[complex, complex, list[Point]]] = []
    for ends in filter(None, map(_ends, strokes)):
        p, q = spot(ends[0]), spot(ends[1])
        for start, direction, group in lines:
            if abs(((p - start) / direction).imag) < _SAME and abs(((q - start) / direction).imag) < _SAME:
                group += ends
                break
        else:
            lines.append((p, q - p, list(ends)))
    return [outermost for _, _, group in lines if (outermost := _ends(group))]
