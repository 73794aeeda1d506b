"""The classical iterations, with every iterate kept, for teaching. They can fail, and say when they do.

Formula numbers are those of Karsmakers, The ellipse in astronomy.
"""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits._inputs import (
    Array,
    Mask,
    Values,
    at_index,
    broadcast,
    count,
    elliptic_eccentricity,
    finite,
    finite_result,
    first_false,
    positive,
    require,
    result,
)
from geomorbit.orbits._sector import Sector
from geomorbit.orbits._solvers import elliptic_mean
from geomorbit.orbits.series import x_and_slope
from geomorbit.orbits.third_law import SUN_MU

TOLERANCE = 1e-13
MAX_STEPS = 1000
_MOST_STEPS = 100_000
# How many of the last iterates are enough to tell a slow approach from a cycle.
_TREND = 16


class ConvergenceError(ArithmeticError):
    """A classical iteration diverged, or had not settled when its steps ran out."""


@dataclass(frozen=True, eq=False)
class Iteration:
    """The record of an iteration. In an array of problems, one that stops early repeats its last iterate."""

    iterates: Array
    """The start and then each step's result, along the first axis."""
    steps: Values
    """How many steps were taken."""
    converged: Values
    """Whether it settled to within the tolerance."""
    message: str
    """How it ended; for an array of problems, how the first failure ended."""

    @property
    def value(self) -> Values:
        """The limit. Raises ConvergenceError if the iteration did not converge."""
        if not np.all(self.converged):
            raise ConvergenceError(self.message)
        return result(self.iterates[-1])


@dataclass(frozen=True, eq=False)
class GaussIteration(Iteration):
    """An iteration whose iterates are xi, with the sector-to-triangle ratio that goes with each."""

    eta: Array


# A step maps the unknowns (along the first axis) to their next values, and says which problems stayed in range.
_Step = Callable[[Array], tuple[Array, Mask]]


@np.errstate(all="ignore")
def _iterate(
    name: str,
    step: _Step,
    start: Array,
    scale: Callable[[Array], Array],
    tolerance: float,
    max_steps: int,
    *,
    contracts: bool = False,
    keep_all: bool = True,
) -> tuple[Array, Values, Values, str]:
    """Step until each problem settles or leaves its range. An iterate out of range is not recorded.

    `contracts` says that the step is known to be a contraction, which can be slow but cannot diverge.
    """
    if positive("tolerance", tolerance).ndim:
        raise ValueError("tolerance must be a single positive number, not an array")
    history = deque([start], maxlen=None if keep_all else _TREND)
    steps = np.zeros(start.shape[1:], dtype=int)
    converged, escaped = np.zeros(steps.shape, dtype=bool), np.zeros(steps.shape, dtype=bool)
    for _ in range(count("max_steps", max_steps, _MOST_STEPS)):
        following, in_range = step(history[-1])
        escaped |= ~converged & ~(in_range & np.isfinite(following).all(axis=0))
        running = ~(converged | escaped)
        if not running.any():
            break
        steps += running
        converged |= running & (np.abs(following - history[-1]) <= tolerance * scale(following)).all(axis=0)
        history.append(np.where(running, following, history[-1]))
    unknowns = np.stack(list(history), axis=1)
    return unknowns, result(steps), result(converged), _ending(name, unknowns[0], steps, converged, escaped, contracts)


def _ending(name: str, iterates: Array, steps: Values, converged: Mask, escaped: Mask, contracts: bool) -> str:
    if converged.all():
        return f"{name} converged in {steps.max(initial=0)} steps"
    index = first_false(converged)
    where = f"{at_index(index)} ({np.sum(~converged)} of {converged.size} problems fail)" if index else ""
    if escaped[index]:
        return f"{name} diverges{where}: step {steps[index] + 1} leaves the range where its equations hold"
    path = np.moveaxis(iterates, 0, -1)[index]
    moves = np.abs(np.diff(path[-_TREND:]))
    # The end of the run shows the trend; a cycle repeats its moves to within rounding.
    late = moves[len(moves) // 2 :]
    shrinking = bool(np.all(late[1:] < late[:-1] * (1 - 1e-9)))
    verdict = "has not converged" if shrinking or contracts else "diverges"
    return f"{name} {verdict}{where}: after {steps[index]} steps it still moves from {path[-2]:.6g} to {path[-1]:.6g}"


def _kepler_iteration(
    M: ArrayLike, e: ArrayLike, start: ArrayLike | None, tolerance: float, max_steps: int, *, newton: bool
) -> Iteration:
    given_start = {} if start is None else {"start": finite("start", start)}
    mean, eccentricity, *first = broadcast(M=finite("M", M), e=elliptic_eccentricity(e), **given_start)
    everywhere = np.ones(mean.shape, dtype=bool)

    def slope(E: Array) -> Array:
        """1 - e cos E, without its cancellation near e = 1."""
        derivative: Array = (1 - eccentricity) + 2 * eccentricity * np.sin(E / 2) ** 2
        return derivative

    def fixed_point_step(E: Array) -> tuple[Array, Mask]:
        return mean + eccentricity * np.sin(E), everywhere

    def newton_step(E: Array) -> tuple[Array, Mask]:
        return E + (mean - elliptic_mean(E, eccentricity, 1 - eccentricity)) / slope(E), everywhere

    def scale(E: Array) -> Array:
        # A fixed-point step is only the error times the slope, so a small one need not mean a small error.
        size: Array = np.maximum(1, np.abs(mean)) * (1 if newton else slope(E))
        return size

    name, step = ("Newton's method", newton_step) if newton else ("The fixed-point iteration", fixed_point_step)
    unknowns, steps, converged, message = _iterate(
        name, step, np.stack(first or [mean]), scale, tolerance, max_steps, contracts=not newton
    )
    return Iteration(unknowns[0], steps, converged, message)


def kepler_fixed_point(
    M: ArrayLike,
    e: ArrayLike,
    *,
    start: ArrayLike | None = None,
    tolerance: float = TOLERANCE,
    max_steps: int = MAX_STEPS,
) -> Iteration:
    """Iterate E <- M + e sin E (34), from E = M by default. Each step multiplies the error by about e cos E."""
    return _kepler_iteration(M, e, start, tolerance, max_steps, newton=False)


def kepler_newton(
    M: ArrayLike,
    e: ArrayLike,
    *,
    start: ArrayLike | None = None,
    tolerance: float = TOLERANCE,
    max_steps: int = MAX_STEPS,
) -> Iteration:
    """Apply Newton's method (35) to Kepler's equation, from E = M by default. Near e = 1 it can wander far."""
    return _kepler_iteration(M, e, start, tolerance, max_steps, newton=True)


def _xi_in_range(sector: Sector, name: str, xi: ArrayLike) -> Array:
    xi, lam = broadcast(**{name: finite(name, xi), "the problem": sector.lam})
    require((-lam < xi) & (xi < 1), f"{name} must be in the range -lambda < {name} < 1", **{name: xi, "lambda": lam})
    return xi


def iterate_sector(
    sector: Sector,
    *,
    newton: bool,
    keep_all: bool = True,
    start: ArrayLike | None = None,
    tolerance: float = TOLERANCE,
    max_steps: int = MAX_STEPS,
) -> GaussIteration:
    """Run Gauss's plain iteration, or Newton's method, on the unknowns (xi, eta)."""
    lam, m = sector.lam, sector.m

    def plain_step(unknowns: Array) -> tuple[Array, Mask]:
        xi = m / unknowns[1] ** 2 - lam
        return np.stack([xi, sector.eta_from_x(xi)]), xi < 1

    def newton_step(unknowns: Array) -> tuple[Array, Mask]:
        xi, eta = unknowns
        w = lam + xi
        X, X_slope = x_and_slope(xi, 1 - xi)
        first, second = eta - 1 - X * w, eta * eta - m / w
        first_slope = X + X_slope * w
        xi_change = (2 * eta * first - second) / (m / w**2 + 2 * eta * first_slope)
        xi = xi + xi_change
        return np.stack([xi, eta + first_slope * xi_change - first]), (-lam < xi) & (xi < 1)

    def scale(unknowns: Array) -> Array:
        xi, eta = unknowns
        # Newton's step is small near the pole at w = 0 whether or not the root is there.
        return np.stack([np.minimum(lam + (xi if newton else np.abs(xi)), 1 - xi), np.abs(eta)])

    xi = sector.circular_xi if start is None else _xi_in_range(sector, "start", start)
    name, step = ("Newton's method", newton_step) if newton else ("Gauss's iteration", plain_step)
    unknowns, steps, converged, message = _iterate(
        name, step, np.stack([xi, sector.eta_from_x(xi)]), scale, tolerance, max_steps, keep_all=keep_all
    )
    return GaussIteration(unknowns[0], steps, converged, message, eta=unknowns[1])


def gauss_iteration(
    r1: ArrayLike,
    r2: ArrayLike,
    angle: ArrayLike,
    dt: ArrayLike,
    mu: ArrayLike = SUN_MU,
    *,
    start: ArrayLike | None = None,
    tolerance: float = TOLERANCE,
    max_steps: int = MAX_STEPS,
) -> GaussIteration:
    """Alternate eta = 1 + X(xi)(lambda + xi) (70) and xi = m/eta² - lambda (71).

    The default start is a circle's xi, sin²(angle/4); a parabola's is 0. Wide angles make it diverge.
    """
    sector = Sector(r1, r2, angle, dt, mu)
    return iterate_sector(sector, newton=False, start=start, tolerance=tolerance, max_steps=max_steps)


def gauss_newton(
    r1: ArrayLike,
    r2: ArrayLike,
    angle: ArrayLike,
    dt: ArrayLike,
    mu: ArrayLike = SUN_MU,
    *,
    start: ArrayLike | None = None,
    tolerance: float = TOLERANCE,
    max_steps: int = MAX_STEPS,
) -> GaussIteration:
    """Solve the equations of `gauss_iteration` by Newton's method in both xi and eta (84 to 87)."""
    sector = Sector(r1, r2, angle, dt, mu)
    return iterate_sector(sector, newton=True, start=start, tolerance=tolerance, max_steps=max_steps)


@np.errstate(all="ignore")
def gauss_curves(
    xi: ArrayLike, r1: ArrayLike, r2: ArrayLike, angle: ArrayLike, dt: ArrayLike, mu: ArrayLike = SUN_MU
) -> tuple[Values, Values]:
    """Return the rising eta of (70) and the falling eta of (71) at `xi`. The solution is where they cross."""
    sector = Sector(r1, r2, angle, dt, mu)
    xi = _xi_in_range(sector, "xi", xi)
    return finite_result(sector.eta_from_x(xi), xi=xi), finite_result(np.sqrt(sector.m / (sector.lam + xi)), xi=xi)
