"""Conics about one focus meet where the general method says, and claims about those meets are proved."""

import random

import pytest

import geomorbit as g


def about(S, rng):
    def place():
        return g.any_point(rng.uniform(-4, 4), rng.uniform(-4, 4))

    return rng.choice(
        [
            lambda: g.ellipse(S, place(), through=place()),
            lambda: g.hyperbola(S, place(), through=place()),
            lambda: g.parabola(S, g.line(place(), place())),
            lambda: g.conic(S, g.line(place(), place()), rng.choice([0.4, 0.8, 2.5])),
            lambda: g.circle(S, through=place()),
        ]
    )()


def test_the_meets_are_those_of_the_quartic():
    counts = set()
    for seed in range(150):
        S, twin = g.any_point(0.3, -0.2), g.any_point(0.3, -0.2)
        u = about(S, random.Random(seed))
        shared, general = (g.intersections(u, about(focus, random.Random(seed + 1000))) for focus in (S, twin))
        assert [P.value for P in shared] == [pytest.approx(P.value, rel=1e-6, abs=1e-6) for P in general]
        counts.add(len(shared))
    assert counts == {0, 2, 4}


def test_the_common_chord_of_two_orbits_passes_through_the_meet_of_their_directrices():
    with g.Construction() as c:
        S = g.any_point(0, 0)
        first, second = g.line(g.any_point(4, -1), g.any_point(4, 2)), g.line(g.any_point(-1, 3.5), g.any_point(2, 4))
        orbits = g.conic(S, first, g.any_number(0.7, above=0)), g.conic(S, second, g.any_number(0.6, above=0))
        P, Q = g.intersections(*orbits)
        c.claim(g.concurrent(g.line(P, Q), first, second), expect="proved")
        c.claim(g.collinear(P, S, Q), expect="disproved")
    assert c.check()


def test_one_conic_twice_is_refused():
    S, H, P = g.any_point(-1, 0), g.any_point(1, 0), g.any_point(0.3, 2)
    with pytest.raises(g.GeometryError, match="the same curve"):
        g.meet(g.ellipse(S, H, through=P), g.ellipse(H, S, through=P))
