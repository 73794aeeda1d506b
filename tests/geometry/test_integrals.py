"""Curved areas, against fine polygons and as exact claims."""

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
    if curve.kind in ("circle", "ellipse"):
        end = start + (end - start) % (2 * np.pi)
    for last in (end, end - 2 * np.pi):
        x, y = evaluate([P.at.x, P.at.y], {P.params[0]: np.linspace(start, last, 40001)})
        if curve.kind not in ("circle", "ellipse") or (x - x[0])[:-1] @ np.diff(y) > (y - y[0])[:-1] @ np.diff(x):
            break
    x, y = x - apex.value[0], y - apex.value[1]
    return abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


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
