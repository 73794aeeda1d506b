"""An Orbit obeys Newton's law, on every kind of conic."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geomorbit.orbits import Orbit

TIMES = np.linspace(-9, 14, 47)


@pytest.fixture(params=[0, 0.3, 0.9, 1 - 1e-12, 1, 1 + 1e-12, 1.5, 20])
def orbit(request):
    return Orbit(q=1.3, e=request.param, mu=2, perihelion_time=0.7, perihelion_longitude=2.1)


def derivative(f, t, h=2e-4):
    return (8 * (f(t + h) - f(t - h)) - (f(t + 2 * h) - f(t - 2 * h))) / (12 * h)


def cross(u, v):
    return u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]


def test_the_motion_solves_newtons_equation(orbit):
    position = orbit.position(TIMES)
    r = np.linalg.norm(position, axis=-1, keepdims=True)
    assert_allclose(derivative(orbit.position, TIMES), orbit.velocity(TIMES), atol=1e-9)
    assert_allclose(derivative(orbit.velocity, TIMES), -2 * position / r**3, atol=1e-9)
    assert_allclose(orbit.position(0.7), [1.3 * np.cos(2.1), 1.3 * np.sin(2.1)], rtol=1e-14)


def test_radius_anomaly_and_speed(orbit):
    r, theta = orbit.radius(TIMES), orbit.true_anomaly(TIMES)
    assert_allclose(r * (1 + orbit.e * np.cos(theta)), orbit.p, rtol=1e-13)
    assert_allclose(orbit.position(TIMES).T, [r * np.cos(theta + 2.1), r * np.sin(theta + 2.1)], atol=1e-12)
    assert_allclose(orbit.speed(TIMES) ** 2, 2 * (2 / r - 1 / orbit.a), rtol=1e-13)
    assert_allclose(orbit.time_at(theta), TIMES, atol=1e-11)


def test_swept_area_is_that_of_a_fine_fan_of_triangles(orbit):
    path = orbit.position(np.linspace(0.7, 11, 20_001))
    assert orbit.swept_area(11) == pytest.approx(cross(path[:-1], path[1:]).sum() / 2, rel=1e-6)
    assert orbit.swept_area(0) < 0


def test_the_two_velocity_components(orbit):
    rotating, fixed = orbit.velocity_components(TIMES)
    assert_allclose(rotating + fixed, orbit.velocity(TIMES), atol=1e-13)
    assert_allclose(np.linalg.norm(rotating, axis=-1), np.sqrt(2 / orbit.p))
    assert_allclose(np.linalg.norm(fixed, axis=-1), orbit.e * np.sqrt(2 / orbit.p))
    assert_allclose((rotating * orbit.position(TIMES)).sum(axis=-1), 0, atol=1e-12)
    assert_allclose(fixed @ orbit.position(0.7), 0, atol=1e-13)


def test_elements_of_each_kind():
    conics = Orbit(p=3, e=[0.5, 1, 2], mu=4)
    assert list(conics.kind) == ["ellipse", "parabola", "hyperbola"]
    assert_allclose(conics.a, [4, np.inf, -1])
    assert_allclose(conics.b, [12**0.5, np.inf, 3**0.5])
    assert_allclose(conics.q, [2, 1.5, 1])
    assert_allclose(conics.aphelion_distance, [6, np.inf, np.inf])
    assert_allclose(conics.period, [8 * np.pi, np.inf, np.inf])
    assert Orbit(a=4, e=0.5).p == Orbit(q=2, e=0.5).p == Orbit(a=-1, e=2).p == 3


def test_nothing_jumps_at_the_parabola():
    below, parabola, above = Orbit(q=1, e=[[1 - 1e-15], [1], [1 + 1e-15]], mu=1).position(TIMES)
    assert_allclose(below, parabola, atol=1e-13)
    assert_allclose(above, parabola, atol=1e-13)


def test_an_array_of_orbits_is_its_members():
    conics = Orbit(p=[1, 2, 3], e=[0.5, 1, 2], mu=1)
    together = conics.position(TIMES[:, None])
    assert together.shape == (47, 3, 2)
    for i, member in enumerate(conics):
        assert member.shape == ()
        assert_allclose(member.position(TIMES), together[:, i], atol=1e-13)


def test_an_orbit_does_not_change_with_the_arrays_it_was_made_from():
    p = np.array([1.0, 2.0])
    conics = Orbit(p=p, e=0.5)
    p[0] = 9
    assert conics.p[0] == 1
    with pytest.raises(ValueError, match="read-only"):
        conics.p[0] = 9


def test_repr_and_pickle_rebuild_the_orbit(orbit):
    for copy in (eval(repr(orbit)), pickle.loads(pickle.dumps(orbit))):
        assert_allclose(copy.position(3), orbit.position(3), rtol=1e-15)
