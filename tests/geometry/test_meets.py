import cmath
import math
import re

import numpy as np
import pytest
from geometry.kit import close, corners, each_conic, free, verdict, xy, z

from geomorbit import (
    ArgumentError,
    GeometryError,
    any_point,
    circle,
    intersections,
    length,
    line,
    meet,
    point,
    point_on,
    ray,
    segment,
    tangent,
)
from geomorbit.scalar.arrays import evaluate


def test_two_lines_one_of_them_vertical():
    assert z(meet(line(point(2, 0), point(2, 1)), line(point(0, 1), point(1, 3)))) == 2 + 5j


@each_conic()
@pytest.mark.parametrize(("s", "t"), [(-0.7, 0.7), (0, 10.4)])
def test_a_chord(model, s, t):
    curve, P, Q = model.make(), free(model.at(s)), free(model.at(t))
    chord, size = line(P, Q), abs(z(P) - z(Q))
    assert z(meet(chord, curve, other_than=P)) == close(z(Q), size)
    assert z(meet(curve, chord, other_than=Q)) == close(z(P), size)
    assert z(meet(chord, curve, near=xy(0.6 * z(P) + 0.4 * z(Q)))) == close(z(P), size)
    middle = free((z(P) + z(Q)) / 2)
    assert z(meet(ray(middle, Q), curve)) == close(z(Q), size)
    assert z(meet(segment(middle, P), curve)) == close(z(P), size)
    with pytest.raises(GeometryError, match="twice"):
        meet(chord, curve)
    with pytest.raises(GeometryError, match="only when produced"):
        meet(segment(middle, free(0.6 * z(P) + 0.4 * z(Q))), curve)


@each_conic("parabola", "hyperbola")
def test_a_line_towards_infinity_meets_once(model):
    curve, P, way = model.make(), model.at(0.6), model.vector(1 if model.kind == "parabola" else 5 - 3j)
    for sense in (1, -1):
        straight = line(free(P + way), free(P + way + sense * 2 * way))
        assert z(meet(straight, curve)) == close(P, model.size)
    with pytest.raises(GeometryError, match="only at"):
        meet(straight, curve, other_than=free(P))


@each_conic("hyperbola")
def test_an_asymptote_meets_nowhere(model):
    curve = model.make()
    assert [intersections(each, curve) for each in curve.asymptotes] == [(), ()]


@each_conic()
def test_a_tangent_has_no_other_point_and_a_far_line_none(model):
    curve = model.make()
    P = point_on(curve)
    with pytest.raises(GeometryError, match="only at P"):
        meet(tangent(curve, P), curve, other_than=P)
    x = -1 if model.kind in ("parabola", "hyperbola") else 6
    with pytest.raises(GeometryError, match=r"does not meet the curve.*Move"):
        meet(line(free(model.place(x)), free(model.place(x + 1j))), curve)


def test_two_circles():
    O, P = point(0, 0), point(3, 4)
    ring, other = circle(O, through=P), circle(point(6, 0), radius=5)
    assert [z(X) for X in intersections(ring, other)] == close([3 - 4j, 3 + 4j])
    assert z(meet(ring, other, other_than=P)) == close(3 - 4j)
    assert z(meet(ring, circle(point(0, 7), radius=2))) == close(5j)
    assert z(meet(ring, circle(point(0, 3), radius=2))) == close(5j)
    assert intersections(ring, circle(O, radius=1)) == intersections(ring, circle(point(1, 0), radius=1)) == ()
    with pytest.raises(GeometryError, match="same circle"):
        meet(ring, circle(O, radius=5))


def test_the_choice_follows_the_figure_through_a_full_turn():
    A, B = any_point(0, 0), any_point(1, 0)
    apex = meet(circle(A, through=B), circle(B, through=A), near=(0.5, 1))
    turn = np.exp(1j * np.linspace(0, math.tau, 50))
    x, y = evaluate([apex.at.x, apex.at.y], dict(zip(B.params, (turn.real, turn.imag), strict=True)))
    assert x + 1j * y == close(turn * cmath.rect(1, math.pi / 3))


def test_an_extent_is_a_condition_of_the_claim():
    A, B, C = corners()
    X = meet(segment(A, any_point(3, 3)), segment(B, C))
    assert verdict(length(B, X) + length(X, C) == length(B, C)) == "proved"


def test_an_ambiguous_meet_shows_both_and_the_cure():
    orbit, P_, Q = circle(point(0, 0), radius=5), point(-3, 4), point(0, 4)
    with pytest.raises(GeometryError) as caught:
        meet(line(P_, Q), orbit)
    assert caught.value.message == (
        "line(P′, Q) meets the orbit twice, at (-3.00, 4.00) and (3.00, 4.00).\n"
        "Choose one: meet(..., near=(-3.0, 4.0)) or meet(..., other_than=P_)."
    )
    with pytest.raises(GeometryError, match="equally far"):
        meet(line(P_, Q), orbit, near=(0, 0))


@pytest.mark.parametrize(("radius", "offset"), [(1e-12, 0), (0.001, 7), (1e9, 0)])
def test_the_suggested_place_works_at_any_size(radius, offset):
    ring = circle(point(offset, 0), radius=radius)
    across = line(ring.center, point(offset + radius, 0))
    with pytest.raises(GeometryError) as caught:
        meet(across, ring)
    place = tuple(map(float, re.search(r"near=\((.*?), (.*?)\)", caught.value.message).groups()))
    assert z(meet(across, ring, near=place)) == close(offset - radius, radius, 1e-6)


def test_lines_that_do_not_cross():
    A, B, C = point(0, 0), point(1, 0), point(0, 1)
    base = line(A, B)
    with pytest.raises(GeometryError, match=r"base and line\(C, \(1, 1\)\) are parallel"):
        meet(base, line(C, point(1, 1)))
    with pytest.raises(GeometryError, match="are the same line"):
        meet(base, line(B, A))
    with pytest.raises(GeometryError, match="only at A"):
        meet(base, line(A, C), other_than=A)


def test_other_than_needs_a_common_point():
    ring, across = circle(point(0, 0), radius=1), line(point(0, 0), point(1, 0))
    with pytest.raises(GeometryError, match="Use near="):
        meet(across, ring, other_than=point(0, 1))
    with pytest.raises(ArgumentError, match=r"write near=\(1, 0\)"):
        meet(across, ring, other_than=(1, 0))
