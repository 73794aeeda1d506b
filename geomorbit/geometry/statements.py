"""Statements about how points, lines and curves lie."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

from geomorbit.geometry.base import PARALLEL, Atom, Condition, Recipe, expect, refuse, refuse_kind
from geomorbit.geometry.central_conics import CentralConic
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.curves import Curve
from geomorbit.geometry.lines import Line, aligned, direction_of, drawn_parallel, not_collinear
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector, distinct, drawn_together
from geomorbit.geometry.quantities import Statement
from geomorbit.geometry.shapes import Arc, Polygon, polygon, triangle
from geomorbit.scalar.graph import ONE, ZERO, Scalar

_ALL_TRIPLES_UP_TO = 5


def _at_least(count: int, noun: str, function: str, given: Sequence[object]) -> None:
    if len(given) < count:
        refuse("{0}() needs at least {1} {2}, but got {3}.", function, count, noun, len(given))


def collinear(*points: Point) -> Statement:
    expect(Point, "collinear", *points)
    _at_least(3, "points", "collinear", points)
    triples, conditions = list(combinations(points[:_ALL_TRIPLES_UP_TO], 3)), []
    if len(points) > _ALL_TRIPLES_UP_TO:
        A = points[0]
        B = max(points, key=lambda P: math.dist(P.value, A.value))
        triples, conditions = [(A, B, P) for P in points if P is not A and P is not B], [distinct(A, B, "collinear")]
    atoms = [aligned(B.at - A.at, C.at - A.at) for A, B, C in triples]
    return Statement(atoms, Recipe("{0:list} are collinear", points), conditions)


def _makes_triangle(A: Point, B: Point, C: Point) -> bool:
    apart = not any(drawn_together(P, Q) for P, Q in combinations((A, B, C), 2))
    return apart and not drawn_parallel(B.at - A.at, C.at - A.at)


def concyclic(*points: Point) -> Statement:
    """That the points lie on one circle. A line does not count as one."""
    expect(Point, "concyclic", *points)
    _at_least(4, "points", "concyclic", points)
    recipe = Recipe("{0:list} are concyclic", points)
    base = next((triple for triple in combinations(points, 3) if _makes_triangle(*triple)), None)
    apart = next((t for t in combinations(points, 3) if not any(drawn_together(*p) for p in combinations(t, 2))), None)
    A, B, C = base or apart or points[:3]
    # The chord AB subtends the same angle, modulo π, at C and at each other point.
    ca, cb = A.at - C.at, B.at - C.at
    seen = Vec(ca.dot(cb), ca.cross(cb))
    others = [(A.at - P.at, B.at - P.at) for P in points if not any(P is Q for Q in (A, B, C))]
    atoms = [aligned(seen, Vec(u.dot(v), u.cross(v))) for u, v in others] or [Atom("==", ZERO)]
    if base is None and apart is not None:
        return Statement([Atom("!=", seen.y), *atoms], recipe)
    return Statement(atoms, recipe, [not_collinear(A, B, C, "concyclic")])


def concurrent(*lines: Line) -> Statement:
    """That the lines, produced if need be, pass through one point. Parallel lines do not."""
    expect(Line, "concurrent", *lines)
    _at_least(3, "lines", "concurrent", lines)
    crossing = next((p for p in combinations(lines, 2) if not drawn_parallel(p[0].direction, p[1].direction)), None)
    u, v = crossing or lines[:2]
    turn, reach = u.direction.cross(v.direction), (v.start - u.start).cross(v.direction)
    atoms = [
        Atom("==", (w.start - u.start).cross(w.direction) * turn, u.direction.cross(w.direction) * reach)
        for w in lines
        if w is not u and w is not v
    ] or [Atom("==", ZERO)]
    recipe = Recipe("{0:list} are concurrent", lines)
    if crossing is None:
        # Parallel as drawn, they have a common point only if they are one line.
        apart = next((w for w in lines if not math.isclose(u.drawn_gap(w.start), 0, abs_tol=1e-9 * u.reach)), None)
        if apart is None:
            refuse("{0:list} are all one line in the figure. Draw them in a more general position.", *lines)
        return Statement([Atom("!=", u.direction.cross(apart.direction)), *atoms], recipe)
    return Statement(atoms, recipe, [Condition(Atom("!=", turn), "{0:short} not parallel to {1:short}", (u, v))])


def coincide(P: Point | Vector, Q: Point | Vector) -> Statement:
    """That two points are one, or two vectors equal."""
    if isinstance(P, Vector) and isinstance(Q, Vector):
        u, v = P.components, Q.components
    else:
        expect(Point, "coincide", P, Q)
        assert isinstance(P, Point) and isinstance(Q, Point)
        u, v = P.at, Q.at
    recipe = Recipe("{0:short} = {1:short}", (P, Q), "{0:short} = {1:short}")
    return Statement([Atom("==", u.x, v.x), Atom("==", u.y, v.y)], recipe)


def is_parallel(l: Line | Vector, m: Line | Vector) -> Statement:
    """That two lines or vectors are parallel. A line is parallel to itself."""
    (u, first), (v, second) = direction_of(l, "is_parallel"), direction_of(m, "is_parallel")
    return Statement(
        [aligned(u, v)], Recipe("{0:short} ∥ {1:short}", (l, m), r"{0:short} \parallel {1:short}"), first + second
    )


def is_perpendicular(l: Line | Vector, m: Line | Vector) -> Statement:
    (u, first), (v, second) = direction_of(l, "is_perpendicular"), direction_of(m, "is_perpendicular")
    return Statement(
        [aligned(u.left(), v)], Recipe("{0:short} ⟂ {1:short}", (l, m), r"{0:short} \perp {1:short}"), first + second
    )


def equal_directed_angles(k: Line | Vector, l: Line | Vector, m: Line | Vector, n: Line | Vector) -> Statement:
    """That the turn from k to l equals the turn from m to n, modulo π."""
    found = [direction_of(each, "equal_directed_angles") for each in (k, l, m, n)]
    s, t, u, v = (direction for direction, _ in found)
    atom = aligned(Vec(s.dot(t), s.cross(t)), Vec(u.dot(v), u.cross(v)))
    tex = r"\measuredangle({0:short}, {1:short}) = \measuredangle({2:short}, {3:short})"
    recipe = Recipe("∡({0:short}, {1:short}) = ∡({2:short}, {3:short})", (k, l, m, n), tex)
    return Statement([atom], recipe, [condition for _, conditions in found for condition in conditions])


def lies_on(P: Point, curve: Curve) -> Statement:
    """That P is on a curve, within the ends of a segment, a ray or an arc."""
    expect(Point, "lies_on", P)
    expect(Curve, "lies_on", curve)
    return Statement([curve.incidence(P.at), *curve.extent(P.at)], Recipe("{0:short} lies on {1:kind}", (P, curve)))


def touches(line: Line | Circle, curve: Conic | Arc | Line) -> Statement:
    """That a line is a tangent to a conic, or that two circles touch. An asymptote is not a tangent."""
    recipe = Recipe("{0:kind} touches {1:kind}", (line, curve))
    if isinstance(line, Circle) and isinstance(curve, Circle):
        span = (line.middle - curve.middle).squared()
        excess = span - line.squared_radius - curve.squared_radius
        atom = Atom("==", excess * excess, 4 * line.squared_radius * curve.squared_radius)
        return _unless_degenerate(
            [atom], span, span.value > 1e-20 * line.reach**2, "{0} and {1} not concentric", recipe
        )
    straight, bent = (curve, line) if isinstance(curve, Line) else (line, curve)
    whole = bent.conic if isinstance(bent, Arc) else bent
    if isinstance(straight, Conic | Arc) and isinstance(whole, Conic):
        refuse(
            "touches() needs a line and a conic, or two circles, but got {0} and {1}.\n"
            "Claim that the tangent to one at their common point touches the other.",
            *(line, curve),
        )
    if not isinstance(straight, Line):
        refuse_kind(straight, "a line", "touches")
    if not isinstance(whole, Conic):
        refuse_kind(whole, Conic.noun, "touches")
    a, b, c = whole.form.along(straight.start, straight.direction)
    finite = abs(a.value) > PARALLEL * whole.form.size * straight.direction.size**2
    atoms = [Atom("==", b * b, a * c)]
    if finite:
        contact = straight.position(-b / a)
        atoms += straight.extent(contact) + bent.extent(contact)
    if isinstance(whole, Circle) or (isinstance(whole, CentralConic) and whole.kind == "ellipse"):
        return Statement(atoms, recipe)
    words = whole.not_asymptotic(*((0, 1) if straight is line else (1, 0)))
    return _unless_degenerate(atoms, a, finite, words, recipe)


def _unless_degenerate(atoms: list[Atom], margin: Scalar, as_drawn: bool, words: str, recipe: Recipe) -> Statement:
    """A statement that also needs a nonzero margin: a case left out if it has one as drawn, else part of the claim."""
    if as_drawn:
        return Statement(atoms, recipe, [Condition(Atom("!=", margin), words, recipe.args)])
    return Statement([Atom("!=", margin), *atoms], recipe)


def between(A: Point, P: Point, B: Point) -> Statement:
    """That P is on the segment AB, its ends included."""
    expect(Point, "between", A, P, B)
    u, v = P.at - A.at, B.at - P.at
    return Statement(
        [aligned(u, v), Atom(">=", u.dot(v))], Recipe("{1:short} is between {0:short} and {2:short}", (A, P, B))
    )


def _sides(P: Point, Q: Point, line: Line, function: str) -> Scalar:
    expect(Point, function, P, Q)
    expect(Line, function, line)
    return line.direction.cross(P.at - line.start) * line.direction.cross(Q.at - line.start)


def same_side(P: Point, Q: Point, line: Line) -> Statement:
    """That P and Q are on one side of a line, and not on it."""
    recipe = Recipe("{0:short} and {1:short} are on the same side of {2:short}", (P, Q, line))
    return Statement([Atom(">", _sides(P, Q, line, "same_side"))], recipe)


def opposite_sides(P: Point, Q: Point, line: Line) -> Statement:
    recipe = Recipe("{0:short} and {1:short} are on opposite sides of {2:short}", (P, Q, line))
    return Statement([Atom(">", ZERO, _sides(P, Q, line, "opposite_sides"))], recipe)


def _interior(P: Point, curve: Conic, function: str) -> Scalar:
    """Positive on the side of a conic that holds a focus."""
    expect(Point, function, P)
    expect(Conic, function, curve)
    form = curve.form
    if form.matrix is None:
        return -form.at(P.at)
    xx, xy, yy = form.matrix
    along = form.gradient(form.origin).left()
    return form.at(P.at) * (form.level * (xx * yy - xy * xy) - along.dot(form.stretch(along)))


def inside(P: Point, curve: Conic) -> Statement:
    """That P is strictly on the side of a conic from which no tangent can be drawn."""
    return Statement([Atom(">", _interior(P, curve, "inside"))], Recipe("{0:short} is inside {1:kind}", (P, curve)))


def outside(P: Point, curve: Conic) -> Statement:
    return Statement(
        [Atom(">", ZERO, _interior(P, curve, "outside"))], Recipe("{0:short} is outside {1:kind}", (P, curve))
    )


Corners = Polygon | Sequence[Point]


def _alike(first: Corners, second: Corners, function: str, symbol: str, tex: str) -> Statement:
    shapes = []
    for given in (first, second):
        if isinstance(given, list | tuple):
            expect(Point, function, *given)
            _at_least(3, "points", function, given)
            given = triangle(*given) if len(given) == 3 else polygon(*given)
        if not isinstance(given, Polygon):
            refuse_kind(given, "a triangle or a polygon", function)
        shapes.append(given)
    if len(shapes[0].vertices) != len(shapes[1].vertices):
        refuse("{0}() needs two polygons with as many vertices each.", function)
    spans = [[(Q.at - P.at).squared() for P, Q in combinations(shape.vertices, 2)] for shape in shapes]
    scales, conditions = [ONE, ONE], []
    if function == "similar":
        scales = [spans[0].pop(0), spans[1].pop(0)]
        conditions = [distinct(shape.vertices[0], shape.vertices[1], function) for shape in shapes]
    atoms = [Atom("==", mine * scales[1], yours * scales[0]) for mine, yours in zip(*spans, strict=True)]
    recipe = Recipe(f"{{0:short}} {symbol} {{1:short}}", tuple(shapes), f"{{0}} {tex} {{1}}")
    return Statement(atoms, recipe, conditions)


def similar(first: Corners, second: Corners) -> Statement:
    """That two triangles or polygons are similar, vertex for vertex, in either orientation."""
    return _alike(first, second, "similar", "∼", r"\sim")


def congruent(first: Corners, second: Corners) -> Statement:
    """That two triangles or polygons are congruent, vertex for vertex, in either orientation."""
    return _alike(first, second, "congruent", "≅", r"\cong")
