import itertools
import math

import pytest
from geometry.kit import Model, close, each_conic, free, verdict, z

from geomorbit import (
    GeometryError,
    any_ellipse,
    any_parabola,
    any_point,
    circle,
    circumcircle,
    coincide,
    conic_through,
    degrees,
    dilate,
    ellipse,
    hyperbola,
    intersections,
    length,
    lies_on,
    meet,
    midpoint,
    point,
    point_on,
    reflect,
    rotate,
    tangent,
    translate,
)


def assert_meets(u, v, places, size=1.0):
    for pair in ((u, v), (v, u)):
        found = [z(P) for P in intersections(*pair)]
        assert len(found) == len(places)
        for place in places:
            assert min(abs(P - place) for P in found) < 1e-7 * size


def test_an_ellipse_and_its_quarter_turn():
    oval = any_ellipse(2, 1)
    found = intersections(oval, rotate(oval, oval.center, degrees(90)))
    assert [z(P) * math.sqrt(5) / 2 for P in found] == close([-1 - 1j, -1 + 1j, 1 - 1j, 1 + 1j])


@each_conic()
def test_four_common_points_with_any_of_them_known(model):
    curve, places = model.make(), [model.at(t) for t in (0, 0.9, -1.2, 1.9)]
    known = [free(place) for place in places]
    other = conic_through(*known, free(model.place(1 + 1j)))
    assert_meets(curve, other, places, model.size)
    for count in (1, 2):
        assert z(meet(curve, other, other_than=known[:count], near=known[3])) == close(places[3], model.size, 1e-7)
    assert z(meet(other, curve, other_than=known[:3])) == close(places[3], model.size, 1e-7)
    with pytest.raises(GeometryError, match="4 times"):
        meet(curve, other)
    with pytest.raises(GeometryError, match="only at"):
        meet(curve, other, other_than=known)


@each_conic("ellipse", "hyperbola")
def test_the_auxiliary_circle_touches_at_both_vertices(model):
    curve = model.make()
    assert_meets(curve, circle(curve.center, radius=curve.a), [model.place(5), model.place(-5)], model.size)


@each_conic("ellipse", "parabola")
def test_a_conic_touches_its_mirror_image_in_a_tangent(model):
    curve, P = model.make(), free(model.at(0.7))
    found = intersections(curve, reflect(curve, tangent(curve, P)))
    assert [z(X) for X in found] == close([z(P)], model.size, 1e-7)


@each_conic("ellipse")
def test_contacts_of_every_order(model):
    curve, size, vertex = model.make(), model.size, free(model.place(5))
    # The circle through the vertex about (x, 0) meets the ellipse again where 16X/25 = 2x - 16/5.
    ordinary = circle(free(model.place(1.6)), through=vertex)
    assert_meets(curve, ordinary, [model.place(place) for place in (5, 3j, -3j)], size)
    assert z(meet(curve, ordinary, other_than=[vertex, free(model.place(3j))])) == close(model.place(-3j), size, 1e-7)
    assert_meets(curve, circle(free(model.place(3.2)), through=vertex), [z(vertex)], size)
    t, P = 0.7, free(model.at(0.7))
    osculating = circle(free(model.place(16 * complex(math.cos(t) ** 3 / 5, -(math.sin(t) ** 3) / 3))), through=P)
    assert_meets(curve, osculating, [z(P), model.at(-3 * t)], size)
    assert z(meet(curve, osculating, other_than=P)) == close(model.at(-3 * t), size, 1e-7)


@each_conic("parabola")
def test_parabolas_on_one_axis(model):
    curve = model.make()
    facing = reflect(curve, curve.focus)
    assert_meets(curve, facing, [model.place(2 + 4j), model.place(2 - 4j)], model.size)
    assert_meets(curve, translate(curve, curve.focus - curve.vertex), [])
    assert_meets(curve, dilate(curve, curve.vertex, 2), [model.place(0)], model.size)


@each_conic("ellipse", "hyperbola")
def test_a_conic_and_its_copies(model):
    curve = model.make()
    assert_meets(curve, dilate(curve, curve.center, 2), [])
    beside = translate(curve, (free(model.at(0.5)) - free(model.place(model.local(0.5).conjugate()))))
    places = [model.at(0.5), model.place(-model.local(0.5).conjugate())]
    assert_meets(curve, beside, places, model.size)
    with pytest.raises(GeometryError, match="the same curve"):
        meet(curve, reflect(curve, curve.center))


def test_confocal_conics_meet_in_four_mirror_images():
    S, H, P = any_point(-2, 0), any_point(2, 0), any_point(1, 3)
    places = [complex(x, y) for x, y in itertools.product((1, -1), (3, -3))]
    assert_meets(ellipse(S, H, through=P), hyperbola(S, H, through=P), places)


def test_a_near_miss_is_not_a_touch():
    oval = Model("ellipse", "free").make()
    assert [len(intersections(oval, circle(point(0, 0), radius=r))) for r in (4.999999, 5, 5.000001)] == [4, 2, 0]


def test_claims_about_points_of_contact():
    oval = any_ellipse(5, 3)
    X = meet(oval, circle(oval.center, radius=oval.a), near=(5, 0))
    assert verdict(coincide(X, oval.vertices[1])) == "proved"
    assert verdict(coincide(X, oval.vertices[0])) == "disproved"
    P = point_on(oval)
    assert verdict(coincide(meet(oval, dilate(oval, P, 0.5)), P)) == "proved"
    curve = any_parabola(1)
    Y = meet(curve, reflect(curve, curve.focus), near=(1, 2))
    assert verdict(2 * length(Y, curve.focus) == curve.latus_rectum) == "proved"


def test_a_claim_about_the_crossings_beside_a_contact():
    oval = any_ellipse(5, 3)
    (_, A), (B, B_) = oval.vertices, oval.covertices
    ring = circumcircle(A, B, B_)
    assert verdict(coincide(meet(oval, ring, near=(0, 3)), B)) == "proved"
    assert verdict(lies_on(meet(oval, ring, other_than=[A, B]), circle(midpoint(B, B_), through=B))) == "proved"


def test_conics_that_touch_only_as_drawn_prove_nothing():
    oval = any_ellipse(5, 3)
    X = meet(oval, circle(any_point(7, 0), radius=2))
    assert z(X) == close(5)
    with pytest.raises(GeometryError, match="touches"):
        verdict(lies_on(X, oval))
