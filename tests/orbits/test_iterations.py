"""The classical iterations give the source's iterates, and are truthful about how they end."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from geomorbit import orbits
from geomorbit.orbits import ConvergenceError, gauss_iteration, gauss_newton, kepler_fixed_point, kepler_newton


def test_fixed_point_iterates_follow_formula_34():
    run = kepler_fixed_point(1, 0.5)
    assert run.iterates[0] == 1
    assert len(run.iterates) == run.steps + 1
    assert_allclose(run.iterates[1:], 1 + 0.5 * np.sin(run.iterates[:-1]), rtol=1e-15)
    assert run.value == pytest.approx(1.4987011335178484, abs=1e-13)


def test_newton_iterates_follow_formula_35_and_are_fewer():
    run = kepler_newton(0.3, 0.9)
    E = run.iterates[:-1]
    assert E[0] == 0.3
    assert_allclose(run.iterates[1:], E + (0.3 + 0.9 * np.sin(E) - E) / (1 - 0.9 * np.cos(E)), rtol=1e-14)
    assert run.steps < 10 < kepler_fixed_point(0.3, 0.9).steps
    assert kepler_newton(0.3, 0.9, start=np.pi).iterates[0] == np.pi


@pytest.mark.parametrize("iterate", [kepler_fixed_point, kepler_newton])
def test_converged_means_within_the_tolerance_of_the_root(iterate):
    rng = np.random.default_rng(1)
    M, e = 10 ** rng.uniform(-18, 0, 500), 1 - 10 ** rng.uniform(-12, 0, 500)
    run = iterate(M, e)
    assert run.converged.sum() > 50
    assert np.abs(run.iterates[-1] - orbits.eccentric_anomaly(M, e))[run.converged].max() < 2e-13


def test_newton_settles_in_the_corner():
    assert kepler_newton(np.logspace(-18, -6, 100), 1 - 1e-9, start=1).converged.all()


def test_a_slow_contraction_is_not_called_divergent():
    run = kepler_fixed_point(1e-14, 1 - 1e-12)
    assert "has not converged" in run.message
    with pytest.raises(ConvergenceError, match="after 1000 steps"):
        _ = run.value


def appendix_j(start):
    """Appendix J's two starting values fix the angles. The ellipse is ours."""
    angle = 4 * np.arcsin(np.sqrt(start))
    orbit = orbits.Orbit(a=2, e=0.3)
    t1, t2 = orbit.time_at([0.5, 0.5 + angle])
    problem = orbit.radius(t1), orbit.radius(t2), angle, t2 - t1
    return problem, orbit.areal_rate * (t2 - t1) / (problem[0] * problem[1] * np.sin(angle) / 2)


def test_appendix_j_converging():
    problem, eta = appendix_j(0.0909)
    run = gauss_iteration(*problem)
    assert run.iterates[0] == pytest.approx(0.0909)
    assert run.eta[-1] == pytest.approx(eta, rel=1e-12)
    assert orbits.gauss_curves(run.value, *problem) == pytest.approx((eta, eta), rel=1e-12)
    # The cobweb: up to the rising curve, then across to the falling one.
    rising, falling = orbits.gauss_curves(run.iterates, *problem)
    assert_allclose(rising, run.eta)
    assert_allclose(falling[1:], run.eta[:-1])


def test_appendix_j_diverging_where_newton_converges():
    problem, eta = appendix_j(0.1569)
    run = gauss_iteration(*problem)
    assert run.iterates[0] == pytest.approx(0.1569)
    assert not run.converged
    assert "diverges" in run.message
    assert (np.diff(np.abs(np.diff(run.iterates[:6]))) > 0).all()
    newton = gauss_newton(*problem)
    assert newton.steps < 8
    assert newton.eta[-1] == pytest.approx(eta, rel=1e-13)


@pytest.mark.parametrize("iterate", [gauss_iteration, gauss_newton])
def test_gausss_equations_never_converge_to_a_wrong_ratio(iterate):
    rng = np.random.default_rng(2)
    problem = 1, 10 ** rng.uniform(-2, 2, 400), rng.uniform(0, np.pi, 400), 10 ** rng.uniform(-3, 3, 400), 1
    run = iterate(*problem)
    assert 40 < run.converged.sum() < 400
    assert np.isfinite(run.iterates).all() and np.isfinite(run.eta).all()
    assert_allclose(run.eta[-1][run.converged], orbits.sector_triangle_ratio(*problem)[run.converged], rtol=1e-11)
