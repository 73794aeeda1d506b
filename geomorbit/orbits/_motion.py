"""Time and place on a conic, for arrays that may mix ellipses, parabolas and hyperbolas.

"Anomaly" here is E on an ellipse, H on a hyperbola and D = tan(theta/2) on a parabola. The sign of
`gap` = 1 - e tells them apart. Callers silence NumPy's warnings and check that results are finite.
"""

import numpy as np

from geomorbit.orbits import _solvers
from geomorbit.orbits._inputs import Array


def by_kind(gap: Array, ellipse: Array, parabola: Array | float, hyperbola: Array) -> Array:
    return np.where(gap > 0, ellipse, np.where(gap < 0, hyperbola, parabola))


def semi_major_axis(p: Array, e: Array, gap: Array) -> Array:
    return np.where(gap == 0, np.inf, p / (1 + e) / gap)


def mean_motion(p: Array, e: Array, gap: Array, mu: Array) -> Array:
    """The rate of the mean anomaly; on a parabola, of the right side of Barker's equation."""
    size = np.abs(semi_major_axis(p, e, gap))
    return np.where(gap == 0, 2 * np.sqrt(mu / p) / p, np.sqrt(mu / size) / size)


def anomaly_from_mean(M: Array, e: Array, gap: Array) -> Array:
    M, e, gap = np.broadcast_arrays(M, e, gap)
    anomaly = np.empty(M.shape)
    if (ellipse := gap > 0).any():
        anomaly[ellipse] = _solvers.solve_elliptic(M[ellipse], e[ellipse], gap[ellipse])
    if (parabola := gap == 0).any():
        anomaly[parabola] = _solvers.solve_parabolic(M[parabola])
    if (hyperbola := gap < 0).any():
        anomaly[hyperbola] = _solvers.solve_hyperbolic(M[hyperbola], e[hyperbola], -gap[hyperbola])
    return anomaly


def mean_from_anomaly(anomaly: Array, e: Array, gap: Array) -> Array:
    return by_kind(
        gap,
        _solvers.elliptic_mean(anomaly, e, gap),
        anomaly + anomaly**3 / 3,
        _solvers.hyperbolic_mean(anomaly, e, -gap),
    )


def true_from_anomaly(anomaly: Array, e: Array, gap: Array) -> Array:
    factor = np.sqrt((1 + e) / np.abs(gap))
    return by_kind(
        gap,
        _solvers.scale_half_tangent(anomaly, factor),
        2 * np.arctan(anomaly),
        2 * np.arctan(factor * np.tanh(anomaly / 2)),
    )


def anomaly_from_true(theta: Array, e: Array, gap: Array) -> Array:
    """Not finite for a direction at or beyond a hyperbola's asymptote."""
    factor = np.sqrt(np.abs(gap) / (1 + e))
    half_tangent = np.tan(theta / 2)
    return by_kind(gap, _solvers.scale_half_tangent(theta, factor), half_tangent, 2 * np.arctanh(factor * half_tangent))


def half_anomaly_pair(anomaly: Array, p: Array, e: Array, gap: Array) -> tuple[Array, Array]:
    """The pair s = √(2a) sin(E/2), c = cos(E/2), continued through e = 1.

    On every conic x = q - s², y = √(2p) s c and r = q + e s², where q is the perihelion distance.
    """
    scale = np.sqrt(2 * np.abs(semi_major_axis(p, e, gap)))
    half = anomaly / 2
    s = by_kind(gap, scale * np.sin(half), np.sqrt(p / 2) * anomaly, scale * np.sinh(half))
    return s, by_kind(gap, np.cos(half), 1.0, np.cosh(half))
