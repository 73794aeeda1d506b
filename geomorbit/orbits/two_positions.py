"""The orbit through two positions."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits._inputs import Values, broadcast, finite, finite_result, positive, require
from geomorbit.orbits._sector import Root, Sector
from geomorbit.orbits.iterations import ConvergenceError, iterate_sector
from geomorbit.orbits.orbit import Orbit
from geomorbit.orbits.third_law import SUN_MU


def orbit_from_two_positions(
    r1: ArrayLike,
    r2: ArrayLike,
    angle: ArrayLike,
    dt: ArrayLike,
    mu: ArrayLike = SUN_MU,
    *,
    t1: ArrayLike = 0.0,
    method: Literal["safeguarded", "gauss", "newton"] = "safeguarded",
) -> Orbit:
    """Return the orbit that goes from distance `r1` at time `t1` to `r2` at `t1 + dt`, turning through `angle`.

    There is exactly one for 0 < angle < π: an ellipse, parabola or hyperbola. Its perihelion is on +x, and its
    `perihelion_time` is the passage nearest to `t1`.

    Every method solves Gauss's equations for the ratio of sector to triangle. The default always converges. "gauss"
    (his plain iteration) and "newton" (Newton's method in two unknowns) raise ConvergenceError when they do not.

    >>> round(orbit_from_two_positions(1.0, 1.5, 1.2, 100).e, 6)
    0.341443
    """
    if method not in ("safeguarded", "gauss", "newton"):
        raise ValueError(f'method must be "safeguarded", "gauss" or "newton"; got {method!r:.60}')
    sector = Sector(r1, r2, angle, dt, mu, t1)
    if method == "safeguarded":
        return sector.orbit(sector.solve())
    run = iterate_sector(sector, newton=method == "newton", keep_all=False)
    if not np.all(run.converged):
        raise ConvergenceError(f"{run.message}. Leave out method= for the default, which always converges.")
    xi, eta = run.iterates[-1], run.eta[-1]
    return sector.orbit(Root(xi, sector.m / eta**2, 1 - xi))


@np.errstate(all="ignore")
def sector_triangle_ratio(
    r1: ArrayLike, r2: ArrayLike, angle: ArrayLike, dt: ArrayLike, mu: ArrayLike = SUN_MU
) -> Values:
    """Return Gauss's eta: the area swept between two positions, over the triangle that they make with the Sun."""
    sector = Sector(r1, r2, angle, dt, mu)
    return finite_result(np.sqrt(sector.m) / np.sqrt(sector.solve().w), dt=sector.dt)


@np.errstate(all="ignore")
def orbit_from_true_anomalies(
    r1: ArrayLike, r2: ArrayLike, theta1: ArrayLike, theta2: ArrayLike, mu: ArrayLike = SUN_MU, *, t1: ArrayLike = 0.0
) -> Orbit:
    """Return the orbit through two positions whose angles from the perihelion are known, the first at time `t1`.

    Positions that mirror each other in the axis do not fix an orbit, and are refused.
    """
    r1, r2, theta1, theta2, mu, t1 = broadcast(
        r1=positive("r1", r1),
        r2=positive("r2", r2),
        theta1=finite("theta1", theta1),
        theta2=finite("theta2", theta2),
        mu=positive("mu", mu),
        t1=finite("t1", t1),
    )
    data = {"r1": r1, "r2": r2, "theta1": theta1, "theta2": theta2}
    cosine_difference = 2 * np.sin((theta1 + theta2) / 2) * np.sin((theta1 - theta2) / 2)
    rounding = 2 * np.finfo(float).eps * (np.abs(theta1) + np.abs(theta2)) * np.abs(np.sin(theta1))
    distinct = np.abs(cosine_difference) > np.maximum(rounding, 1e-28)
    require(distinct, "theta1 and theta2 must have different cosines to fix an orbit", **data)
    x_difference = r2 * cosine_difference + (r2 - r1) * np.cos(theta1)
    p, e = r1 * (r2 * cosine_difference / x_difference), (r1 - r2) / x_difference + 0.0  # + 0.0 clears a -0.0
    rule = "r1, r2, theta1 and theta2 fit no orbit: both r and -r cos(theta) must grow away from the perihelion"
    require(np.isfinite(p) & (p > 0) & (e >= 0), rule, **data)
    # An open orbit has one revolution only, so whole turns in theta1 mean nothing.
    theta1 = np.where(e < 1, theta1, np.arctan2(np.sin(theta1), np.cos(theta1)))
    return Orbit(p=p, e=e, mu=mu, perihelion_time=t1 - Orbit(p=p, e=e, mu=mu).time_at(theta1))
