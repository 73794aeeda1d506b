import pytest
from geometry.kit import close, corners, free, verdict, z

import geomorbit as g


def test_a_circle_through_a_point_or_with_a_radius():
    O, P = free(1 + 1j), free(4 + 5j)
    for ring in (g.circle(O, through=P), g.circle(O, radius=5), g.circle(O, radius=g.length(P, O))):
        assert ring.center is O
        assert ring.radius.value == close(5)
        assert verdict(g.length(O, g.point_on(ring)) == ring.radius) == "proved"
    assert verdict(g.lies_on(P, g.circle(O, radius=g.length(P, O)))) == "proved"
    assert verdict(g.lies_on(P, g.circle(O, radius=5))) == "disproved"


@pytest.mark.parametrize("places", [(0, 4, 3j), (0, 3j, 4)], ids=["counter-clockwise", "clockwise"])
def test_the_centres_of_the_three_four_five_triangle(places):
    A, B, C = map(free, places)
    centres = (g.centroid, g.circumcenter, g.orthocenter, g.incenter, g.excenter)
    assert [z(centre(A, B, C)) for centre in centres] == close([4 / 3 + 1j, 2 + 1.5j, 0, 1 + 1j, 6 + 6j])
    rings = [make(A, B, C) for make in (g.circumcircle, g.incircle, g.excircle)]
    assert [z(ring.center) for ring in rings] == close([2 + 1.5j, 1 + 1j, 6 + 6j])
    assert [ring.radius.value for ring in rings] == close([2.5, 1, 6])


def test_the_centres_of_any_triangle():
    A, B, C = corners()
    assert verdict(g.lies_on(C, g.circumcircle(A, B, C))) == "proved"
    assert verdict(g.is_perpendicular(g.orthocenter(A, B, C) - B, C - A)) == "proved"
    assert verdict(g.lies_on(g.incenter(A, B, C), g.bisector(A, B, C))) == "proved"
    assert verdict(g.lies_on(g.excenter(A, B, C), g.bisector(A, B, C, external=True))) == "proved"
    assert verdict(g.lies_on(g.excenter(A, B, C), g.bisector(A, B, C))) == "disproved"
    for ring in (g.incircle(A, B, C), g.excircle(A, B, C)):
        assert verdict(g.touches(g.line(B, C), ring)) == "proved"
