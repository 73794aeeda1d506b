"""Lengths, areas and angles: unsigned as in the books, and their signed forms."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

from geomorbit.geometry.base import Atom, Condition, Recipe, expect, fail, refuse, refuse_kind
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import Line, Segment, aligned, drawn_parallel
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector, distinct
from geomorbit.geometry.quantities import Quantity
from geomorbit.geometry.shapes import Polygon, Sector
from geomorbit.scalar.graph import ZERO, Scalar, atan2


def length(P: Point | Segment | Vector, Q: Point | None = None) -> Quantity:
    """The distance between two points, or the length of a segment or a vector."""
    if Q is None and isinstance(P, Segment | Vector):
        return P.length
    if Q is None:
        refuse_kind(P, "two points, a segment or a vector", "length")
    expect(Point, "length", P, Q)
    assert isinstance(P, Point)
    measure = Quantity((Q.at - P.at).norm(), Recipe("{0:run_length}", (P, Q), "{0:run_length}"))
    measure.__dict__["nonzero_words"] = "{0} ≠ {1}", (P, Q)
    return measure


def signed_distance(P: Point, line: Line) -> Quantity:
    """The distance from P to a line, positive on the left of the line's direction."""
    expect(Point, "signed_distance", P)
    expect(Line, "signed_distance", line)
    scalar = line.direction.cross(P.at - line.start) / line.direction.norm()
    return Quantity(scalar, Recipe("signed distance({0}, {1:short})", (P, line)))


def distance(P: Point, line: Line | Point) -> Quantity:
    """The perpendicular distance from P to a line, produced if need be, or the distance to another point."""
    expect(Point, "distance", P)
    if isinstance(line, Point):
        return length(P, line)
    expect(Line, "distance", line)
    measure = Quantity(abs(signed_distance(P, line).scalar), Recipe("distance({0}, {1:short})", (P, line)))
    measure.nonzero_words = "{0} not on {1:short}", (P, line)
    return measure


def _shoelace(points: Sequence[Point], function: str) -> Scalar:
    expect(Point, function, *points)
    if len(points) < 3:
        refuse("{0}() needs at least three points, but got {1}.", function, len(points))
    spokes = [P.at - points[0].at for P in points[1:]]
    return sum((u.cross(v) for u, v in pairwise(spokes)), ZERO) / 2


def signed_area(*points: Point) -> Quantity:
    """The area of a polygon, positive if its vertices run counter-clockwise."""
    return Quantity(_shoelace(points, "signed_area"), Recipe("signed_area", points))


def area(*points: Point | Polygon | Sector | Conic) -> Quantity:
    """The area of the polygon on these points, or of one polygon, sector, conic segment, circle or ellipse.

    A polygon that crosses itself has the size of its signed area.
    """
    if len(points) == 1 and isinstance(points[0], Sector | Conic):
        from geomorbit.geometry.integrals import curved_area

        return curved_area(points[0])
    shape = points[0] if len(points) == 1 and isinstance(points[0], Polygon) else None
    vertices: tuple[Point, ...] = shape.vertices if shape else points  # type: ignore[assignment]
    scalar = abs(_shoelace(vertices, "area"))
    measure = Quantity(
        scalar, Recipe("area({0:run})", vertices, r"\mathrm{area}({0:run})"), uses=[shape] if shape else []
    )
    if len(vertices) == 3:
        measure.nonzero_words = "{0:list} not collinear", vertices
    return measure


def _arms(A: Point, B: Point, C: Point, function: str) -> tuple[Vec, Vec, list[Condition]]:
    expect(Point, function, A, B, C)
    u, v = A.at - B.at, C.at - B.at
    return u, v, [distinct(B, A, function, u), distinct(B, C, function, v)]


def angle(A: Point, B: Point, C: Point) -> Quantity:
    """The angle at B, from 0 to π."""
    u, v, conditions = _arms(A, B, C, "angle")
    return Quantity(atan2(abs(u.cross(v)), u.dot(v)), Recipe("∠{0:run}", (A, B, C), r"\angle {0:run}"), conditions)


def signed_angle(A: Point, B: Point, C: Point) -> Quantity:
    """The counter-clockwise turn from BA to BC, between -π and π. A straight angle has no sign, and so no value."""
    u, v, conditions = _arms(A, B, C, "signed_angle")
    across, along = u.cross(v), u.dot(v)
    if drawn_parallel(u, v) and along.value < 0:
        fail(
            "the angle {0:run} is straight in the figure, and so has no sign. Use angle(...), or move a point.", A, B, C
        )
    conditions.append(Condition(Atom(">", Vec(along, across).norm() + along), "∠{0:run} ≠ 180°", (A, B, C)))
    return Quantity(atan2(across, along), Recipe("∡{0:run}", (A, B, C), r"\measuredangle {0:run}"), conditions)


def signed_ratio(A: Point, P: Point, B: Point) -> Quantity:
    """AP/PB for collinear points, positive when P is between A and B."""
    expect(Point, "signed_ratio", A, P, B)
    u, v = P.at - A.at, B.at - P.at
    if not drawn_parallel(u, v) and abs(u.cross(v).value) > 1e-8 * v.size * max(A.reach, P.reach, B.reach):
        fail("signed_ratio() needs collinear points, but {0:list} are not. Use length(...) instead.", A, P, B)
    collinear = Condition(aligned(u, v), "{0:list} collinear", (A, P, B))
    conditions = [distinct(P, B, "signed_ratio", v), collinear]
    return Quantity(u.dot(v) / v.squared(), Recipe("signed_ratio", (A, P, B)), conditions)


def dot(u: Vector, v: Vector) -> Quantity:
    expect(Vector, "dot", u, v)
    return Quantity(u.components.dot(v.components), Recipe("dot({0}, {1})", (u, v), r"\langle {0}, {1}\rangle "))


def cross(u: Vector, v: Vector) -> Quantity:
    """The signed area of the parallelogram on two vectors."""
    expect(Vector, "cross", u, v)
    return Quantity(u.components.cross(v.components), Recipe("cross({0}, {1})", (u, v), r"({0:3}\times {1:3})"))
