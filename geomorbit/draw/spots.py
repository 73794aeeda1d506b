"""Where each kind of label may go, and how much each place is liked."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely

from geomorbit.draw.lettering import joined
from geomorbit.draw.ornaments import Wedge
from geomorbit.draw.paths import Path, pairs, unit
from geomorbit.draw.scene import FONT_SIZE
from geomorbit.geometry.base import Thing
from geomorbit.views import Wanted

_COMPASS = [cmath.rect(1, math.tau * index / 32) for index in range(32)]
_LEADER_LENGTHS = (13.0, 18.0, 24.0, 32.0, 44.0, 60.0)
_LEADER_COST = 7.0


class Spot(NamedTuple):
    """A place `gap` away from `anchor` in a direction, or centred on the anchor if the direction is zero.

    The gap is measured from the line across that direction if `beside`, and otherwise from the anchor itself.
    """

    anchor: complex
    direction: complex
    gap: float
    cost: float
    leader: bool = False
    beside: bool = False


@dataclass(frozen=True, eq=False)
class Wish:
    """A label that has yet to be placed. That of a point must be plainly nearer to it than to any other."""

    things: tuple[Thing, ...]
    parts: tuple[Wanted, ...]
    color: str
    spots: Sequence[Spot]
    of_point: bool = False
    size: float = FONT_SIZE

    @property
    def text(self) -> str:
        return joined(self.parts)


def _led_from(anchor: complex, cost: float = 0.0) -> list[Spot]:
    cost += _LEADER_COST
    return [Spot(anchor, way, gap, cost + 0.16 * gap, leader=True) for gap in _LEADER_LENGTHS for way in _COMPASS]


def round_point(at: complex, radius: float, middle: complex) -> list[Spot]:
    """Close by, and for choice on the side away from the `middle` of the figure."""
    outwards = unit(at - middle) if abs(at - middle) > 5 else -1j
    near = [
        Spot(at, way, radius + gap, 0.55 * gap + 0.4 * (1 - (way / outwards).real) + (0.15 if index % 4 else 0))
        for gap in (1.2, 2.6, 4.5, 7.0)
        for index, way in enumerate(_COMPASS)
    ]
    return near + _led_from(at)


def along_path(paths: Sequence[Path], share: float, middle: complex) -> list[Spot]:
    """On either side of the longest path, for choice at this share of its length."""
    line = max((shapely.linestrings(pairs(path.flattened())) for path in paths), key=lambda each: each.length)

    def at(where: float) -> complex:
        return complex(*line.interpolate(where, normalized=True).coords[0])

    spots = []
    for where in sorted({share, *(index / 20 for index in range(1, 20))}, key=lambda each: abs(each - share)):
        anchor, across = at(where), 1j * unit(at(where + 0.005) - at(where - 0.005))
        for way in (across, -across):
            cost = (10 if share == 0.5 else 3) * abs(where - share) + 0.3 * (1 - (way / unit(anchor - middle)).real)
            spots += [Spot(anchor, way, gap, cost + 0.5 * gap, beside=True) for gap in (2.4, 3.6, 5.0)]
    return spots + _led_from(at(share), 1.0) + _led_from(at(share - 0.15), 2.0)


def within(paths: Sequence[Path]) -> list[Spot]:
    """Inside a region, for choice at its centroid."""
    rings = (shapely.Polygon(pairs(z)).buffer(0) for path in paths if len(z := path.flattened()) > 3)
    region = max(rings, key=lambda each: each.area, default=None)
    if region is None or region.is_empty:
        return along_path(paths, 0.5, 0j)
    heart = region.centroid if region.contains(region.centroid) else region.representative_point()
    center, reach = complex(heart.x, heart.y), math.sqrt(region.area)
    left, bottom, right, top = region.bounds
    grid = (np.linspace(left, right, 19)[:, None] + 1j * np.linspace(bottom, top, 19)).ravel()
    inner = [center, *grid[shapely.contains_xy(region, grid.real, grid.imag)]]
    return [Spot(z, 0j, 0.0, 4 * abs(z - center) / reach) for z in inner] + _led_from(center, 2.0)


def in_angle(wedge: Wedge) -> list[Spot]:
    """Between the arms, just beyond the mark."""
    spots = []
    for share in (0.5, 0.42, 0.58, 0.3, 0.7, 0.18, 0.82):
        way = wedge.direction(share)
        anchor = wedge.vertex + way * wedge.radius
        spots += [
            Spot(anchor, way, gap, 0.28 * gap + 5 * abs(share - 0.5)) for gap in (1.2, 2.5, 4, 6, 9, 12, 16, 21, 27)
        ]
    return spots + _led_from(wedge.vertex + wedge.direction(0.5) * wedge.radius * 0.75, 1.0)
