"""Objects that are only drawn: marks for angles and equal lengths, and broken lines."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from numbers import Integral

from geomorbit.geometry.base import Condition, Recipe, Thing, expect, fail, refuse
from geomorbit.geometry.lines import Segment
from geomorbit.geometry.plane import Similarity
from geomorbit.geometry.points import Point, distinct

MAX_STROKES = 4
# A mark may be this far from the truth, as a share of a length or in radians: less than the eye can see.
MARK_TOLERANCE = 0.01


class Mark(Thing):
    """A sign in the figure. It claims nothing, and has one size on the page at any scale."""

    noun = "a mark"


class AngleMark(Mark):
    """Arcs across the angle at the second of three `points`, or a small square if `arcs` is 0."""

    def __init__(self, function: str, A: Point, B: Point, C: Point, arcs: int, reflex: bool = False) -> None:
        expect(Point, function, A, B, C)
        super().__init__(Recipe(function, (A, B, C)), [distinct(B, A, function), distinct(B, C, function)])
        self.points, self.arcs, self.reflex = (A, B, C), arcs, reflex


class EqualMarks(Mark):
    def __init__(self, segments: Sequence[Segment], ticks: int) -> None:
        super().__init__(Recipe("equal_marks", tuple(segments)))
        self.segments, self.ticks = tuple(segments), ticks


class Polyline(Thing):
    noun = "a polyline"

    def __init__(self, vertices: Sequence[Point], recipe: Recipe, conditions: Sequence[Condition] = ()) -> None:
        super().__init__(recipe, conditions)
        self.vertices = tuple(vertices)

    def _mapped(self, similarity: Similarity, recipe: Recipe, conditions: Sequence[Condition]) -> Polyline:
        return Polyline([P._mapped(similarity, recipe, conditions) for P in self.vertices], recipe, conditions)


def _count(value: int, keyword: str) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not 1 <= value <= MAX_STROKES:
        refuse("{0}= must be a whole number from 1 to {1}, not {2}.", keyword, MAX_STROKES, repr(value))
    return int(value)


def opening(A: complex, B: complex, C: complex) -> float:
    """The angle from BA to BC, counter-clockwise, between -π and π."""
    return cmath.phase((C - B) / (A - B))


def looks_right(A: complex, B: complex, C: complex) -> bool:
    return abs(abs(opening(A, B, C)) - math.pi / 2) <= MARK_TOLERANCE


def look_equal(lengths: Sequence[float]) -> bool:
    return min(lengths) >= (1 - MARK_TOLERANCE) * max(lengths)


def angle_mark(A: Point, B: Point, C: Point, arcs: int = 1, *, reflex: bool = False) -> AngleMark:
    """Arcs across the angle ABC, or with `reflex` the long way round B."""
    return AngleMark("angle_mark", A, B, C, _count(arcs, "arcs"), bool(reflex))


def right_angle_mark(A: Point, B: Point, C: Point) -> AngleMark:
    """A small square in the angle ABC, which must be right as drawn."""
    mark = AngleMark("right_angle_mark", A, B, C, 0)
    places = [complex(*P.value) for P in mark.points]
    if not looks_right(*places):
        fail(
            "right_angle_mark() needs a right angle, but ∠{1:run} is {0}° in the figure.\n"
            "Put the corner second, or use angle_mark(...).",
            *(f"{math.degrees(abs(opening(*places))):.1f}", A, B, C),
        )
    return mark


def equal_marks(*segments: Segment, ticks: int = 1) -> EqualMarks:
    """Ticks across segments, which must be equally long as drawn."""
    expect(Segment, "equal_marks", *segments)
    if not segments:
        refuse("equal_marks() needs segments, as in equal_marks(segment(A, M), segment(M, B)).")
    by_length = sorted(segments, key=lambda each: each.direction.size)
    if not look_equal([each.direction.size for each in segments]):
        shortest, longest = by_length[0], by_length[-1]
        fail(
            "equal_marks() needs equal segments, but {0} is {1} long in the figure and {2} is {3}.\n"
            "Give each set of equal segments its own equal_marks(..., ticks=2).",
            *(shortest, f"{shortest.direction.size:.4g}", longest, f"{longest.direction.size:.4g}"),
        )
    return EqualMarks(segments, _count(ticks, "ticks"))


def polyline(*points: Point) -> Polyline:
    """The broken line through points, in order."""
    expect(Point, "polyline", *points)
    if len(points) < 2:
        refuse("polyline() needs at least two points, but got {0}.", len(points))
    return Polyline(points, Recipe("polyline", points))
