"""The goals: each as a statement for the checker, and as a number that guides the search for a figure."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from operator import and_
from typing import Any

from geomorbit.geometry.base import Atom, Recipe
from geomorbit.geometry.lines import Line, line
from geomorbit.geometry.measures import length
from geomorbit.geometry.points import Point, distinct, midpoint
from geomorbit.geometry.quantities import Statement
from geomorbit.geometry.statements import (
    coincide,
    collinear,
    concyclic,
    congruent,
    equal_directed_angles,
    is_parallel,
    is_perpendicular,
    similar,
)
from geomorbit.scalar.graph import Scalar

# Keeps 0/0 at zero in a figure whose points coincide.
_TINY = 1e-300


@dataclass(frozen=True)
class Predicate:
    """`miss` takes the points as complex numbers, or arrays of them. It has no scale, and is zero if the goal holds.

    `strokes` are the groups of points, by position, that the figure joins.
    """

    count: int
    statement: Callable[..., Statement]
    miss: Callable[..., Any]
    strokes: str
    or_more: bool = False


def _span(P: Point, Q: Point) -> Scalar:
    return (Q.at - P.at).squared()


def _line(P: Point, Q: Point) -> Line:
    """The line PQ, written as just that."""
    joined = line(P, Q)
    return Line(joined.start, joined.direction, Recipe("{0:run}", (P, Q), "{0:run}"), joined.conditions)


def _cong(A: Point, B: Point, C: Point, D: Point) -> Statement:
    """Lengths are compared by their squares, which have no roots."""
    recipe = Recipe("{0} = {1}", (length(A, B), length(C, D)), "{0} = {1}")
    return Statement([Atom("==", _span(A, B), _span(C, D))], recipe)


def _eqratio(A: Point, B: Point, C: Point, D: Point, E: Point, F: Point, G: Point, H: Point) -> Statement:
    lengths = length(A, B), length(C, D), length(E, F), length(G, H)
    recipe = Recipe("{0}/{1} = {2}/{3}", lengths, r"\frac{{0}}{{1}} = \frac{{2}}{{3}}")
    atom = Atom("==", _span(A, B) * _span(G, H), _span(C, D) * _span(E, F))
    return Statement([atom], recipe, [distinct(C, D, "eqratio"), distinct(G, H, "eqratio")])


def _circle(O: Point, A: Point, *others: Point) -> Statement:
    return reduce(and_, [_cong(O, A, O, P) for P in others])


def _midp(M: Point, A: Point, B: Point) -> Statement:
    middle = midpoint(A, B)
    return Statement(coincide(M, middle).atoms, Recipe("{0} is the midpoint of {1:run}", (M, A, B)))


def _eqangle(*points: Point) -> Statement:
    return equal_directed_angles(*map(_line, points[::2], points[1::2]))


def _skew(u: Any, v: Any) -> Any:
    """The sine of the angle between two directions."""
    turn = u * v.conjugate()
    return abs(turn.imag) / (abs(turn) + _TINY)


def _unequal(u: Any, v: Any) -> Any:
    return abs(abs(u) - abs(v)) / (abs(u) + abs(v) + _TINY)


def _off_circle(a: Any, b: Any, c: Any, *others: Any) -> Any:
    on_a_line = _skew(b - a, c - a) < 1e-7
    apart = (abs(b - a) > 0) & (abs(c - a) > 0) & (abs(c - b) > 0)
    return sum(_skew((a - c) * (b - p), (b - c) * (a - p)) for p in others) + (on_a_line & apart)


def _unlike(a: Any, b: Any, c: Any, p: Any, q: Any, r: Any) -> Any:
    return _unequal((b - a) * (r - p), (c - a) * (q - p)) + _unequal((b - a) * (r - q), (c - b) * (q - p))


_TRIANGLES = "01 12 20 34 45 53"

PREDICATES = {
    "coll": Predicate(3, collinear, lambda a, b, *others: sum(_skew(b - a, p - a) for p in others), "", True),
    "cyclic": Predicate(4, concyclic, _off_circle, "", True),
    "cong": Predicate(4, _cong, lambda a, b, c, d: _unequal(b - a, d - c), "01 23"),
    "para": Predicate(
        4, lambda A, B, C, D: is_parallel(_line(A, B), _line(C, D)), lambda a, b, c, d: _skew(b - a, d - c), "01 23"
    ),
    "perp": Predicate(
        4,
        lambda A, B, C, D: is_perpendicular(_line(A, B), _line(C, D)),
        lambda a, b, c, d: _skew(1j * (b - a), d - c),
        "01 23",
    ),
    "circle": Predicate(4, _circle, lambda o, a, b, c: _unequal(a - o, b - o) + _unequal(a - o, c - o), "01 02 03"),
    "midp": Predicate(3, _midp, lambda m, a, b: abs(a + b - 2 * m) / (abs(b - a) + abs(m - a) + _TINY), "12"),
    "eqangle": Predicate(
        8, _eqangle, lambda a, b, c, d, e, f, g, h: _skew((d - c) * (f - e), (b - a) * (h - g)), "01 23 45 67"
    ),
    "eqratio": Predicate(
        8, _eqratio, lambda a, b, c, d, e, f, g, h: _unequal((b - a) * (h - g), (d - c) * (f - e)), "01 23 45 67"
    ),
    "simtri": Predicate(6, lambda *points: similar(points[:3], points[3:]), _unlike, _TRIANGLES),
    "contri": Predicate(
        6,
        lambda *points: congruent(points[:3], points[3:]),
        lambda a, b, c, p, q, r: _unequal(b - a, q - p) + _unequal(c - b, r - q) + _unequal(a - c, p - r),
        _TRIANGLES,
    ),
}
