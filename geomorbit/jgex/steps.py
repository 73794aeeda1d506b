"""The constructions that take more than a line to write. They use no angle and no root where they can do without."""

from __future__ import annotations

from collections.abc import Sequence

from geomorbit.geometry.base import Atom, Condition, Recipe
from geomorbit.geometry.circles import Circle, circle, circumcenter
from geomorbit.geometry.lines import (
    Line,
    Ray,
    foot,
    not_collinear,
    parallel,
    perpendicular,
    perpendicular_bisector,
)
from geomorbit.geometry.measures import length, signed_angle
from geomorbit.geometry.meets import meet
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, distinct, midpoint
from geomorbit.geometry.tangents import polar
from geomorbit.geometry.transforms import reflect, rotate
from geomorbit.jgex.pen import Pen, Stuck, spot
from geomorbit.scalar.graph import ONE, Param, Scalar, constant, sqrt

Points = Sequence[Point]


def shifted(P: Point, tail: Point, head: Point) -> Point:
    return Point(P.at + (head.at - tail.at), Recipe("{0} + ({2} − {1})", (P, tail, head)))


def quarter_turn(O: Point, P: Point, sense: Scalar | int) -> Point:
    """P turned about O by a right angle, counter-clockwise if `sense` is 1."""
    arm = P.at - O.at
    return Point(O.at + arm.left() * sense, Recipe("quarter_turn", (O, P)), [distinct(O, P, "square", arm)])


def apex(A: Point, B: Point, side: Scalar) -> Point:
    """The third vertex of an equilateral triangle."""
    base = B.at - A.at
    at = A.at + (base + base.left() * (side * sqrt(constant(3)))) / 2
    return Point(at, Recipe("apex", (A, B)), [distinct(A, B, "eq_triangle", base)])


def eq_triangle(pen: Pen, B: Point, C: Point) -> Points:
    """Either apex on BC, or the other one if an earlier point is an apex already."""
    u, v = pen.circle(B, C), pen.circle(C, B)
    if any(u.passes_as_drawn(P) and v.passes_as_drawn(P) for P in pen.points.values()):
        return [pen.common_point(u, v)]
    return pen.either(lambda side: [apex(B, C, side)])


def opposite_ray(A: Point, B: Point) -> Ray:
    away = A.at - B.at
    return Ray(A.at, away, Recipe("opposite_ray", (A, B)), [distinct(A, B, "on_opline", away)])


def line_at_angle(A: Point, B: Point, C: Point, D: Point, E: Point) -> Line:
    """The line through A whose angle to AB is that of DC to DE."""
    base, u, v = B.at - A.at, C.at - D.at, E.at - D.at
    conditions = [distinct(A, B, "on_aline", base), distinct(D, C, "on_aline", u), distinct(D, E, "on_aline", v)]
    direction = base.turned(u.turned(v.conjugate())) / v.squared()
    return Line(A.at, direction, Recipe("line_at_angle", (A, B, C, D, E)), conditions)


def circle_seeing(A: Point, B: Point, C: Point, D: Point, E: Point) -> Circle:
    """The circle of the points X at which the angle of XA to XB is that of DC to DE."""
    chord, u, v = B.at - A.at, C.at - D.at, E.at - D.at
    conditions = [distinct(A, B, "eqangle3", chord), not_collinear(D, C, E, "eqangle3")]
    inward = (chord + chord.left() * (u.dot(v) / u.cross(v))) / 2
    return Circle(A.at + inward, -inward, Recipe("circle_at_angle", (A, B, C, D, E)), conditions)


def eqangle2(pen: Pen, A: Point, B: Point, C: Point) -> Point:
    """AB turned about A meets CB turned back as far about C. The parameter is the cotangent of that turn."""
    triangle = not_collinear(A, B, C, "eqangle2")
    near = pen.wanted[0]
    seen = 0j if near is None else (near - spot(A)) / (spot(B) - spot(A))
    cotangent = Param(seen.real / seen.imag if seen.imag else pen.random.uniform(-3, 3), "number")
    turn = Vec(cotangent, ONE)
    u, v = (B.at - A.at).turned(turn), (B.at - C.at).turned(turn.conjugate())
    crossing = Condition(Atom("!=", u.cross(v)), "the equal angles at {0} and {1} have sides that meet", (A, C))
    X = Point(A.at + u * ((C.at - A.at).cross(v) / u.cross(v)), Recipe("eqangle2", (A, B, C)), [triangle, crossing])
    X.params = (cotangent,)
    return X


def free_points(pen: Pen) -> Points:
    return [pen.free(index) for index in range(len(pen.wanted))]


def iso_triangle(pen: Pen) -> Points:
    B, C = pen.free(1), pen.free(2)
    return pen.on(0, perpendicular_bisector(B, C)), B, C


def r_triangle(pen: Pen) -> Points:
    A, B = pen.free(0), pen.free(1)
    return A, B, pen.on(2, perpendicular(pen.line(A, B), A))


def risos(pen: Pen) -> Points:
    A, B = pen.free(0), pen.free(1)
    return A, B, *pen.either(lambda side: [quarter_turn(A, B, side)], 2)


def ieq_triangle(pen: Pen) -> Points:
    A, B = pen.free(0), pen.free(1)
    return A, B, *pen.either(lambda side: [apex(A, B, side)], 2)


def triangle12(pen: Pen) -> Points:
    A, B = pen.free(0), pen.free(1)
    return A, B, pen.on(2, circle(A, reflect(A, B)))


def rectangle(pen: Pen) -> Points:
    A, B = pen.free(0), pen.free(1)
    C = pen.on(2, perpendicular(pen.line(A, B), B))
    return A, B, C, shifted(A, B, C)


def square(pen: Pen, A: Point, B: Point) -> Points:
    return quarter_turn(B, A, -1), quarter_turn(A, B, 1)


def isquare(pen: Pen) -> Points:
    A, B = pen.free(0), pen.free(1)
    (C,) = pen.either(lambda side: [quarter_turn(B, A, side)], 2)
    return A, B, C, shifted(A, B, C)


def trapezoid(pen: Pen) -> Points:
    A, B, C = map(pen.free, range(3))
    return A, B, C, pen.on(3, parallel(pen.line(A, B), C))


def eq_trapezoid(pen: Pen) -> Points:
    A, B, C = map(pen.free, range(3))
    return A, B, C, reflect(C, perpendicular_bisector(A, B))


def r_trapezoid(pen: Pen) -> Points:
    A, B, C = map(pen.free, range(3))
    return A, B, C, foot(C, perpendicular(pen.line(A, B), A))


def eq_quadrangle(pen: Pen) -> Points:
    A, B, C = map(pen.free, range(3))
    return A, B, C, pen.on(3, circle(A, radius=length(B, C)))


def eqdia_quadrangle(pen: Pen) -> Points:
    A, B, C = map(pen.free, range(3))
    return A, B, C, pen.on(3, circle(B, radius=length(A, C)))


def with_contacts(pen: Pen, I: Point, A: Point, B: Point, C: Point) -> Points:
    return foot(I, pen.line(B, C)), foot(I, pen.line(C, A)), foot(I, pen.line(A, B)), I


def midpoints(A: Point, B: Point, C: Point) -> tuple[Point, Point, Point]:
    return midpoint(B, C), midpoint(C, A), midpoint(A, B)


def ninepoints(pen: Pen, A: Point, B: Point, C: Point) -> Points:
    middles = midpoints(A, B, C)
    return *middles, circumcenter(*middles)


def trisegment(pen: Pen, A: Point, B: Point) -> Points:
    third = (B.at - A.at) / 3
    return Point(A.at + third, Recipe("third", (A, B))), Point(B.at - third, Recipe("third", (B, A)))


def trisect(pen: Pen, A: Point, B: Point, C: Point) -> Points:
    third, base = signed_angle(A, B, C) / 3, pen.line(A, C)
    return meet(rotate(pen.line(B, A), B, third), base), meet(rotate(pen.line(B, C), B, -third), base)


def three_peq(pen: Pen, A: Point, B: Point, C: Point) -> Points:
    """Z is on BC, and halves the segment from X on AB to Y on AC."""
    Z = pen.on(2, pen.line(B, C))
    X = meet(pen.line(A, B), parallel(pen.line(A, C), reflect(C, Z)))
    return X, reflect(X, Z), Z


def e5128(pen: Pen, A: Point, B: Point, C: Point, D: Point) -> Points:
    """X is on the circle about C through B and D, where AD subtends the angle of AB to AD. XD meets AB at Y."""
    about = pen.circle(C, B)
    if not about.passes_as_drawn(D):
        raise Stuck("its second and fourth points are not equally far from its third")
    X = meet(about, circle_seeing(A, D, B, A, D), other_than=D)
    return X, meet(pen.line(A, B), pen.line(X, D))


def tangent(pen: Pen, A: Point, O: Point, B: Point) -> Points:
    about = pen.circle(O, B)
    if abs(spot(A) - spot(O)) <= about.spoke.size * (1 + 1e-6):
        raise Stuck("the point is not outside the circle")
    X = pen.either_point(polar(about, A), about)
    return X, reflect(X, pen.line(O, A))


def common_tangents(pen: Pen, O: Point, A: Point, W: Point, B: Point) -> Points:
    """The points of contact of one external tangent to two circles, or of both."""
    first, second = pen.circle(O, A), pen.circle(W, B)
    r, s, gap = first.radius.scalar, second.radius.scalar, W.at - O.at
    span, excess = gap.squared(), r - s
    room = span - excess * excess
    if not room.value > 1e-9 * r.value**2:
        raise Stuck("one circle is inside the other")
    outside = Condition(Atom(">", room), "neither of {0} and {1} inside the other", (first, second))

    def contacts(side: Scalar) -> Points:
        made: list[Point] = []
        across = side * sqrt(room)
        for lean in (across, -across)[: len(pen.wanted) // 2]:
            normal = (gap * excess + gap.left() * lean) / span
            for center, radius, curves in ((O, r, (first, second)), (W, s, (second, first))):
                made.append(Point(center.at + normal * radius, Recipe("contact", curves), [outside], uses=made[:1]))
        return made

    return pen.either(contacts)


def two_lines_one_circle(pen: Pen, A: Point, B: Point, C: Point, O: Point) -> Points:
    """A circle in the angle ACB that touches the circle about O through A from inside: its contacts and centre.

    There is one if C is inside that circle, and may be two if it is outside.
    """
    triangle, about = not_collinear(C, A, B, "2l1c"), pen.circle(O, A)
    u, v, offset, R = A.at - C.at, B.at - C.at, C.at - O.at, about.radius.scalar
    u, v = u / u.norm(), v / v.norm()
    # The centre is C + t(u + v) and the radius t·sine; the distance from O is R less that radius.
    sine, lead = abs(u.cross(v)), (1 + u.dot(v)) ** 2
    half = (u + v).dot(offset) + R * sine
    discriminant = half * half - lead * (offset.squared() - about.squared_radius)
    if not discriminant.value > 1e-9 * R.value**2:
        raise Stuck("no such circle fits in the angle")

    def touching(side: Scalar) -> Points:
        t = (side * sqrt(discriminant) - half) / lead
        words = "a circle in ∠{1:run} touches {0}"
        conditions = [Condition(atom, words, (about, A, C, B)) for atom in (Atom(">=", discriminant), Atom(">", t))]
        I = Point(C.at + (u + v) * t, Recipe("touching_center", (A, B, C, about)), [triangle, *conditions])
        Z = Point(O.at + (I.at - O.at) * (R / (R - t * sine)), Recipe("contact", (I, about)), [distinct(O, I, "2l1c")])
        return I, foot(I, pen.line(C, A)), foot(I, pen.line(C, B)), Z

    pen.wanted = [pen.wanted[-1], *pen.wanted[:-1]]
    I, X, Y, Z = pen.either(touching)
    return X, Y, Z, I
