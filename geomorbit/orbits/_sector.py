"""Gauss's two equations for the ratio eta of sector to triangle, and the orbit that follows from their solution.

With 2f the angle between the radii and kappa = 2 √(r1 r2) cos f, the data enter through
lam = (r1 + r2)/(2 kappa) - 1/2 and m = mu dt²/kappa³. Writing w = lam + xi, the equations are

    eta = 1 + X(xi) w        eta² = m/w
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits import _motion
from geomorbit.orbits._inputs import Array, Mask, angle_below, broadcast, finite, in_float_range, positive
from geomorbit.orbits.orbit import Orbit
from geomorbit.orbits.series import x_and_slope

_NEWTON_STEPS = 12
# Enough to halve the largest logarithm of a float down to rounding.
_HALVING_STEPS = 64


class Root(NamedTuple):
    """xi, lam + xi and 1 - xi. Any of them can be too small to recover from the others."""

    xi: Array
    w: Array
    rest: Array


class Sector:
    """The checked data of a two-position problem, the first position at time `t1`."""

    @np.errstate(all="ignore")
    def __init__(
        self, r1: ArrayLike, r2: ArrayLike, angle: ArrayLike, dt: ArrayLike, mu: ArrayLike, t1: ArrayLike = 0.0
    ) -> None:
        self.r1, self.r2, self.angle, self.dt, self.mu, self.t1 = broadcast(
            r1=positive("r1", r1),
            r2=positive("r2", r2),
            angle=angle_below("angle", angle),
            dt=positive("dt", dt),
            mu=positive("mu", mu),
            t1=finite("t1", t1),
        )
        root1, root2 = np.sqrt(self.r1), np.sqrt(self.r2)
        self.circular_xi = np.sin(self.angle / 4) ** 2
        self.kappa = 2 * root1 * root2 * np.cos(self.angle / 2)
        # As a sum of squares, lam keeps its digits on a short arc.
        self.root_difference = (self.r2 - self.r1) / (root1 + root2)
        self.lam = (self.root_difference**2 + 4 * root1 * root2 * self.circular_xi) / (2 * self.kappa)
        self.m = self.mu / self.kappa * (self.dt / self.kappa) ** 2
        self.require_in_range(np.isfinite(self.lam) & np.isfinite(self.m) & (self.m > 1e-300))

    def require_in_range(self, holds: Mask) -> None:
        in_float_range(holds, r1=self.r1, r2=self.r2, angle=self.angle, dt=self.dt, mu=self.mu)

    def eta_from_x(self, xi: Array) -> Array:
        """The first equation's eta."""
        eta: Array = 1 + x_and_slope(xi, 1 - xi)[0] * (self.lam + xi)
        return eta

    def _root_at(self, odds: Array) -> Root:
        rest = (1 + self.lam) / (1 + odds)
        w = odds * rest
        return Root(np.where(w < rest, w - self.lam, 1 - rest), w, rest)

    @np.errstate(all="ignore")
    def solve(self) -> Root:
        """Find the one root with -lam < xi < 1.

        The unknown is the logarithm of odds = w/(1 - xi), which spreads that interval over the whole line. Against
        it, the residual log(w eta²/m) has a slope between 1 and 3 everywhere, because (1 - xi) X >= 1 and
        1 <= (1 - xi) X'/X <= 3/2. So a step that takes the slope for 2 at least halves the error. Newton's steps
        come first, and such steps finish whatever they leave.
        """
        scaled_m = self.m / (1 + self.lam)
        odds = scaled_m / (0.5 + np.sqrt(0.25 + scaled_m))  # the root if X were 1/(1 - xi)
        unsettled = np.ones(odds.shape, dtype=bool)
        for step in range(_NEWTON_STEPS + _HALVING_STEPS):
            xi, w, rest = self._root_at(odds)
            X, X_slope = x_and_slope(xi, rest)
            eta = 1 + X * w
            residual = np.log(w / self.m * eta * eta)
            if step < _NEWTON_STEPS:
                slope, tolerance = np.clip((1 + 2 * w / eta * (X + X_slope * w)) / (1 + odds), 1, 3), 1e-9
            else:
                slope, tolerance = np.asarray(2.0), 1e-14
            odds = np.where(unsettled, odds * np.exp(-residual / slope), odds)
            unsettled &= ~(np.abs(residual) < tolerance)
            if not unsettled.any():
                break
        self.require_in_range(~unsettled)
        return self._root_at(odds)

    @np.errstate(all="ignore")
    def orbit(self, root: Root) -> Orbit:
        """The orbit from Gauss's relations, in forms that keep their digits on circles, parabolas and short arcs."""
        r1, r2 = self.r1, self.r2
        a_sin_squared_g = self.kappa * root.w
        p = r1 / a_sin_squared_g * r2 * np.sin(self.angle / 2) ** 2
        inverse_a = 4 * root.xi * root.rest / a_sin_squared_g
        # r (dr/dt)/√mu at the first position, from √(r1 r2) cos f = r1 cos g + sigma √a sin g.
        excess = np.sqrt(r1) * (self.root_difference - 2 * np.sqrt(r2) * self.circular_xi)
        sigma = (excess + 2 * r1 * root.xi) / np.sqrt(a_sin_squared_g)
        e = np.hypot(p / r1 - 1, sigma * np.sqrt(p) / r1)
        gap = p * inverse_a / (1 + e)
        e = np.where(e > 0.5, 1 - gap, e)
        scaled_sigma = sigma * np.sqrt(np.abs(inverse_a))
        anomaly = _motion.by_kind(
            gap, np.arctan2(scaled_sigma, 1 - r1 * inverse_a), sigma / np.sqrt(p), np.arcsinh(scaled_sigma / e)
        )
        mean_motion = _motion.mean_motion(p, e, gap, self.mu)
        perihelion_time = self.t1 - _motion.mean_from_anomaly(anomaly, e, gap) / mean_motion
        self.require_in_range((p > 1e-300) & np.isfinite(mean_motion) & np.isfinite(perihelion_time))
        return Orbit._from_elements(p, e, gap, self.mu, perihelion_time, np.zeros(p.shape))
