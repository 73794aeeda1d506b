"""Orbits are recovered from two positions, worked out here in mpmath by the textbook formulas."""

import tracemalloc

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose

from geomorbit.orbits import (
    GAUSS_K,
    ConvergenceError,
    Orbit,
    gauss_newton,
    orbit_from_true_anomalies,
    orbit_from_two_positions,
    sector_triangle_ratio,
)


def radius_and_time(p, e, theta):
    """For mu = 1, and theta between -π and 3π."""
    D = mpmath.tan(theta / 2)
    if e == 1:
        time = p**1.5 * (D + D**3 / 3) / 2
    elif e < 1:
        E = 2 * mpmath.atan(mpmath.sqrt((1 - e) / (1 + e)) * D) + (2 * mpmath.pi if theta > mpmath.pi else 0)
        time = (p / (1 - e * e)) ** 1.5 * (E - e * mpmath.sin(E))
    else:
        H = 2 * mpmath.atanh(mpmath.sqrt((e - 1) / (e + 1)) * D)
        time = (p / (e * e - 1)) ** 1.5 * (e * mpmath.sinh(H) - H)
    return p / (1 + e * mpmath.cos(theta)), time


def transfer(p, e, theta, angle):
    """Return r1, r2, dt and t1."""
    with mpmath.workdps(45):
        p, e, theta, angle = (mpmath.mpf(float(x)) for x in (p, e, theta, angle))
        (r1, t1), (r2, t2) = radius_and_time(p, e, theta), radius_and_time(p, e, theta + angle)
        return float(r1), float(r2), float(t2 - t1), float(t1)


def test_ten_thousand_random_orbits_are_all_recovered():
    rng = np.random.default_rng(1809)
    n = 2000
    small = 10 ** rng.uniform(-14, -2, (3, n))
    e = np.concatenate([small[0], rng.uniform(0, 0.99, n), 1 - small[1], 1 + small[2], rng.uniform(1, 10, n)])
    e[:50], e[-50:] = 0, 1
    p = 10 ** rng.uniform(-2, 2, e.size)
    edge = 10 ** rng.uniform(-6, -1, e.size)
    angle = np.choose(rng.integers(0, 6, e.size), [edge, np.pi - edge, *rng.uniform(0, np.pi, (4, e.size))])
    limit = 0.9999 * np.arccos(-1 / np.maximum(e, 1))
    theta = rng.uniform(-limit, np.where(e < 1, limit, limit - angle))  # an ellipse may pass its aphelion
    r1, r2, dt, _ = np.array([transfer(*row) for row in zip(p, e, theta, angle, strict=True)]).T

    found = orbit_from_two_positions(r1, r2, angle, dt, mu=1)

    assert found.shape == (10_000,)
    assert_allclose(found.p, p, rtol=1e-9)
    assert_allclose(found.e, e, atol=1e-8)
    assert_allclose(found.radius(0), r1, rtol=1e-12)


@pytest.mark.parametrize("method", ["safeguarded", "gauss", "newton"])
@pytest.mark.parametrize("e", [0.01, 0.6, 1, 1.3])
def test_every_method_finds_every_element(method, e):
    r1, r2, dt, t1 = transfer(2, e, -0.3, 0.8)
    found = orbit_from_two_positions(r1, r2, 0.8, dt, 1, t1=t1 + 5, method=method)
    assert_allclose([found.p, found.e, found.perihelion_time], [2, e, 5], rtol=1e-10)


def test_the_default_converges_on_extreme_data_and_meets_both_positions():
    rng = np.random.default_rng(2)
    n = 20_000
    r2, dt = 10 ** rng.uniform(-6, 6, n), 10 ** rng.uniform(-8, 12, n)
    angle = np.concatenate([10 ** rng.uniform(-10, 0.49, n // 2), np.pi - 10 ** rng.uniform(-14, 0.49, n // 2)])
    found = orbit_from_two_positions(1, r2, angle, dt, 1)
    assert_allclose(found.radius(0), 1, rtol=1e-13)
    # A float fixes a late time only so well, and the body moves meanwhile.
    speed = np.sqrt(np.abs(2 / r2 - 1 / found.a))
    blur = speed * (dt + np.abs(found.perihelion_time))
    assert (np.abs(found.radius(dt) - r2) < 1e-13 * (r2 + blur)).all()


def test_gausss_iteration_says_when_it_diverges():
    r1, r2, dt, _ = transfer(1, 0.3, 0, 2.5)
    with pytest.raises(ConvergenceError, match=r"Gauss's iteration diverges.*default"):
        orbit_from_two_positions(r1, r2, 2.5, dt, 1, method="gauss")
    with pytest.raises(ConvergenceError, match=r"index \[1\] \(1 of 2 problems fail\)"):
        orbit_from_two_positions([1, r1], [1, r2], [0.5, 2.5], [0.5, dt], 1, method="gauss")
    assert orbit_from_two_positions(r1, r2, 2.5, dt, 1).e == pytest.approx(0.3)


def test_newtons_method_says_when_a_circle_is_too_poor_a_start():
    r1, r2, dt, _ = transfer(2, 1.7, -0.3, 0.8)
    with pytest.raises(ConvergenceError, match="Newton's method diverges"):
        orbit_from_two_positions(r1, r2, 0.8, dt, 1, method="newton")
    assert gauss_newton(r1, r2, 0.8, dt, 1, start=0).converged


def test_a_cycling_iteration_does_not_hoard_its_iterates():
    tracemalloc.start()
    try:
        with pytest.raises(ConvergenceError, match=r"diverges.*after 1000 steps"):
            orbit_from_two_positions(np.ones(500), 1, 1.63, 1.7, 1, method="gauss")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 2e6  # all of them would take 16 MB


def test_the_default_units_are_au_and_days():
    earth = orbit_from_two_positions(1, 1, np.pi / 2, np.pi / 2 / GAUSS_K)
    assert (earth.a, earth.e, earth.period) == pytest.approx((1, 0, 365.2568983))


def test_sector_triangle_ratio():
    assert sector_triangle_ratio(1, 1, 2, 2, 1) == pytest.approx(2 / np.sin(2), rel=1e-14)
    r1, r2, dt, _ = transfer(2, 1, -0.4, 1.9)
    lam = (r1 + r2) / (4 * np.sqrt(r1 * r2) * np.cos(0.95)) - 0.5
    assert sector_triangle_ratio(r1, r2, 1.9, dt, 1) == pytest.approx(1 + 4 * lam / 3, rel=1e-14)


@pytest.mark.parametrize("e", [0, 0.2, 0.97, 1, 3])
@pytest.mark.parametrize(("theta", "angle"), [(-1.2, 1.5), (0.4, 1.1), (1.5, -1.4)])
def test_orbit_from_true_anomalies(e, theta, angle):
    r1, r2, _, t1 = transfer(2, e, theta, angle)
    found = orbit_from_true_anomalies(r1, r2, theta, theta + angle, 1, t1=t1 + 5)
    assert isinstance(found, Orbit)
    assert_allclose([found.p, found.e, found.perihelion_time], [2, e, 5], atol=1e-12)
