"""The constructions of the format: how each is written, built and drawn."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from geomorbit.geometry.circles import centroid, circle, circumcenter, circumcircle, excenter, incenter, orthocenter
from geomorbit.geometry.lines import bisector, foot, parallel, perpendicular, perpendicular_bisector
from geomorbit.geometry.measures import length
from geomorbit.geometry.meets import meet
from geomorbit.geometry.points import midpoint
from geomorbit.geometry.quantities import degrees
from geomorbit.geometry.transforms import reflect, rotate
from geomorbit.jgex import steps


@dataclass(frozen=True)
class Definition:
    """`formals` has a letter for each argument: a capital for a new point, and # for an angle.

    `build` takes a pen and the other arguments, and gives a locus, the new point, or the new points in order.
    `strokes` are groups of letters to join. After @ they are the centre and a point of a circle; @ alone is the locus.
    `outline` is a pleasing way to draw a shape that starts from nothing.
    """

    name: str
    formals: str
    build: Callable[..., Any]
    strokes: str = ""
    outline: tuple[complex, ...] = ()
    is_locus: bool = False

    @cached_property
    def new(self) -> str:
        return "".join(filter(str.isupper, self.formals))

    @cached_property
    def given(self) -> str:
        return "".join(filter(str.islower, self.formals))

    @property
    def usage(self) -> str:
        start = f"{' '.join(self.new.lower())} = {self.name}"
        short = [formal for formal in self.formals if not formal.isupper()]
        spellings = (" ".join([start, *words]).replace("#", "30") for words in (self.formals.lower(), short))
        return "Write it as `{}` or `{}`.".format(*spellings)


def _locus(name: str, formals: str, build: Callable[..., Any], strokes: str = "") -> Definition:
    return Definition(name, formals, build, strokes, is_locus=True)


def _shape(name: str, build: Callable[..., Any], *outline: complex, diagonals: str = "") -> Definition:
    letters = "ABCDE"[: len(outline)]
    sides = " ".join(P + Q for P, Q in zip(letters, letters[1:] + letters[0], strict=True))
    return Definition(name, letters, build, f"{sides} {diagonals}", outline)


_SHAPES = [
    _shape("segment", steps.free_points, 0, 5),
    _shape("triangle", steps.free_points, 1.7 + 4.4j, 0, 6),
    _shape("quadrangle", steps.free_points, 0, 6, 4.9 + 4.4j, 1.1 + 3.2j),
    _shape("pentagon", steps.free_points, 0, 4, 5.6 + 3.2j, 2.2 + 5.8j, -1.1 + 3.6j),
    _shape("iso_triangle", steps.iso_triangle, 2.3 + 5.2j, 0, 4.6),
    _shape("r_triangle", steps.r_triangle, 0, 6, 4j),
    _shape("risos", steps.risos, 0, 5, 5j),
    _shape("ieq_triangle", steps.ieq_triangle, 0, 5, 2.5 + 4.3j),
    _shape("triangle12", steps.triangle12, 0, 3, 2 + 5.6j),
    _shape("rectangle", steps.rectangle, 0, 6, 6 + 3.8j, 3.8j),
    _shape("isquare", steps.isquare, 0, 5, 5 + 5j, 5j),
    _shape("trapezoid", steps.trapezoid, 0, 6.4, 4.4 + 3.6j, 0.9 + 3.6j),
    _shape("eq_trapezoid", steps.eq_trapezoid, 0, 6.4, 4.9 + 3.6j, 1.5 + 3.6j),
    _shape("r_trapezoid", steps.r_trapezoid, 0, 6, 3.9 + 3.4j, 3.4j),
    _shape("eq_quadrangle", steps.eq_quadrangle, 0, 6, 5.4 + 4j, 2.2 + 3.4j),
    _shape("eqdia_quadrangle", steps.eqdia_quadrangle, 0, 6, 4.2 + 4.4j, 0.6 + 2.8j, diagonals="AC BD"),
]

_LOCI = [
    _locus("on_line", "Xab", lambda pen, A, B: pen.line(A, B), "abX"),
    _locus("on_opline", "Xab", lambda pen, A, B: steps.opposite_ray(A, B), "abX"),
    _locus("on_pline", "Xabc", lambda pen, A, B, C: parallel(pen.line(B, C), A), "aX bc"),
    _locus("on_tline", "Xabc", lambda pen, A, B, C: perpendicular(pen.line(B, C), A), "aX bc"),
    _locus("on_bline", "Xab", lambda pen, A, B: perpendicular_bisector(A, B), "aX bX"),
    _locus("lc_tangent", "Xao", lambda pen, A, O: perpendicular(pen.line(O, A), A), "aX @oa"),
    _locus("angle_bisector", "Xabc", lambda pen, A, B, C: bisector(A, B, C), "ba bc bX"),
    _locus("angle_mirror", "Xabc", lambda pen, A, B, C: steps.line_at_angle(B, C, C, B, A), "ba bc bX"),
    _locus("on_aline", "Xabcde", lambda pen, *points: steps.line_at_angle(*points), "aX ab dc de"),
    _locus("s_angle", "abX#", lambda pen, A, B, angle: rotate(pen.line(B, A), B, degrees(angle)), "ba bX"),
    _locus("on_circle", "Xoa", lambda pen, O, A: pen.circle(O, A), "@"),
    _locus("on_circum", "Xabc", lambda pen, A, B, C: circumcircle(A, B, C), "@"),
    _locus("on_dia", "Xab", lambda pen, A, B: circle(midpoint(A, B), A), "aX bX @"),
    _locus("eqdistance", "Xabc", lambda pen, A, B, C: circle(A, radius=length(B, C)), "aX bc"),
    _locus("on_aline2", "Xabcde", lambda pen, *points: steps.circle_seeing(*points), "aX bX dc de"),
    _locus("eqangle3", "Xabdef", lambda pen, A, B, D, E, F: steps.circle_seeing(A, B, E, D, F), "aX bX de df"),
]

_SIDES = "ab bc ca"
_TOUCHED_SIDES = "bcX caY abZ"

_POINTS = [
    Definition("free", "A", steps.free_points),
    Definition("midpoint", "Xab", lambda pen, A, B: midpoint(A, B), "ab"),
    Definition("mirror", "Xab", lambda pen, A, B: reflect(A, B), "aX"),
    Definition("reflect", "Xabc", lambda pen, A, B, C: reflect(A, pen.line(B, C)), "aX bc"),
    Definition("foot", "Xabc", lambda pen, A, B, C: foot(A, pen.line(B, C)), "aX bcX"),
    Definition("shift", "Xbcd", lambda pen, B, C, D: steps.shifted(B, D, C), "bX cd"),
    Definition("parallelogram", "abcX", lambda pen, A, B, C: steps.shifted(A, B, C), "ab bc cX Xa"),
    Definition("psquare", "Xab", lambda pen, A, B: steps.quarter_turn(A, B, 1), "ab aX"),
    Definition("nsquare", "Xab", lambda pen, A, B: steps.quarter_turn(A, B, -1), "ab aX"),
    Definition("square", "abXY", steps.square, "ab bX XY Ya"),
    Definition("eq_triangle", "Xbc", steps.eq_triangle, "bc bX cX"),
    Definition("eqangle2", "Xabc", steps.eqangle2, "ab bc aX cX"),
    Definition("circle", "Xabc", lambda pen, *points: circumcenter(*points), "@Xa"),
    Definition("circumcenter", "Xabc", lambda pen, *points: circumcenter(*points), "@Xa"),
    Definition("orthocenter", "Xabc", lambda pen, *points: orthocenter(*points), f"{_SIDES} aX bX cX"),
    Definition("incenter", "Xabc", lambda pen, *points: incenter(*points), f"{_SIDES} aX bX cX"),
    Definition("excenter", "Xabc", lambda pen, *points: excenter(*points), f"{_SIDES} aX bX cX"),
    Definition(
        "incenter2",
        "XYZIabc",
        lambda pen, *points: steps.with_contacts(pen, incenter(*points), *points),
        f"{_TOUCHED_SIDES} @IX",
    ),
    Definition(
        "excenter2",
        "XYZIabc",
        lambda pen, *points: steps.with_contacts(pen, excenter(*points), *points),
        f"{_TOUCHED_SIDES} @IX",
    ),
    Definition(
        "centroid", "XYZIabc", lambda pen, *points: (*steps.midpoints(*points), centroid(*points)), f"{_SIDES} aX bY cZ"
    ),
    Definition("ninepoints", "XYZIabc", steps.ninepoints, f"{_SIDES} @IX"),
    Definition("trisegment", "XYab", steps.trisegment, "ab"),
    Definition("trisect", "XYabc", steps.trisect, f"{_SIDES} bX bY"),
    Definition("3peq", "XYZabc", steps.three_peq, "abX acY bcZ XY"),
    Definition("e5128", "XYabcd", steps.e5128, "abY XYd ad aX @cb"),
    Definition("tangent", "XYaob", steps.tangent, "aX aY @ob"),
    Definition("cc_tangent0", "XYoawb", steps.common_tangents, "XY @oa @wb"),
    Definition("cc_tangent", "XYZIoawb", steps.common_tangents, "XY ZI @oa @wb"),
    Definition("2l1c", "XYZIabco", steps.two_lines_one_circle, "acX bcY @oa @IX"),
]

_INTERSECTIONS = [
    Definition(
        "intersection_ll", "Xabcd", lambda pen, A, B, C, D: pen.common_point(pen.line(A, B), pen.line(C, D)), "abX cdX"
    ),
    Definition(
        "intersection_lp",
        "Xabcmn",
        lambda pen, A, B, C, M, N: pen.common_point(pen.line(A, B), parallel(pen.line(M, N), C)),
        "abX cX mn",
    ),
    Definition(
        "intersection_lt",
        "Xabcde",
        lambda pen, A, B, C, D, E: pen.common_point(pen.line(A, B), perpendicular(pen.line(D, E), C)),
        "abX cX de",
    ),
    Definition(
        "intersection_pp",
        "Xabcdef",
        lambda pen, A, B, C, D, E, F: pen.common_point(parallel(pen.line(B, C), A), parallel(pen.line(E, F), D)),
        "aX bc dX ef",
    ),
    Definition(
        "intersection_tt",
        "Xabcdef",
        lambda pen, A, B, C, D, E, F: pen.common_point(
            perpendicular(pen.line(B, C), A), perpendicular(pen.line(E, F), D)
        ),
        "aX bc dX ef",
    ),
    Definition(
        "intersection_lc", "Xaob", lambda pen, A, O, B: meet(pen.line(B, A), pen.circle(O, B), other_than=B), "abX @ob"
    ),
    Definition(
        "intersection_cc",
        "Xowa",
        lambda pen, O, W, A: meet(pen.circle(O, A), pen.circle(W, A), other_than=A),
        "@oa @wa",
    ),
]

DEFINITIONS = {definition.name: definition for definition in (*_SHAPES, *_LOCI, *_POINTS, *_INTERSECTIONS)}
