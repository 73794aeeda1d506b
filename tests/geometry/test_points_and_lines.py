import cmath

import pytest
from geometry.kit import assert_line, close, corners, free, heading, verdict, z

import geomorbit as g


def test_a_free_point_is_anywhere_and_a_fixed_one_is_not():
    assert verdict(g.point(1, 2).y == 2) == "proved"
    assert verdict(g.any_point(1, 2).y == 2) == "disproved"
    t = g.any_number(3)
    P = g.point(t, t**2)
    assert P.value == (3, 9)
    assert verdict(P.y == P.x**2) == "proved"


def test_a_free_number_keeps_strictly_within_its_bounds():
    x = g.any_number(1, above=0)
    y = g.any_number(0.5, above=0, below=x)
    assert verdict((y > 0) & (y < x)) == "proved"
    assert verdict(y < 1) == "disproved"


def test_vectors():
    A, B, C = corners()
    u, v = B - A, g.vector(A, C)
    a, b, c = map(z, (A, B, C))
    assert z(u + v) == close(b + c - 2 * a)
    assert z(sum([u, v, -u])) == close(c - a)
    assert z(C + 2 * u - v / 4) == close(c + 2 * (b - a) - (c - a) / 4)
    assert z(C - (u - v)) == close(2 * c - b)
    assert [q.value for q in (u.x, u.y, u.length, abs(u), g.length(u))] == close([4, 0.3, *[abs(b)] * 3])
    assert (u.at(C).value, u.at(C).tail.value) == (u.value, C.value)
    assert verdict(g.coincide(A + u / 2, g.midpoint(A, B))) == "proved"


@pytest.mark.parametrize("turn", [1, 1j, -1, cmath.rect(1, 2.2)])
@pytest.mark.parametrize("size", [1e-9, 1, 1e9])
def test_lines_at_any_slope_and_size(turn, size):
    a, b, c = (place * turn * size for place in (1 + 1j, 5 + 1j, 4 + 5j))
    A, B, C = map(free, (a, b, c))
    for joining in (g.line(A, B), g.ray(A, B), g.segment(A, B)):
        assert_line(joining, b, turn, size)
        assert_line(g.parallel(joining, C), c, turn, size)
        assert_line(g.perpendicular(joining, C), c, 1j * turn, size)
        assert z(g.foot(C, joining)) == close((4 + 1j) * turn * size, size)
    assert_line(g.perpendicular(B - A, C), c, 1j * turn, size)
    assert_line(g.perpendicular_bisector(A, B), (a + b) / 2, 1j * turn, size)
    assert_line(g.bisector(B, A, C), a, (2 + 1j) * turn, size)
    assert_line(g.bisector(B, A, C, external=True), a, (2j - 1) * turn, size)


def test_the_bisector_of_a_straight_or_a_zero_angle():
    A, O, B = free(-1), free(0), free(3)
    assert_line(g.bisector(A, O, B), 0, 1j)
    assert_line(g.bisector(O, A, B), 0, 1)


def test_a_foot_may_fall_beyond_a_segment():
    assert z(g.foot(free(7 + 2j), g.segment(free(0), free(1)))) == close(7)


def test_a_segment_keeps_its_ends_and_a_ray_its_sense():
    A, B = free(0), free(3 + 4j)
    joined = g.segment(A, B)
    assert joined.ends == (A, B)
    assert joined.length.value == g.length(joined).value == 5
    assert heading(g.ray(B, A)) == close(-0.6 - 0.8j)


@pytest.mark.parametrize(
    ("make", "ahead", "within"),
    [(g.line, "disproved", "disproved"), (g.ray, "proved", "disproved"), (g.segment, "proved", "proved")],
)
def test_a_free_point_keeps_within_the_ends(make, ahead, within):
    A, B, _ = corners()
    P = g.point_on(make(A, B))
    assert verdict(g.dot(P - A, B - A) >= 0) == ahead
    assert verdict(g.between(A, P, B)) == within
