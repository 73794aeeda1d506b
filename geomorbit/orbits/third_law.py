"""Kepler's third law, mu (1 + mass_ratio) T² = 4π² a³, where mu is G times the Sun's mass alone."""

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits._inputs import Values, broadcast, finite_result, non_negative, positive

GAUSS_K = 0.01720209895
"""Gauss's gravitational constant k, for astronomical units, days and solar masses."""

SUN_MU = GAUSS_K**2
"""The Sun's gravitational parameter in au³/day², the default `mu` everywhere."""


@np.errstate(all="ignore")
def orbital_period(a: ArrayLike, mu: ArrayLike = SUN_MU, *, mass_ratio: ArrayLike = 0.0) -> Values:
    """Return the period of a planet with semi-major axis `a` and `mass_ratio` times the Sun's mass."""
    a, mu, ratio = broadcast(
        a=positive("a", a), mu=positive("mu", mu), mass_ratio=non_negative("mass_ratio", mass_ratio)
    )
    return finite_result(2 * np.pi * a * np.sqrt(a / (mu * (1 + ratio))), a=a, mu=mu)


@np.errstate(all="ignore")
def gravitational_parameter(a: ArrayLike, period: ArrayLike, *, mass_ratio: ArrayLike = 0.0) -> Values:
    """Return the Sun's mu from one planet's orbit. Without the planet's mass this is 4h²/p, h the areal rate."""
    a, period, ratio = broadcast(
        a=positive("a", a), period=positive("period", period), mass_ratio=non_negative("mass_ratio", mass_ratio)
    )
    return finite_result(a * (2 * np.pi * a / period) ** 2 / (1 + ratio), a=a, period=period)
