"""A body's motion on an ellipse, parabola or hyperbola about the Sun."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.geometry.conics import Conic
from geomorbit.geometry.points import Point
from geomorbit.orbits import _motion
from geomorbit.orbits._geometry import ExactOrbit, exact_orbit
from geomorbit.orbits._inputs import (
    Array,
    Values,
    broadcast,
    finite,
    finite_result,
    in_float_range,
    non_negative,
    positive,
    require,
    result,
)
from geomorbit.orbits.third_law import SUN_MU

_quietly = np.errstate(all="ignore")


class VelocityComponents(NamedTuple):
    """Two vectors of constant length whose sum is the velocity."""

    rotating: Array
    """Perpendicular to the radius, of length sqrt(mu/p)."""
    fixed: Array
    """Perpendicular to the axis, of length e sqrt(mu/p)."""


class Orbit:
    """A Kepler orbit in its plane: the Sun at the origin, the motion anticlockwise.

    Give `e` and one size: the semi-major axis `a` (negative for a hyperbola), the semi-latus rectum `p`, or the
    perihelion distance `q`. The default `mu` makes the units astronomical units and days. The perihelion lies in the
    direction `perihelion_longitude`, measured from +x.

    Arguments may be arrays, which make an array of orbits. Times broadcast against it, and a vector's x and y lie
    along a new last axis.

    >>> Orbit(a=2, e=0.5).position(0)
    array([1., 0.])
    """

    @_quietly
    def __init__(
        self,
        *,
        e: ArrayLike,
        a: ArrayLike | None = None,
        p: ArrayLike | None = None,
        q: ArrayLike | None = None,
        mu: ArrayLike = SUN_MU,
        perihelion_time: ArrayLike = 0.0,
        perihelion_longitude: ArrayLike = 0.0,
    ) -> None:
        sizes = {name: size for name, size in (("a", a), ("p", p), ("q", q)) if size is not None}
        if len(sizes) != 1:
            raise ValueError(f"give exactly one of a, p and q; got {' and '.join(sizes) or 'none'}")
        [(name, size)] = sizes.items()
        size, e, mu, time, longitude = broadcast(
            **{name: finite(name, size) if name == "a" else positive(name, size)},
            e=non_negative("e", e),
            mu=positive("mu", mu),
            perihelion_time=finite("perihelion_time", perihelion_time),
            perihelion_longitude=finite("perihelion_longitude", perihelion_longitude),
        )
        if name == "a":
            rule = "a must be positive for e < 1 and negative for e > 1 (a parabola takes p or q)"
            require(np.sign(size) * np.sign(1 - e) > 0, rule, a=size, e=e)
        to_p: dict[str, Array | float] = {"a": (1 - e) * (1 + e), "p": 1.0, "q": 1 + e}
        self._store(size * to_p[name], e, 1 - e, mu, time, longitude)
        self._given_size: tuple[str, Array] = name, np.array(size)
        in_float_range(np.isfinite(self._mean_motion) & (self._mean_motion > 0), **{name: size}, e=e, mu=mu)

    @_quietly
    def _store(self, *elements: Array) -> None:
        # 1 - e is an element of its own: on a nearly radial orbit e rounds to 1 while a is of ordinary size.
        self._elements = np.stack(np.broadcast_arrays(*elements))
        self._elements.flags.writeable = False
        self._p, self._e, self._gap, self._mu, self._perihelion_time, self._longitude = self._elements
        # Kept so that the conic has exactly the size that was given.
        self._given_size = "p", self._p
        self._mean_motion = _motion.mean_motion(self._p, self._e, self._gap, self._mu)

    @classmethod
    def _from_elements(cls, *elements: Array) -> "Orbit":
        """Build from p, e, 1 - e, mu, and the perihelion's time and longitude, unchecked."""
        orbit = cls.__new__(cls)
        orbit._store(*elements)
        return orbit

    @classmethod
    @_quietly
    def from_axes(cls, a: ArrayLike, b: ArrayLike, *, perihelion_speed: ArrayLike) -> "Orbit":
        """Return the ellipse with semi-axes `a` and `b`, with the `mu` that gives it this speed at perihelion."""
        a, b, speed = broadcast(
            a=positive("a", a), b=positive("b", b), perihelion_speed=positive("perihelion_speed", perihelion_speed)
        )
        require(b <= a, "b must be in the range 0 < b <= a", a=a, b=b)
        p, e = b * (b / a), np.sqrt((a - b) / a * (1 + b / a))
        zero = np.zeros(a.shape)
        orbit = cls._from_elements(p, e, p / a / (1 + e), p * (speed / (1 + e)) ** 2, zero, zero)
        in_float_range(np.isfinite(orbit._mean_motion) & (orbit._mean_motion > 0), a=a, b=b, perihelion_speed=speed)
        return orbit

    def __repr__(self) -> str:
        names = ("p", "e", "mu", "perihelion_time", "perihelion_longitude")
        return f"Orbit({', '.join(f'{name}={getattr(self, name)!r}' for name in names)})"

    def __getitem__(self, index: Any) -> "Orbit":
        """Pick from an array of orbits, as from a NumPy array."""
        if not self.shape:
            raise TypeError("this is a single orbit, not an array of orbits")
        picked = self._from_elements(*(element[index] for element in self._elements))
        picked._given_size = self._given_size[0], self._given_size[1][index]
        return picked

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of the array of orbits; () for a single orbit."""
        return tuple(self._elements.shape[1:])

    @property
    def kind(self) -> Values:
        """One of "ellipse", "parabola" and "hyperbola"."""
        return result(np.select([self._gap > 0, self._gap < 0], ["ellipse", "hyperbola"], "parabola"))

    @property
    def p(self) -> Values:
        """The semi-latus rectum."""
        return result(self._p)

    @property
    def e(self) -> Values:
        """The eccentricity."""
        return result(self._e)

    @property
    def mu(self) -> Values:
        """The gravitational parameter."""
        return result(self._mu)

    @property
    def perihelion_time(self) -> Values:
        """A time of perihelion passage, from which anomalies and areas are counted."""
        return result(self._perihelion_time)

    @property
    def perihelion_longitude(self) -> Values:
        """The direction of the perihelion, measured from +x."""
        return result(self._longitude)

    @property
    @_quietly
    def a(self) -> Values:
        """The semi-major axis: infinite for a parabola, negative for a hyperbola."""
        return result(_motion.semi_major_axis(self._p, self._e, self._gap))

    @property
    def b(self) -> Values:
        """The semi-minor axis, sqrt(|a| p): infinite for a parabola."""
        return result(np.sqrt(np.abs(self.a)) * np.sqrt(self._p))

    @property
    def q(self) -> Values:
        """The perihelion distance."""
        return result(self._p / (1 + self._e))

    @property
    @_quietly
    def aphelion_distance(self) -> Values:
        """The greatest distance from the Sun: infinite unless the orbit is an ellipse."""
        return result(np.where(self._gap > 0, self._p / self._gap, np.inf))

    @property
    @_quietly
    def period(self) -> Values:
        """The time of one revolution: infinite unless the orbit is an ellipse."""
        return result(np.where(self._gap > 0, 2 * np.pi / self._mean_motion, np.inf))

    @property
    def areal_rate(self) -> Values:
        """The area that the radius sweeps in unit time, half the angular momentum per unit mass."""
        return result(np.sqrt(self._mu) * np.sqrt(self._p) / 2)

    @_quietly
    def position(self, t: ArrayLike) -> Array:
        """Return (x, y) at time `t`."""
        t = self._argument("t", t)
        s, c, _ = self._place(t)
        return self._vector(self.q - s * s, np.sqrt(2 * self._p) * s * c, t)

    @_quietly
    def velocity(self, t: ArrayLike) -> Array:
        """Return (vx, vy) at time `t`."""
        t = self._argument("t", t)
        s, c, r = self._place(t)
        return self._vector(-np.sqrt(2 * self._mu) * s * c / r, 2 * self.areal_rate * (1 - s * s / self.a) / r, t)

    @_quietly
    def velocity_components(self, t: ArrayLike) -> VelocityComponents:
        """Split the velocity at time `t` into its two parts of constant length."""
        t = self._argument("t", t)
        theta = self.true_anomaly(t)
        length = np.sqrt(self._mu / self._p)
        return VelocityComponents(
            rotating=self._vector(-length * np.sin(theta), length * np.cos(theta), t),
            fixed=self._vector(np.zeros(t.shape), length * self._e, t),
        )

    @_quietly
    def radius(self, t: ArrayLike) -> Values:
        """Return the distance from the Sun at time `t`."""
        t = self._argument("t", t)
        return finite_result(self._place(t)[2], t=t)

    def speed(self, t: ArrayLike) -> Values:
        """Return the length of the velocity at time `t`."""
        velocity = self.velocity(t)
        return result(np.hypot(velocity[..., 0], velocity[..., 1]))

    @_quietly
    def true_anomaly(self, t: ArrayLike) -> Values:
        """Return the angle from the perihelion at time `t`. On an ellipse it grows by 2π each period."""
        t = self._argument("t", t)
        return finite_result(_motion.true_from_anomaly(self._anomaly(t), self._e, self._gap), t=t)

    @_quietly
    def swept_area(self, t: ArrayLike) -> Values:
        """Return the area swept from the perihelion time to `t`, negative before it."""
        t = self._argument("t", t)
        return finite_result(self.areal_rate * (t - self._perihelion_time), t=t)

    @_quietly
    def time_at(self, theta: ArrayLike) -> Values:
        """Return the time at true anomaly `theta`, which on an open orbit must lie between the asymptotes."""
        theta = self._argument("theta", theta)
        anomaly = _motion.anomaly_from_true(theta, self._e, self._gap)
        reached = (self._gap > 0) | ((np.abs(theta) < np.pi) & np.isfinite(anomaly))
        require(reached, "theta must be in the range |theta| < arccos(-1/e) when e >= 1", theta=theta, e=self._e)
        elapsed = _motion.mean_from_anomaly(anomaly, self._e, self._gap) / self._mean_motion
        return finite_result(self._perihelion_time + elapsed, theta=theta)

    def conic(self) -> Conic:
        """Return the orbit as a fixed conic for a construction, with the Sun at `point(0, 0)`."""
        return self._exact.conic

    def point_at(self, t: float) -> Point:
        """Return the position at time `t` as a fixed point that lies exactly on `conic()`."""
        exact, time = self._exact, finite("t", t)
        if time.ndim:
            raise ValueError(f"t must be a single time for point_at; got an array of shape {time.shape}")
        x, y = self.position(time).tolist()
        return exact.point(float(time), (x, y))

    @cached_property
    def _exact(self) -> ExactOrbit:
        if self.shape:
            raise ValueError(f"a conic is one orbit, but this is an array of shape {self.shape}; pick one with [i]")
        name, size = self._given_size
        return exact_orbit(name, float(size), self.e, self.perihelion_longitude)

    def _argument(self, name: str, value: ArrayLike) -> Array:
        return broadcast(**{name: finite(name, value), "the orbit": self._p})[0]

    def _anomaly(self, t: Array) -> Array:
        return _motion.anomaly_from_mean(self._mean_motion * (t - self._perihelion_time), self._e, self._gap)

    def _place(self, t: Array) -> tuple[Array, Array, Array]:
        s, c = _motion.half_anomaly_pair(self._anomaly(t), self._p, self._e, self._gap)
        return s, c, self.q + self._e * s * s

    def _vector(self, along_axis: Array, across_axis: Array, t: Array) -> Array:
        cosine, sine = np.cos(self._longitude), np.sin(self._longitude)
        x, y = cosine * along_axis - sine * across_axis, sine * along_axis + cosine * across_axis
        in_float_range(np.isfinite(x) & np.isfinite(y), t=t)
        return np.stack([x, y], axis=-1)
