"""Boxes, and the pieces that every drawn path is made of. A position is a complex number, x + iy."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Places: TypeAlias = NDArray[np.complex128]


def places(points: Iterable[complex]) -> Places:
    return np.array(list(points), dtype=complex)


def pairs(points: Places) -> NDArray[np.float64]:
    """Positions as rows (x, y)."""
    return np.stack([points.real, points.imag], axis=-1)


def unit(direction: complex) -> complex:
    return direction / abs(direction) if direction else 1 + 0j


@dataclass(frozen=True)
class Box:
    low: complex
    high: complex

    @staticmethod
    def around(points: Iterable[complex]) -> Box:
        z = places(points)
        return Box(complex(z.real.min(), z.imag.min()), complex(z.real.max(), z.imag.max()))

    @staticmethod
    def holding(boxes: Iterable[Box]) -> Box:
        return Box.around(corner for box in boxes for corner in (box.low, box.high))

    @property
    def width(self) -> float:
        return (self.high - self.low).real

    @property
    def height(self) -> float:
        return (self.high - self.low).imag

    @property
    def size(self) -> float:
        return max(self.width, self.height)

    @property
    def center(self) -> complex:
        return (self.low + self.high) / 2

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        return self.low.real, self.low.imag, self.high.real, self.high.imag

    def __or__(self, other: Box) -> Box:
        return Box.holding([self, other])

    def __contains__(self, z: complex) -> bool:
        return self.low.real <= z.real <= self.high.real and self.low.imag <= z.imag <= self.high.imag

    def grown(self, x: float, y: float | None = None) -> Box:
        by = complex(x, x if y is None else y)
        return Box(self.low - by, self.high + by)

    def moved(self, by: complex) -> Box:
        return Box(self.low + by, self.high + by)


@dataclass(frozen=True)
class Lines:
    """Straight steps through points."""

    points: tuple[complex, ...]

    def flattened(self) -> Places:
        return places(self.points)


@dataclass(frozen=True)
class Spline:
    """Cubic Bézier curves: a start, then two controls and an end for each."""

    points: tuple[complex, ...]

    def flattened(self) -> Places:
        z, t = places(self.points)[:, None], np.linspace(0, 1, 33 if len(self.points) < 8 else 17)[1:]
        s = 1 - t
        steps = z[:-1:3] * s**3 + 3 * z[1::3] * s * s * t + 3 * z[2::3] * s * t * t + z[3::3] * t**3
        return np.concatenate([z[0], steps.ravel()])


@dataclass(frozen=True)
class EllipticArc:
    """Part of an ellipse whose semi-axis `a` is turned by `tilt`, between two eccentric anomalies, in radians."""

    center: complex
    a: float
    b: float
    tilt: float
    start: float
    end: float

    @property
    def whole(self) -> bool:
        return abs(self.end - self.start) > math.tau - 1e-9

    def at(self, anomaly: float) -> complex:
        return self.center + complex(self.a * math.cos(anomaly), self.b * math.sin(anomaly)) * cmath.rect(1, self.tilt)

    def spline(self) -> Spline:
        count = max(1, math.ceil(abs(self.end - self.start) / (math.pi / 4) - 1e-6))
        step = (self.end - self.start) / count
        handle, points = 4 / 3 * math.tan(step / 4), [self.at(self.start)]
        for index in range(count):
            first, last = self.start + index * step, self.start + (index + 1) * step
            leaving, arriving = (handle * (self.at(t + math.pi / 2) - self.center) for t in (first, last))
            points += [self.at(first) + leaving, self.at(last) - arriving, self.at(last)]
        return Spline(tuple(points))

    def flattened(self) -> Places:
        return self.spline().flattened()


Piece: TypeAlias = Lines | Spline | EllipticArc


@dataclass(frozen=True)
class Path:
    """Pieces that follow on from each other."""

    pieces: tuple[Piece, ...]
    closed: bool = False

    @staticmethod
    def through(*points: complex, closed: bool = False) -> Path:
        return Path((Lines(points),), closed)

    def flattened(self) -> Places:
        points = np.concatenate([piece.flattened() for piece in self.pieces])
        return np.append(points, points[0]) if self.closed else points
