import math

import pytest
from geometry.kit import Model, assert_line, close, each_conic, free, verdict, z

from geomorbit import (
    GeometryError,
    GeomorbitError,
    any_ellipse,
    any_hyperbola,
    any_number,
    any_parabola,
    any_point,
    circle,
    coincide,
    conic,
    conic_through,
    degrees,
    ellipse,
    hyperbola,
    inside,
    is_perpendicular,
    length,
    line,
    outside,
    point,
    point_on,
)


@each_conic("ellipse", "hyperbola")
def test_measures_of_a_central_conic(model):
    curve, size = model.make(), model.size
    assert curve.kind == model.kind
    assert [curve.a.value, curve.b.value, curve.c.value] == close([5 * size, 3 * size, model.c * size], size)
    assert curve.eccentricity.value == close(model.c / 5)
    assert curve.latus_rectum.value == close(18 / 5 * size, size)
    assert z(curve.center) == close(model.place(0), size)


@each_conic("ellipse", "hyperbola")
def test_pairs_come_left_then_right_and_top_then_bottom(model):
    curve, size = model.make(), model.size
    for pair, first in ((curve.foci, -model.c), (curve.vertices, -5), (curve.covertices, 3j)):
        assert [z(P) for P in pair] == close([model.place(first), model.place(-first)], size)
    for directrix, x in zip(curve.directrices, (-25 / model.c, 25 / model.c), strict=True):
        assert_line(directrix, model.place(x), model.vector(1j), size)
    assert_line(curve.axis, model.place(0), model.vector(1), size)


@pytest.mark.parametrize("make", [any_ellipse, any_hyperbola])
def test_a_tilt_carries_the_order_round(make):
    assert [z(V) for V in make(5, 3, tilt=degrees(180)).vertices] == close([5, -5])


@each_conic("hyperbola")
def test_asymptotes_rise_then_fall(model):
    for asymptote, slope in zip(model.make().asymptotes, (5 + 3j, 5 - 3j), strict=True):
        assert_line(asymptote, model.place(0), model.vector(slope), model.size)


@each_conic("parabola")
def test_parts_of_a_parabola(model):
    curve, size = model.make(), model.size
    assert [z(curve.focus), z(curve.vertex)] == close([model.place(2), model.place(0)], size)
    assert [curve.latus_rectum.value, curve.focal_length.value] == close([8 * size, 2 * size], size)
    assert curve.eccentricity.value == 1
    assert_line(curve.directrix, model.place(-2), model.vector(1j), size)
    assert_line(curve.axis, model.place(0), model.vector(1), size)


@each_conic("circle")
def test_parts_of_a_circle(model):
    ring, size = model.make(), model.size
    assert [z(P) for P in (ring.center, *ring.foci)] == close([model.place(0)] * 3, size)
    assert [each.value for each in (ring.radius, ring.a, ring.b, ring.latus_rectum / 2)] == close([5 * size] * 4, size)
    assert ring.eccentricity.value == 0


@each_conic("ellipse", "hyperbola", "parabola")
def test_coordinates_in_the_conics_own_frame(model):
    x, y = model.make().coordinates(free(model.place(1 - 2j)))
    assert complex(x.value, y.value) == close((1 - 2j) * model.size, model.size)


@each_conic("ellipse")
def test_eccentric_anomaly(model):
    curve = model.make()
    assert z(curve.point_at(2.5)) == close(model.at(2.5), model.size)
    assert curve.eccentric_anomaly(free(model.at(-2))).value == close(-2)


@each_conic()
def test_the_inside_is_the_side_of_a_focus(model):
    curve, beyond = model.make(), free(model.place(1 + 20j))
    for statement in (inside(free(model.place(model.c)), curve), outside(beyond, curve)):
        (atom,) = statement.atoms
        assert atom.left.value > atom.right.value


def test_parts_are_the_same_objects_each_time():
    S, H = any_point(1, 0), any_point(-1, 0)
    oval = ellipse(S, H, through=any_point(0, 2))
    assert oval.foci == (H, S)
    assert oval.center is oval.center
    assert oval.a is oval.a


@pytest.mark.parametrize(
    ("kind", "maker", "part", "offer"),
    [
        ("ellipse", "free", "focus", ".foci"),
        ("ellipse", "points", "directrix", ".directrices"),
        ("ellipse", "foci", "radius", ".a, .b"),
        ("ellipse", "free", "asymptotes", "only a hyperbola"),
        ("hyperbola", "free", "vertex", ".vertices"),
        ("circle", "free", "focus", ".center"),
        ("circle", "free", "directrices", "no directrices"),
        *(("parabola", maker, part, ".focus") for maker in ("free", "points") for part in ("center", "a", "foci")),
    ],
)
def test_a_missing_part_says_what_there_is(kind, maker, part, offer):
    curve = Model(kind, maker).make()
    with pytest.raises(GeomorbitError, match=r"test_conics\.py:\d+: curve is") as caught:
        getattr(curve, part)
    assert offer in caught.value.message


def test_five_points_of_a_circle_have_a_centre_but_no_axes():
    curve = conic_through(*(point(x, y) for x, y in ((5, 0), (3, 4), (0, 5), (-4, 3), (0, -5))))
    assert (z(curve.center), curve.a.value) == close((0, 5))
    for part in ("foci", "vertices", "axis", "directrices"):
        with pytest.raises(GeometryError, match="curve is a circle in the figure"):
            getattr(curve, part)


def test_five_points_of_a_parabola_give_its_focus_back():
    curve = any_parabola(1, tilt=0.3)
    again = conic_through(*(point_on(curve, near=(y * y / 4, y)) for y in (-3, -1, 0.5, 2, 4)))
    assert verdict(coincide(again.focus, curve.focus)) == "proved"
    assert verdict(again.latus_rectum == curve.latus_rectum) == "proved"


def test_a_conic_that_is_a_parabola_only_as_drawn_is_no_ground_for_a_proof():
    curve = Model("parabola", "points").make()
    with pytest.raises(GeometryError, match="is a parabola"):
        verdict(curve.eccentricity == 1)


def test_asymptotes_of_five_points_are_proved_about():
    curve = conic_through(*(point(x, 1 / x) for x in (1, 2, 4, -1, -5)))
    assert verdict(is_perpendicular(*curve.asymptotes)) == "proved"


def test_a_free_eccentricity_covers_all_three_kinds():
    S, e = any_point(0, 0), any_number(0.5, above=0)
    curve = conic(S, line(any_point(3, 0), any_point(3, 1)), e)
    assert z(curve.vertex) == close(1)
    assert verdict(length(S, curve.vertex) * 2 * (1 + e) == curve.latus_rectum) == "proved"


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: any_ellipse(3, 5), "tilt=degrees"),
        (lambda: any_ellipse(3, 3), "circle"),
        (lambda: any_hyperbola(0, 1), "positive"),
        (lambda: any_parabola(-1), "positive"),
        (lambda: any_ellipse(5, math.nan), "finite"),
        (lambda: circle(point(0, 0), radius=0), "positive"),
        (lambda: ellipse(point(0, 0), point(2, 0), through=point(1, 0)), "between the foci"),
        (lambda: hyperbola(point(0, 0), point(2, 0), through=point(1, 5)), "equally far"),
        (lambda: hyperbola(point(0, 0), point(2, 0), through=point(3, 0)), "on their line"),
        (lambda: conic(point(0, 0), line(point(0, 1), point(0, 2)), 2), "off the directrix"),
        (lambda: conic(point(0, 0), line(point(1, 1), point(1, 2)), 0), "positive eccentricity"),
        (lambda: conic_through(*(point(x, x * x) for x in (0, 1, 2, 3, 3))), "coincide"),
        (lambda: conic_through(*(point(x, abs(x)) for x in (-2, -1, 1, 2, 3))), "collinear"),
    ],
)
def test_impossible_conics_are_refused(make, words):
    with pytest.raises(GeometryError, match=words):
        make()
