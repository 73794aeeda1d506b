"""The five points of equilibrium beside two bodies in circular orbit."""

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits._inputs import Array, Values, checked, result


def _checked_ratio(mass_ratio: ArrayLike) -> Array:
    allowed = "the small mass over the large, in the range 0 < mass_ratio <= 1"
    return checked("mass_ratio", mass_ratio, allowed, lambda x: (x > 0) & (x <= 1))


def hill_radius(mass_ratio: ArrayLike) -> Values:
    """Return cbrt(mass_ratio/3): the estimate of the distance from the small body to L1 and to L2."""
    return result(np.cbrt(_checked_ratio(mass_ratio)) / np.cbrt(3))


def lagrange_points(mass_ratio: ArrayLike) -> Array:
    """Return L1 to L5 as the rows of a 5×2 array, for mass_ratio = small/large.

    The frame rotates with the bodies: the barycentre at the origin, unit separation, the small body on +x. L1 lies
    between the bodies, L2 beyond the small one and L3 beyond the large one; L4 leads (y > 0) and L5 trails.
    An array of ratios gives shape (..., 5, 2).
    """
    ratio = _checked_ratio(mass_ratio)
    small, large = ratio / (1 + ratio), 1 / (1 + ratio)
    estimate = np.asarray(hill_radius(ratio))
    # The balance of forces, cleared of fractions, in the distance from the nearer body.
    inner = _quintic_root([small - 3, 3 - 2 * small, -small, 2 * small, -small], estimate)
    outer = _quintic_root([3 - small, 3 - 2 * small, -small, -2 * small, -small], estimate)
    opposite = _quintic_root([2 + small, 1 + 2 * small, -large, -2 * large, -large], 1 - 7 * small / 12)
    points = np.zeros((*ratio.shape, 5, 2))
    points[..., 0] = np.stack([large - inner, large + outer, -small - opposite, 0.5 - small, 0.5 - small], axis=-1)
    points[..., 3:, 1] = np.sqrt(3) / 2, -np.sqrt(3) / 2
    return points


def _quintic_root(coefficients: list[Array], x: Array) -> Array:
    """Newton's method on a monic quintic, highest power first, from an estimate within 40% of the root."""
    for _ in range(8):
        value, slope = np.ones(x.shape), np.zeros(x.shape)
        for coefficient in coefficients:
            value, slope = value * x + coefficient, slope * x + value
        x = x - value / slope
    return x
