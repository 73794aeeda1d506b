import cmath

import pytest
from geometry.kit import Model, close, corners, free, verdict, z

import geomorbit as g

O, D = free(1 - 2j), free(3 - 1j)
o, d = z(O), z(D) - z(O)
# Each map, beside the same in complex numbers.
MAPS = {
    "mirror": (lambda it: g.reflect(it, g.line(O, D)), lambda p: o + ((p - o) / d).conjugate() * d),
    "half turn": (lambda it: g.reflect(it, O), lambda p: 2 * o - p),
    "rotate": (lambda it: g.rotate(it, O, 0.7), lambda p: o + (p - o) * cmath.rect(1, 0.7)),
    "translate": (lambda it: g.translate(it, D - O), lambda p: p + d),
    "dilate": (lambda it: g.dilate(it, O, -1.5), lambda p: o - 1.5 * (p - o)),
}
each_map = pytest.mark.parametrize(("image", "moved"), MAPS.values(), ids=MAPS)


@each_map
def test_straight_things(image, moved):
    A, B, C = corners()
    a, b, c = (moved(z(P)) for P in (A, B, C))
    assert z(image(C)) == close(c)
    assert z(image(B - A)) == close(b - a)
    assert [z(P) for P in image(g.segment(A, B)).ends] == close([a, b])
    for shape in (g.triangle(A, B, C), g.polyline(A, B, C)):
        assert [z(P) for P in image(shape).vertices] == close([a, b, c])
    assert z(g.point_on(image(g.ray(A, B)), near=free(2 * a - b))) == close(a)


@each_map
@pytest.mark.parametrize(
    "made", ["circle free", "ellipse foci", "hyperbola free", "parabola directrix", "ellipse points"]
)
def test_conics_and_their_sectors(image, moved, made):
    model = Model(*made.split(), origin=2 + 1j, tilt=0.4)
    curve, ratio = model.make(), abs(moved(1) - moved(0))
    assert all(image(curve).passes_as_drawn(free(moved(model.at(t)))) for t in (-1, 0, 0.5, 1, 2))
    assert image(curve).latus_rectum.value == close(ratio * curve.latus_rectum.value)
    region = g.conic_segment(curve, free(model.at(-0.3)), free(model.at(0.9)))
    assert g.area(image(region)).value == close(ratio**2 * g.area(region).value)


def test_turns_by_degrees_are_exact():
    A, B, _ = corners()
    assert verdict(g.length(g.rotate(B, A, g.degrees(60)), B) == g.length(A, B)) == "proved"
    assert verdict(g.length(g.rotate(B, A, g.degrees(45)), B) == g.length(A, B)) == "disproved"


def test_a_free_turn_keeps_lengths_and_a_mirror_reverses_areas():
    A, B, C = corners()
    assert verdict(g.rotate(g.segment(B, C), A, g.any_number(1)).length == g.length(B, C)) == "proved"
    assert verdict(g.signed_area(A, B, g.reflect(C, g.line(A, B))) == -g.signed_area(A, B, C)) == "proved"
