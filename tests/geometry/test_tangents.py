import pytest
from geometry.kit import Model, assert_line, close, each_conic, free, verdict, z

from geomorbit import (
    GeometryError,
    any_hyperbola,
    any_point,
    circle,
    conjugate_diameter,
    meet,
    normal,
    opposite_sides,
    point,
    point_on,
    polar,
    tangent,
    tangents,
    touches,
)


def crossing(model, s, t):
    """Where the tangents at two parameters meet."""
    p, u, q, v = model.at(s), model.slope(s), model.at(t), model.slope(t)
    return p + u * ((q - p) / v).imag / (u / v).imag


@each_conic()
def test_tangent_normal_and_polar_at_a_point(model):
    curve = model.make()
    for t in (0, 0.7, -1.1, 10.3):
        P = free(model.at(t))
        size = abs(model.vector(model.local(t) + 20j))
        assert_line(tangent(curve, P), z(P), model.slope(t), size)
        assert_line(polar(curve, P), z(P), model.slope(t), size)
        assert_line(normal(curve, P), z(P), 1j * model.slope(t), size)
        assert z(meet(tangent(curve, P), curve)) == close(z(P), size)


@each_conic()
@pytest.mark.parametrize(("s", "t"), [(0, 1.2), (-0.9, 10.4)])
def test_tangents_and_polar_from_outside(model, s, t):
    curve, T, size = model.make(), free(crossing(model, s, t)), abs(model.at(s) - model.at(t))
    contacts = sorted((z(meet(each, curve)) for each in tangents(curve, T)), key=lambda P: abs(P - model.at(s)))
    assert contacts == close([model.at(s), model.at(t)], size)
    assert_line(polar(curve, T), model.at(s), model.at(t) - model.at(s), size)


@each_conic("hyperbola")
def test_from_an_asymptote_one_tangent_is_that_asymptote(model):
    pair = tangents(model.make(), free(model.place(5 + 3j)))
    upright, slanted = sorted(pair, key=lambda each: -abs((complex(*each.direction.value) / model.vector(5 + 3j)).imag))
    assert_line(upright, model.place(5), model.vector(1j), model.size)
    assert_line(slanted, model.place(0), model.vector(5 + 3j), model.size)


def test_a_tangent_keeps_its_direction_in_every_admissible_figure():
    curve = any_hyperbola(2, 1.5)
    for each in tangents(curve, any_point(1, 0.2)):
        assert verdict(opposite_sides(*curve.foci, each)) == "proved"


def test_one_tangent_from_a_point_of_an_asymptote_touches():
    curve = any_hyperbola(2, 1.5)
    pair = tangents(curve, point_on(curve.asymptotes[0], near=(3, 2)))
    assert sorted(verdict(touches(each, curve)) for each in pair)[0] == "disproved"


@each_conic("circle", "ellipse", "hyperbola")
def test_the_conjugate_diameter_starts_counter_clockwise(model):
    curve = model.make()
    for t in (0, 0.7, 10.3):
        here = model.local(t)
        ratio = 1 if model.kind == "circle" else 5 / 3
        half = complex(here.imag * ratio * (1 if model.kind == "hyperbola" else -1), here.real / ratio)
        ends = conjugate_diameter(curve, free(model.at(t))).ends
        assert [z(P) for P in ends] == close([model.place(half), model.place(-half)], model.size)


@each_conic()
def test_no_tangent_from_inside(model):
    orbit, F = model.make(), free(model.place(model.c))
    with pytest.raises(GeometryError, match=r"F is inside the orbit.*Move it outside"):
        tangents(orbit, F)
    with pytest.raises(GeometryError, match=r"(?s)F is not on it.*tangents\("):
        tangent(orbit, F)


def test_other_refusals():
    ring, P_ = circle(point(0, 0), radius=5), point(3, 4)
    with pytest.raises(GeometryError, match=r"P′ is on ring.*Use tangent\(ring, P_\)"):
        tangents(ring, P_)
    with pytest.raises(GeometryError, match="at infinity"):
        polar(ring, ring.center)
    curve = any_hyperbola()
    with pytest.raises(GeometryError, match="is the centre of the curve"):
        tangents(curve, curve.center)
    with pytest.raises(GeometryError, match="no centre"):
        conjugate_diameter(Model("parabola", "free").make(), point(0, 0))
