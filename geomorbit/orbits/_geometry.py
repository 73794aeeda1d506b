"""An orbit's conic and its points as objects of the language, with rational coordinates so that incidence is exact."""

import math
from fractions import Fraction
from typing import NamedTuple

from geomorbit.geometry.base import Recipe
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.focal_conics import FocalConic
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point
from geomorbit.scalar.graph import ZERO, constant
from geomorbit.scalar.numbers import exact_number

# An eccentricity this near 0 or 1 is taken to be that, as the language does in a drawn figure.
_SNAP = 1e-12
_MISPLACED = 1e-9


def _unit(angle: float) -> Vec:
    """A direction within rounding of an angle, of length exactly 1, and along an axis for a whole quarter turn."""
    quarters = round(angle / (math.pi / 2))
    half = Fraction(math.tan((angle - quarters * (math.pi / 2)) / 2)).limit_denominator(10**15)
    unit = Vec(constant((1 - half**2) / (1 + half**2)), constant(2 * half / (1 + half**2)))
    for _ in range(quarters % 4):
        unit = unit.left()
    return unit


class ExactOrbit(NamedTuple):
    """`axis` is the direction of the perihelion."""

    conic: Conic
    p: Fraction
    e: Fraction
    axis: Vec

    def point(self, t: float, position: tuple[float, float]) -> Point:
        """The point of the conic in the direction of a position, which it must match."""
        heading = _unit(math.atan2(position[1], position[0]))
        divisor = 1 + constant(self.e) * heading.dot(self.axis)
        at = heading * (constant(self.p) / divisor)
        if not math.dist(at.value, position) <= _MISPLACED * math.hypot(*position):
            raise ValueError(f"t must be a time at which the body is not moving almost radially; got t = {t!r}")
        placed = Point(at, Recipe("{0} at time {1}", (self.conic, t)))
        placed.anchored = True
        return placed


def exact_orbit(size_name: str, size: float, eccentricity: float, longitude: float) -> ExactOrbit:
    """`size` is a, p or q. It and the eccentricity are read as the language reads any float."""
    e = exact_number(eccentricity).data
    p = exact_number(size).data * {"a": 1 - e * e, "p": 1, "q": 1 + e}[size_name]
    e = Fraction(0) if e < _SNAP else Fraction(1) if abs(e - 1) < _SNAP else e
    sun, axis = Vec(ZERO, ZERO), _unit(longitude)
    recipe = Recipe("orbit(p={0}, e={1})", (float(p), float(e)))
    conic: Conic
    if e:
        conic = FocalConic(sun, axis * constant(p / e), constant(e), recipe)
    else:
        conic = Circle(sun, axis * constant(p), recipe)
    # The scale for rounding errors is the orbit's own, however far off a near circle's directrix is.
    conic.anchored, conic.reach = True, float(p)
    return ExactOrbit(conic, p, e, axis)
