"""Kepler's equation and the three anomalies, against mpmath."""

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from geomorbit import orbits
from geomorbit.orbits import eccentric_anomaly


def errors(M, e, found, sin=mpmath.sin, cos=mpmath.cos, sign=1):
    """The distance to the root of sign (x - e sin x) = M, which is unique, by Newton's method in 60 digits."""
    distances = []
    with mpmath.workdps(60):
        for mean, eccentricity, start in np.broadcast(M, e, found):
            mean, eccentricity, x = (mpmath.mpf(float(value)) for value in (mean, eccentricity, start))
            for _ in range(3):
                step = (x - eccentricity * sin(x) - sign * mean) / (1 - eccentricity * cos(x))
                x -= step
            assert abs(step) <= 1e-30 * abs(x)
            distances.append(float(abs(x - float(start))))
    return np.array(distances)


def test_right_to_1e_14_up_to_e_099():
    rng = np.random.default_rng(1)
    M, e = rng.uniform(-4 * np.pi, 4 * np.pi, 2000), rng.uniform(0, 0.99, 2000)
    assert errors(M, e, eccentric_anomaly(M, e)).max() < 1e-14


@pytest.mark.parametrize("e", [0, 1e-17, 0.5, 0.99])
def test_right_to_1e_14_beside_the_apsides(e):
    offsets = np.array([0, 1e-15, 1e-9, 1e-4, 1e-2])
    M = (np.pi * np.arange(-4, 5)[:, None] + np.concatenate([offsets, -offsets])).ravel()
    assert errors(M, e, eccentric_anomaly(M, e)).max() < 1e-14


@pytest.mark.parametrize("e", [1 - 1e-9, np.nextafter(1, 0)])
@pytest.mark.parametrize("sign", [1, -1])
def test_right_to_1e_12_relative_in_the_corner(e, sign):
    M = sign * np.concatenate([np.logspace(-25, 0.49, 300), [1e-300, 1e-100]])
    E = eccentric_anomaly(M, e)
    assert (errors(M, e, E) / np.abs(E)).max() < 1e-12
    assert eccentric_anomaly(0, e) == 0


def test_many_revolutions_lose_nothing_but_rounding():
    M = 2 * np.pi * np.rint(np.logspace(0, 8, 200))
    E = eccentric_anomaly(M, 0.99)
    assert (errors(M, 0.99, E) <= 2 * np.spacing(E)).all()
    assert eccentric_anomaly(-1e300, 0.5) == -1e300


def test_conversions_agree_with_the_geometry_and_keep_the_revolution():
    rng = np.random.default_rng(2)
    E, e = rng.uniform(-40, 40, 20_000), rng.uniform(0, 0.95, 20_000)
    M, theta = orbits.mean_from_eccentric(E, e), orbits.true_from_eccentric(E, e)
    r = 1 - e * np.cos(E)
    assert_allclose(M, E - e * np.sin(E), atol=1e-13, rtol=0)
    assert_allclose(r * np.cos(theta), np.cos(E) - e, atol=1e-12)
    assert_allclose(r * np.sin(theta), np.sqrt(1 - e * e) * np.sin(E), atol=1e-12)
    assert_array_equal(theta // np.pi, E // np.pi)
    assert_allclose(eccentric_anomaly(M, e), E, atol=1e-12, rtol=0)
    assert_allclose(orbits.eccentric_from_true(theta, e), E, atol=1e-12, rtol=0)
    assert_allclose(orbits.true_from_mean(M, e), theta, atol=1e-11, rtol=0)
    assert_allclose(orbits.mean_from_true(theta, e), M, atol=1e-12, rtol=0)


@pytest.mark.parametrize("e", [1 + 1e-15, 1 + 1e-9, 1.01, 2, 1e6])
def test_hyperbolic_anomaly(e):
    M = np.concatenate([np.logspace(-25, 12, 150), [-3, -1e200]])
    H = orbits.hyperbolic_anomaly(M, e)
    assert (errors(M, e, H, mpmath.sinh, mpmath.cosh, -1) / np.abs(H)).max() < 1e-14


def test_parabolic_anomaly():
    D = np.concatenate([np.logspace(-30, 90, 200), [0, -2]])
    assert_allclose(orbits.parabolic_anomaly(D + D**3 / 3), D, rtol=1e-15)


def test_scalars_give_floats_and_arrays_broadcast_untouched():
    assert type(eccentric_anomaly(1, 0)) is float
    assert eccentric_anomaly([], 0.5).shape == (0,)
    M = np.arange(12.0).reshape(3, 4).T
    E = eccentric_anomaly(M, [0.1, 0.5, 0.9])
    assert E.shape == (4, 3)
    assert E[1, 2] == pytest.approx(eccentric_anomaly(9, 0.9), rel=1e-15)
    assert_array_equal(M.T.ravel(), np.arange(12))
    assert eccentric_anomaly(np.float32(1), np.float32(0.5)) == eccentric_anomaly(1, 0.5)
