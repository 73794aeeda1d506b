"""The measurements of Eratosthenes, Aristarchus, Copernicus and Kepler, as Ben-Ari's Geometry of Planetary Orbits
tells them, without rounding along the way. Angles are in radians.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from geomorbit.orbits._inputs import (
    Values,
    angle_below,
    broadcast,
    finite,
    finite_result,
    non_negative,
    positive,
    require,
    result,
)


class SunAndMoon(NamedTuple):
    """Radii, and distances from the Earth, in the unit of the Earth's radius as given."""

    moon_radius: Values
    sun_radius: Values
    moon_distance: Values
    sun_distance: Values


class OrbitCentre(NamedTuple):
    """The centre of a circular orbit, seen from the Sun."""

    offset: Values
    """Its distance, in radii of the orbit."""
    direction: Values
    """Its angle from the Earth's place at the summer solstice, positive towards the autumn equinox."""


class Oval(NamedTuple):
    """The shape of an ellipse."""

    axis_ratio: Values
    """b/a."""
    eccentricity: Values


@np.errstate(all="ignore")
def eratosthenes_radius(distance: ArrayLike, shadow_angle: ArrayLike) -> Values:
    """Return the Earth's radius from the noon shadow's angle at `distance` north of where the Sun is overhead."""
    distance, angle = broadcast(
        distance=positive("distance", distance),
        shadow_angle=angle_below("shadow_angle", shadow_angle, np.pi / 2, "pi/2"),
    )
    return finite_result(distance / angle, distance=distance, shadow_angle=angle)


@np.errstate(all="ignore")
def aristarchus_sizes(
    earth_radius: ArrayLike, half_moon_angle: ArrayLike, moon_angular_diameter: ArrayLike, shadow_ratio: ArrayLike = 2.0
) -> SunAndMoon:
    """Return the sizes and distances of the Sun and Moon, given that they look equally large.

    `half_moon_angle` is the angle between them at half moon. In a lunar eclipse the Earth's shadow is `shadow_ratio`
    times as wide as the Moon.
    """
    earth, elongation, diameter, shadow = broadcast(
        earth_radius=positive("earth_radius", earth_radius),
        half_moon_angle=angle_below("half_moon_angle", half_moon_angle, np.pi / 2, "pi/2"),
        moon_angular_diameter=angle_below("moon_angular_diameter", moon_angular_diameter),
        shadow_ratio=positive("shadow_ratio", shadow_ratio),
    )
    moon_over_sun = np.cos(elongation)
    moon_radius = earth * (1 + moon_over_sun) / (1 + shadow)
    moon_distance = moon_radius / np.sin(diameter / 2)
    sizes = (moon_radius, moon_radius / moon_over_sun, moon_distance, moon_distance / moon_over_sun)
    return SunAndMoon(*(finite_result(size, earth_radius=earth, moon_angular_diameter=diameter) for size in sizes))


@np.errstate(all="ignore")
def copernicus_centre(spring: ArrayLike, summer: ArrayLike, year: ArrayLike = 365.25) -> OrbitCentre:
    """Locate the centre of a circle on which uniform motion gives spring and summer these lengths."""
    spring, summer, year = broadcast(
        spring=positive("spring", spring), summer=positive("summer", summer), year=positive("year", year)
    )
    spring_arc, summer_arc = 2 * np.pi * (spring / year), 2 * np.pi * (summer / year)
    to_solstice = np.sin((spring_arc + summer_arc - np.pi) / 2)
    to_autumn = np.sin((summer_arc - spring_arc) / 2)
    offset = np.hypot(to_solstice, to_autumn)
    rule = "spring and summer must total less than the year, and leave the Sun inside the orbit"
    require((spring + summer < year) & (offset < 1), rule, spring=spring, summer=summer, year=year)
    return OrbitCentre(result(offset), result(np.arctan2(to_autumn, to_solstice)))


@np.errstate(all="ignore")
def kepler_earth_distance(angle_at_mars: ArrayLike, angle_at_earth: ArrayLike) -> Values:
    """Return the Earth's distance from the centre, as a fraction of Mars's, from two angles of their triangle."""
    mars, earth = broadcast(
        angle_at_mars=angle_below("angle_at_mars", angle_at_mars),
        angle_at_earth=angle_below("angle_at_earth", angle_at_earth),
    )
    angles = {"angle_at_mars": mars, "angle_at_earth": earth}
    require(mars + earth < np.pi, "angle_at_mars + angle_at_earth must be less than pi", **angles)
    return finite_result(np.sin(mars) / np.sin(earth), **angles)


@np.errstate(all="ignore")
def angle_before_opposition(days: ArrayLike, earth_year: ArrayLike = 365.25, mars_year: ArrayLike = 687.0) -> Values:
    """Return the angle at the Sun by which Mars leads the Earth `days` before opposition, for uniform motion."""
    days, earth, mars = broadcast(
        days=finite("days", days),
        earth_year=positive("earth_year", earth_year),
        mars_year=positive("mars_year", mars_year),
    )
    return finite_result(2 * np.pi * (days / earth - days / mars), days=days, earth_year=earth, mars_year=mars)


def kepler_oval(excess: ArrayLike) -> Oval:
    """Return the shape of the ellipse whose enclosing circle is wider than it by the fraction `excess` = (a - b)/b."""
    excess = non_negative("excess", excess)
    ratio = 1 / (1 + excess)
    return Oval(result(ratio), result(np.sqrt(excess * ratio * (1 + ratio))))
