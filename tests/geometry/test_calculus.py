import math

import pytest
from geometry.kit import Model, close, free, verdict, z

import geomorbit as g

CONICS = [
    Model(*made.split(), 1 - 2j, 0.4) for made in ("circle free", "ellipse foci", "hyperbola free", "parabola free")
]
each_kind = pytest.mark.parametrize("model", [*CONICS, Model("ellipse", "points", 3j, 0.2)], ids=str)


def test_a_limit_of_a_number():
    x, a = g.any_number(0.5), g.any_number(3)
    slope = g.limit((x**2 - a**2) / (x - a), x, to=a)
    assert slope.value == close(6)
    assert (verdict(slope == 2 * a), verdict(slope == a)) == ("proved", "disproved")


def test_a_limit_is_two_sided_except_at_the_end_of_a_range():
    x, positive = g.any_number(0.5), g.any_number(0.5, above=0)
    assert verdict(g.limit(abs(x) / x, x, to=0) == 1) == "disproved"
    assert verdict(g.limit(abs(positive) / positive, positive, to=0) == 1) == "proved"
    A, B = free(0), free(2 + 1j)
    for track, expected in ((g.segment(A, B), "proved"), (g.line(A, B), "disproved")):
        Q = g.point_on(track)
        assert verdict(g.limit(g.dot(Q - A, B - A) / g.length(A, Q), Q, to=A) == g.length(A, B)) == expected


def test_a_limit_along_a_circle():
    ring = g.circle(free(0), through=free(2))
    P, Q = g.point_on(ring), g.point_on(ring, near=(0, 2))
    bend = g.limit(g.length(P, Q) ** 2 / g.distance(Q, g.tangent(ring, P)), Q, to=P)
    assert bend.value == close(4)
    assert verdict(bend == 2 * ring.radius) == "proved"


def test_derivatives_by_a_number():
    t = g.any_number(2)
    assert verdict(g.derivative(g.derivative(t**3, t), t) == 6 * t) == "proved"
    assert z(g.derivative(g.point(t**2, g.sin(t)), t)) == close(complex(4, math.cos(2)))
    assert g.derivative(5, t).value == 0


@each_kind
def test_the_derivative_along_a_curve_is_its_slope(model):
    P, slope = g.point_on(model.make(), near=free(model.at(0.7))), model.slope(0.7)
    assert g.derivative(P.y, P.x, along=P).value == close(slope.imag / slope.real, within=1e-7)


@each_kind
@pytest.mark.parametrize("rate", [1.5, -1.5])
def test_motion_about_a_focus(model, rate):
    curve, S = model.make(), free(model.place(model.c))
    P = g.point_on(curve, near=free(model.at(0.7)))
    v, radius = z(g.velocity(P, S, rate)), z(P) - z(S)
    assert (v / model.slope(0.7)).imag == close(0, within=1e-7)
    assert (radius.conjugate() * v).imag == close(2 * rate)
    pull = -8 * rate**2 / curve.latus_rectum.value * radius / abs(radius) ** 3
    assert z(g.acceleration(P, S, rate)) == close(pull)
    assert g.time_derivative(g.length(S, P) ** 2, P, S, rate).value == close(2 * (radius.conjugate() * v).real)


def test_a_constant_areal_rate_needs_a_central_force():
    orbit = g.any_ellipse()
    P, O = g.point_on(orbit), free(1 + 0.5j)
    pull = g.acceleration(P, O, g.any_number(1, above=0))
    assert verdict(g.cross(pull, P - O) == 0) == "proved"
    assert verdict(g.cross(pull, P - orbit.center) == 0) == "disproved"
