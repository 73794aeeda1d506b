import cmath
import math

import pytest
from geometry.kit import close, corners, free, z

import geomorbit as g
from geomorbit.scalar.arrays import evaluate


def test_a_polygon_has_its_vertices_and_sides_in_order():
    A, B, C = corners()
    for shape in (g.triangle(A, B, C), g.polygon(A, B, C)):
        assert shape.vertices == (A, B, C)
        assert [side.ends for side in shape.sides] == [(A, B), (B, C), (C, A)]


def test_an_arc_runs_counter_clockwise_and_meets_only_within_its_ends():
    O, P, Q = free(0), free(2), free(2j)
    ring, diagonal = g.circle(O, through=P), g.line(O, free(1 + 1j))
    assert z(g.meet(g.arc(ring, P, Q), diagonal)) == close(cmath.rect(2, math.pi / 4))
    assert z(g.meet(g.arc(ring, Q, P), diagonal)) == close(-cmath.rect(2, math.pi / 4))
    assert g.area(g.sector(ring, O, P, Q)).value == close(math.pi)
    assert g.area(g.conic_segment(ring, Q, P)).value == close(3 * math.pi + 2)


def test_an_arc_of_an_open_curve_is_its_finite_part_either_way():
    curve = g.any_parabola(1)
    P, Q = g.point_on(curve, near=(1, 2)), g.point_on(curve, near=(4, -4))
    for part in (g.arc(curve, P, Q), g.arc(curve, Q, P)):
        assert [z(X) for X in g.intersections(part, g.line(free(2.25), free(2.25 + 1j)))] == close([2.25 - 3j], 100)


def test_no_arc_joins_two_branches():
    curve = g.any_hyperbola()
    with pytest.raises(g.GeometryError, match="opposite branches"):
        g.arc(curve, *curve.vertices)


def test_a_locus_follows_its_mover():
    P = g.point_on(g.circle(free(0), radius=2))
    path = g.locus(g.midpoint(P, free(6)), P)
    xs, ys = evaluate([path.traced.at.x, path.traced.at.y], {path.driver: [0, 1, 2, 4]})
    assert xs + 1j * ys == close([3 + cmath.rect(1, turn) for turn in (0, 1, 2, 4)])


def test_a_locus_knows_where_its_point_does_not_exist():
    t = g.any_number(2)
    path = g.locus(g.point(t, g.sqrt(t - 1)), t)
    assert [list(margin >= 0) for margin in evaluate(path.margins, {path.driver: [0, 3]})] == [[False, True]]
