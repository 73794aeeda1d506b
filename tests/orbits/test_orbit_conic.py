"""An orbit and its positions, as objects of a construction."""

import math

import numpy as np
import pytest

import geomorbit as g
from geomorbit.orbits import Orbit, orbit_from_two_positions

KINDS = {0: "circle", 1e-9: "ellipse", 0.093412: "ellipse", 0.9999: "ellipse", 1: "parabola", 1.7: "hyperbola"}


def verdicts(*statements):
    figure = g.Construction("Orbit")
    for statement in statements:
        figure.claim(statement)
    return [result.verdict for result in figure.check()]


@pytest.mark.parametrize("e", KINDS)
def test_a_position_lies_exactly_on_the_conic(e):
    orbit = Orbit(q=0.7, e=e, perihelion_time=12.5, perihelion_longitude=2.2)
    path, P = orbit.conic(), orbit.point_at(-83.25)
    beside = Orbit(q=0.700000000001, e=e, perihelion_time=12.5, perihelion_longitude=2.2).point_at(-83.25)
    assert path.kind == KINDS[e]
    assert path is orbit.conic()
    assert verdicts(g.lies_on(P, path), g.touches(g.tangent(path, P), path)) == ["proved", "proved"]
    assert verdicts(g.lies_on(beside, path)) == ["disproved"]


@pytest.mark.parametrize("e", KINDS)
def test_points_are_at_the_positions_and_sweep_area_at_the_areal_rate(e):
    random = np.random.default_rng(3)
    for longitude, t in random.uniform((-7, -300), (7, 300), (10, 2)):
        orbit = Orbit(q=1.1, e=e, perihelion_longitude=longitude)
        P, Q = orbit.point_at(t), orbit.point_at(t + 40)
        assert P.value == pytest.approx(orbit.position(t), abs=1e-12)
        swept = g.area(g.sector(orbit.conic(), g.point(0, 0), P, Q))
        assert swept.value == pytest.approx(40 * orbit.areal_rate, rel=1e-6)


def test_the_conic_has_the_size_that_was_given():
    ellipse, hyperbola = Orbit(a=[1.523662, -3.1], e=[0.093412, 1.3])[0].conic(), Orbit(a=-3.1, e=1.3).conic()
    parabola = Orbit(q=0.3, e=1, perihelion_longitude=math.pi / 2).conic()
    claims = ellipse.a == 1.523662, ellipse.eccentricity == 0.093412, hyperbola.a == 3.1
    assert set(verdicts(*claims, g.coincide(parabola.vertex, g.point(0, 0.3)))) == {"proved"}


def test_an_orbit_from_two_positions_passes_through_them():
    orbit = orbit_from_two_positions(1.0, 1.5, 1.2, 100)
    S, P, Q = g.point(0, 0), orbit.point_at(0), orbit.point_at(100)
    assert (g.length(S, P).value, g.length(S, Q).value, g.angle(P, S, Q).value) == pytest.approx((1, 1.5, 1.2))
    assert verdicts(g.lies_on(Q, orbit.conic())) == ["proved"]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: Orbit(p=1, e=[0.1, 0.2]).conic(), "pick one"),
        (lambda: Orbit(p=1, e=0.1).point_at([1, 2]), "single time"),
        (lambda: Orbit(p=1, e=0.1).point_at(math.nan), "t must be"),
        (lambda: Orbit(p=1, e=2).point_at(1e15), "almost radially"),
        (lambda: Orbit(a=1, e=1 - 1e-14).point_at(100), "almost radially"),
    ],
)
def test_bad_input(call, words):
    with pytest.raises(ValueError, match=words):
        call()
