"""Kepler's equation, and the conversions among the mean (M), eccentric (E) and true (theta) anomalies.

Angles are in radians and may be any real number. A result lies in the same revolution as its argument.
"""

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits import _solvers
from geomorbit.orbits._inputs import (
    Array,
    Values,
    broadcast,
    checked,
    elliptic_eccentricity,
    finite,
    finite_result,
    result,
)


def _on_ellipse(name: str, angle: ArrayLike, e: ArrayLike) -> tuple[Array, ...]:
    return broadcast(**{name: finite(name, angle)}, e=elliptic_eccentricity(e))


def eccentric_anomaly(M: ArrayLike, e: ArrayLike) -> Values:
    """Solve Kepler's equation E - e sin E = M, for any real M and 0 <= e < 1.

    >>> round(eccentric_anomaly(1.0, 0.5), 12)
    1.498701133518
    """
    return result(_solvers.solve_elliptic(*_on_ellipse("M", M, e)))


def mean_from_eccentric(E: ArrayLike, e: ArrayLike) -> Values:
    """Return M = E - e sin E, without the cancellation near e = 1 and E = 0."""
    E, e = _on_ellipse("E", E, e)
    return result(_solvers.elliptic_mean(E, e, 1 - e))


def true_from_eccentric(E: ArrayLike, e: ArrayLike) -> Values:
    """Return theta, where tan(theta/2) = sqrt((1 + e)/(1 - e)) tan(E/2)."""
    E, e = _on_ellipse("E", E, e)
    return result(_solvers.scale_half_tangent(E, np.sqrt((1 + e) / (1 - e))))


def eccentric_from_true(theta: ArrayLike, e: ArrayLike) -> Values:
    """Return E, where tan(E/2) = sqrt((1 - e)/(1 + e)) tan(theta/2)."""
    theta, e = _on_ellipse("theta", theta, e)
    return result(_solvers.scale_half_tangent(theta, np.sqrt((1 - e) / (1 + e))))


def true_from_mean(M: ArrayLike, e: ArrayLike) -> Values:
    """Return the true anomaly at mean anomaly M."""
    return true_from_eccentric(eccentric_anomaly(M, e), e)


def mean_from_true(theta: ArrayLike, e: ArrayLike) -> Values:
    """Return the mean anomaly at true anomaly theta."""
    return mean_from_eccentric(eccentric_from_true(theta, e), e)


@np.errstate(all="ignore")
def hyperbolic_anomaly(M: ArrayLike, e: ArrayLike) -> Values:
    """Solve Kepler's equation for the hyperbola, e sinh H - H = M, for any real M and e > 1."""
    M, e = broadcast(M=finite("M", M), e=checked("e", e, "in the range 1 < e < inf", lambda x: x > 1))
    return finite_result(_solvers.solve_hyperbolic(M, e, e - 1), M=M, e=e)


@np.errstate(all="ignore")
def parabolic_anomaly(M: ArrayLike) -> Values:
    """Solve Barker's equation D + D³/3 = M for D = tan(theta/2)."""
    M = finite("M", M)
    return finite_result(_solvers.solve_parabolic(M), M=M)
