import math

import pytest
from geometry.kit import close, corners, free, verdict

import geomorbit as g


@pytest.mark.parametrize("side", [1, -1])
def test_only_signed_measures_feel_a_mirror(side):
    A, B, C = free(0), free(4), free(3j * side)
    base, sharp = g.line(A, B), math.atan2(3, 4)
    unsigned = (g.length(B, C), g.distance(B, C), g.distance(C, base), g.area(A, B, C), g.angle(C, B, A))
    assert [q.value for q in unsigned] == close([5, 5, 3, 6, sharp])
    signed = (g.signed_distance(C, base), g.signed_area(A, B, C), g.signed_angle(C, B, A), g.cross(B - A, C - A))
    assert [side * q.value for q in signed] == close([3, 6, sharp, 12])
    assert g.dot(B - A, C - B).value == close(-16)


def test_an_angle_runs_from_zero_to_pi():
    A, O, B = free(-1), free(0), free(2)
    assert (g.angle(A, O, B).value, g.angle(O, A, B).value) == (math.pi, 0)
    assert verdict(g.angle(A, O, B) <= g.pi) == "proved"
    assert verdict(g.angle(A, O, B) + g.angle(O, B, A) + g.angle(B, A, O) == g.degrees(180)) == "proved"


def test_areas_of_polygons():
    dart = [free(place) for place in (0, 4, 1 + 1j, 4j)]
    assert g.area(*dart).value == g.area(g.polygon(*dart[::-1])).value == close(4)
    assert g.area(*map(free, (0, 2, 2j, 2 + 2j))).value == close(0)


@pytest.mark.parametrize(("x", "ratio"), [(1, 1 / 3), (6, -3), (-4, -0.5), (0, 0)])
def test_a_signed_ratio_is_positive_between(x, ratio):
    assert g.signed_ratio(free(0), free(x), free(4)).value == close(ratio)


def test_unsigned_measures_are_unsigned_in_claims():
    A, B, C = corners()
    assert verdict(2 * g.area(A, B, C) == g.length(A, B) * g.distance(C, g.line(A, B))) == "proved"
    assert verdict(g.area(A, B, C) == g.signed_area(A, B, C)) == "disproved"


@pytest.mark.parametrize(
    "formula",
    [
        lambda m, x: (1 - x) * 3 / (x + 0.5) - 2 / x + -x,
        lambda m, x: x**3 + x**-2 + x**0 + x**0.5 + x ** (2 / 3) + x**-1.25,
        lambda m, x: m.sqrt(x) + m.sin(x) * m.cos(x) - m.tan(x) + m.log(x) + abs(1 - x) * m.pi,
        lambda m, x: sum([x, x, 1]) * math.prod([x, 2]),
    ],
)
def test_arithmetic_agrees_with_floats(formula):
    assert formula(g, g.any_number(1.7)).value == close(formula(math, 1.7))


def test_roots_are_exact():
    x = g.any_number(2)
    assert verdict(g.sqrt(x**2) == abs(x)) == "proved"
    assert verdict(g.sqrt(x**2) == x) == "disproved"
    assert verdict((x ** (1 / 3)) ** 3 == x) == "proved"
    assert (g.any_number(-8) ** (1 / 3)).value == close(-2)


def test_a_format_shows_the_drawn_value():
    assert f"{g.sqrt(2)} is {g.sqrt(2):.3f}" == "√2 is 1.414"
