import math
import random

import numpy as np
import pytest
from geometry.kit import Model, close, each_conic, free, xy, z

from geomorbit import any_point, arc, conic_through, line, point_on, ray, segment


@each_conic()
def test_a_place_on_the_curve_is_kept(model):
    curve = model.make()
    for t in (0, -1.1, 1.7, 3, 10.5):
        assert z(point_on(curve, near=xy(model.at(t)))) == close(model.at(t), abs(model.vector(model.local(t) + 20j)))


@each_conic()
def test_near_takes_the_nearest_point(model):
    curve, rng = model.make(), random.Random(1)
    steps = np.linspace(-3.2, 3.2, 1001)
    outline = np.array([model.at(t) for t in (*steps, *steps + 10)])
    for _ in range(3):
        target = model.place(complex(rng.uniform(-9, 9), rng.uniform(-9, 9)))
        P = z(point_on(curve, near=xy(target)))
        assert abs(P - target) <= np.abs(outline - target).min() * (1 + 1e-9)
        assert np.abs(outline - P).min() < 0.1 * model.size


@each_conic()
def test_a_point_needs_no_place(model):
    curve = model.make()
    assert curve.passes_as_drawn(point_on(curve))


def test_near_on_a_thin_conic_whose_parameter_runs_unevenly():
    def at(t):
        return complex(100 * math.cos(t), 0.05 * math.sin(t))

    curve = conic_through(*(free(at(t)) for t in (1.5, 4, 0.3, 2.5, 5.5)))
    for t in (0.8, -0.8, 2, -2):
        assert z(point_on(curve, near=xy(at(t)))) == close(at(t), within=1e-5)


@pytest.mark.parametrize(("make", "low", "high"), [(line, -3, 9), (ray, 0, 9), (segment, 0, 4)])
def test_near_stops_at_the_ends(make, low, high):
    upright = make(any_point(1, 0), any_point(1, 4))
    assert [z(point_on(upright, near=(7, y))) for y in (-3, 2, 9)] == close([1 + 1j * y for y in (low, 2, high)])


def test_near_may_be_a_point_or_an_array():
    base = line(any_point(0, 0), any_point(1, 0))
    assert z(point_on(base, near=any_point(3, 1))) == z(point_on(base, near=np.array([3, 1]))) == 3


@pytest.mark.parametrize("span", [1, 1e-4])
@pytest.mark.parametrize("kind", ["circle", "ellipse", "parabola", "hyperbola"])
def test_a_point_of_an_arc_stays_on_it(kind, span):
    model = Model(kind, "free")
    part = arc(model.make(), free(model.at(0.3001)), free(model.at(0.3001 + span)))
    assert z(point_on(part, near=xy(model.at(0)))) == close(model.at(0.3001), within=1e-6)
    assert model.at(0.3001).imag < z(point_on(part)).imag < model.at(0.3001 + span).imag
