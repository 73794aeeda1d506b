"""Curved areas, against fine polygons and as exact claims."""

import sys

import numpy as np
import pytest

import geomorbit as g
from geomorbit.scalar.arrays import evaluate

CONICS = {
    "circle": lambda: g.circle(g.any_point(1, 2), g.any_point(3, 1)),
    "ellipse": lambda: g.any_ellipse(5, 3, (1, -1), 0.4),
    "mirrored ellipse": lambda: g.reflect(g.any_ellipse(5, 3), g.line(g.point(0, 1), g.point(2, 2))),
    "parabola": lambda: g.any_parabola(0.7, (1, 1), 2.0),
    "hyperbola": lambda: g.any_hyperbola(2, 1.5, (1, 0), 0.3),
    "focal ellipse": lambda: g.conic(g.any_point(0, 0), g.line(g.point(3, 0), g.point(2, 5)), 0.6),
    "five points": lambda: g.conic_through(*(g.any_point(*p) for p in [(3, 0), (2, 2), (-1, 2), (-3, 0), (0, -2)])),
}


def polygon_area(curve, apex, P, Q):
    start, end = P.params[0].value, Q.params[0].value
    closed = curve.kind in ("circle", "ellipse")
    end = start + (end - start) % (2 * np.pi) if closed else end
    # A parameter may run either way round, and the arc is the one that goes counter-clockwise.
    for last in (end, end - 2 * np.pi):
        x, y = evaluate([P.at.x, P.at.y], {P.params[0]: np.linspace(start, last, 8001)})
        if not closed or fan(x + 1j * y, P) > 0:
            break
    return abs(fan(x + 1j * y, apex))


def fan(places, apex):
    spokes = places - complex(*apex.value)
    return (spokes[:-1].conj() * spokes[1:]).imag.sum() / 2


@pytest.mark.parametrize("name", CONICS)
def test_sectors_and_segments_agree_with_fine_polygons(name):
    random, curve, measured = np.random.default_rng(4), CONICS[name](), 0
    for _ in range(16):
        P, Q = (g.point_on(curve, near=tuple(random.uniform(-6, 6, 2))) for _ in range(2))
        if name == "hyperbola" and P.params[0].value * Q.params[0].value < 0:
            continue
        apexes = [g.any_point(*random.uniform(-6, 6, 2)), g.point_on(curve), P]
        apexes += [curve.focus] if name == "parabola" else [curve.center, *curve.foci]
        for apex in apexes:
            wanted = polygon_area(curve, apex, P, Q)
            assert g.area(g.sector(curve, apex, P, Q)).value == pytest.approx(wanted, rel=1e-5, abs=1e-6)
        assert g.area(g.conic_segment(curve, P, Q)).value == pytest.approx(polygon_area(curve, P, P, Q), rel=1e-5)
        measured += 1
    assert measured >= 4


def verdict(statement):
    figure = g.Construction("Area")
    figure.claim(statement)
    return figure.check()[0].verdict


def test_the_area_of_an_ellipse_and_of_a_circle():
    ellipse, circle = g.any_ellipse(), CONICS["circle"]()
    assert verdict(g.area(ellipse) == g.pi * ellipse.a * ellipse.b) == "proved"
    assert verdict(g.area(ellipse) == g.pi * ellipse.a**2) == "disproved"
    assert verdict(g.area(circle) == g.pi * circle.radius**2) == "proved"


def test_the_two_segments_on_a_chord_fill_the_ellipse():
    ellipse = g.any_ellipse()
    P, Q = g.point_on(ellipse, near=(4, 2)), g.point_on(ellipse, near=(-3, 2))
    first, second = g.area(g.conic_segment(ellipse, P, Q)), g.area(g.conic_segment(ellipse, Q, P))
    assert verdict(first + second == g.area(ellipse)) == "proved"
    assert verdict(first < second) == "disproved"


def test_a_focal_sector_gives_keplers_equation_over_the_whole_turn():
    ellipse, E = g.any_ellipse(), g.any_number(1, above=0, below=2 * g.pi)
    swept = g.area(g.sector(ellipse, ellipse.foci[1], ellipse.vertices[1], ellipse.point_at(E)))
    assert verdict(swept == ellipse.a * ellipse.b * (E - ellipse.eccentricity * g.sin(E)) / 2) == "proved"


def test_a_parabolic_segment_is_two_thirds_of_the_triangle_of_its_tangents():
    parabola = g.any_parabola()
    P, Q = g.point_on(parabola, near=(1, 2)), g.point_on(parabola, near=(2, -3))
    T = g.meet(g.tangent(parabola, P), g.tangent(parabola, Q))
    assert verdict(3 * g.area(g.conic_segment(parabola, P, Q)) == 2 * g.area(P, Q, T)) == "proved"


@pytest.mark.parametrize("name", ["parabola", "hyperbola"])
def test_an_open_conic_has_no_area(name):
    with pytest.raises(g.GeometryError, match="encloses no area"):
        g.area(CONICS[name]())


def test_the_area_of_a_hyperbolic_sector_is_a_logarithm():
    hyperbola = g.any_hyperbola()
    P = g.point_on(hyperbola, near=(4, 3))
    x, y = hyperbola.coordinates(P)
    a, b = hyperbola.a, hyperbola.b
    figure = g.Construction("Area")
    figure.assume(y > 0)
    figure.claim(
        g.area(g.sector(hyperbola, hyperbola.center, hyperbola.vertices[1], P)) == a * b * g.log(x / a + y / b) / 2
    )
    assert figure.check()[0].verdict == "proved"


# Each gives the integrand, the bounds and the value, from the variable and a free positive number.
INTEGRALS = {
    "polynomial": lambda t, k: (3 * t**2 + k, 0, k, k**3 + k**2),
    "constant": lambda t, k: (k, 1, 3, 2 * k),
    "backwards": lambda t, k: (t, k, 0, -(k**2) / 2),
    "logarithm": lambda t, k: (1 / t, 1, k, g.log(k)),
    "negative side": lambda t, k: (1 / t, -k, -1, -g.log(k)),
    "wave": lambda t, k: (g.sin(t) ** 2, 0, 2 * g.pi, g.pi),
    "frequency": lambda t, k: (g.cos(k * t), 0, g.pi / (2 * k), 1 / k),
    "arctangent": lambda t, k: (1 / (k**2 + t**2), 0, k, g.pi / (4 * k)),
    "half disc": lambda t, k: (g.sqrt(k**2 - t**2), -k, k, g.pi * k**2 / 2),
    "size": lambda t, k: (abs(g.sin(t)), 0, g.pi, 2),
    "secant": lambda t, k: (1 / g.cos(t) ** 2, 0, g.pi / 4, 1),
    "root": lambda t, k: (g.sqrt(t), 0, k**2, 2 * k**3 / 3),
    "arc length": lambda t, k: (g.sqrt(1 + t**2), 0, 1, (g.sqrt(2) + g.log(1 + g.sqrt(2))) / 2),
}


@pytest.mark.parametrize("name", INTEGRALS)
def test_integrals_are_exact(name):
    t, k = g.any_number(0.4), g.any_number(1.5, above=0)
    integrand, lower, upper, value = INTEGRALS[name](t, k)
    found = g.integral(integrand, t, lower, upper)
    assert verdict(found == 2 * value) == "disproved"
    assert verdict(found == value) == "proved"
    assert (found - value).value == pytest.approx(0, abs=1e-12)


REFUSED = {
    "pole": (lambda t: (1 / t**2, -1, 1), "not surely defined"),
    "cancelled pole": (lambda t: (t / t, -1, 1), "not surely defined"),
    "two poles": (lambda t: (1 / (t**2 - 1), -2, 2), "not surely defined"),
    "poles of a wave": (lambda t: (1 / g.cos(t) ** 2, 0, 2 * g.pi), "not surely defined"),
    "corner": (lambda t: (abs(t), -1, 2), "not surely defined"),
    "outside a root": (lambda t: (g.sqrt(1 - t**2), 0, 2), "not surely defined"),
    "jump of the half tangent": (lambda t: (1 / (2 + g.cos(t)), 0, 2 * g.pi), "antiderivative"),
    "not elementary": (lambda t: (g.sin(t) / t, 1, 2), "no antiderivative"),
    "cube root": (lambda t: (t ** (1 / 3), 1, 2), "not a square root"),
    "huge": (lambda t: (((1 + t / 10**9) ** 1000) ** 1000, 0, 1), "limit"),
    "moving bound": (lambda t: (t, 0, 2 * t), "must not depend"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_doubtful_integral_is_refused(name):
    t = g.any_number(0.4)
    make, words = REFUSED[name]
    integrand, lower, upper = make(t)
    with pytest.raises(g.GeometryError, match=words):
        g.integral(integrand, t, lower, upper)


def test_an_integral_does_not_exist_where_a_pole_enters_its_interval():
    with g.Construction("Pole") as figure:
        t, k = g.any_number(0.4), g.any_number(2)
        figure.claim(g.integral(1 / (t - k) ** 2, t, 0, 1) > 0)
    (result,) = figure.check()
    assert result.verdict == "proved"
    assert any("k" in condition and "> 0" in condition for condition in result.conditions)
    assert not any(free.startswith("t") for free in result.free)


def test_conditions_hold_only_where_the_expression_keeps_its_sign():
    random, t, (p, q) = np.random.default_rng(1), g.any_number(0.4), (g.any_number(0.3), g.any_number(0.9))
    k = g.any_number(2)
    for divisor in (t + k, t**2 - k, g.cos(t) ** 2, (t + k) * (t + 3)):
        found = g.integral(1 / divisor, t, p, q)
        values = {number.params[0]: random.uniform(-4, 4, 300) for number in (p, q, k)}
        margins = evaluate([c.atom.left - c.atom.right for c in found.conditions], values)
        admitted = np.all(
            [m != 0 if c.atom.relation == "!=" else m > 0 for c, m in zip(found.conditions, margins, strict=True)],
            axis=0,
        )
        grid = np.linspace(values[p.params[0]], values[q.params[0]], 2001)
        heights = 1 / evaluate([divisor.scalar], {**values, t.params[0]: grid})[0]
        sums = ((heights[1:] + heights[:-1]) * np.diff(grid, axis=0)).sum(axis=0) / 2
        assert admitted.sum() > 10
        assert evaluate([found.scalar], values)[0][admitted] == pytest.approx(sums[admitted], rel=0.05)


def test_sympy_is_stopped_at_the_time_limit(monkeypatch):
    monkeypatch.setattr("geomorbit.scalar.antiderivatives.MAX_SECONDS", 0.05)
    t, tracer = g.any_number(0.4), sys.gettrace()
    with pytest.raises(g.GeometryError, match="seconds"):
        g.integral(g.sin(g.sqrt(1 + t**4)) ** 5 * g.log(2 + t**2), t, 0, 1)
    assert sys.gettrace() is tracer


def test_the_variable_must_be_a_free_number():
    t = g.any_number(0.4)
    for variable in (2 * t, g.point_on(g.any_ellipse()), 1):
        with pytest.raises(g.ArgumentError):
            g.integral(t, variable, 0, 1)
