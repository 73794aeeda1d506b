"""Pairs of scalars, and the two kinds of map on them that the geometry needs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from fractions import Fraction

from geomorbit.scalar.graph import ONE, ZERO, Scalar, constant, cos, hypot, sin


def moderating_factor(size: float) -> Scalar:
    """A power of two that brings a drawn size near 1. An everyday size gets 1, which adds nothing to the graph."""
    exponent = math.frexp(size)[1]
    return constant(Fraction(2) ** -exponent) if abs(exponent) > 8 else ONE


class Vec:
    """A position or a direction."""

    __slots__ = ("x", "y")

    def __init__(self, x: Scalar, y: Scalar) -> None:
        self.x = x
        self.y = y

    @staticmethod
    def at_angle(angle: Scalar) -> Vec:
        return Vec(cos(angle), sin(angle))

    def __add__(self, other: Vec) -> Vec:
        return Vec(self.x + other.x, self.y + other.y)

    def __sub__(self, other: Vec) -> Vec:
        return Vec(self.x - other.x, self.y - other.y)

    def __neg__(self) -> Vec:
        return Vec(-self.x, -self.y)

    def __mul__(self, factor: Scalar | int) -> Vec:
        return Vec(self.x * factor, self.y * factor)

    def __truediv__(self, divisor: Scalar | int) -> Vec:
        return Vec(self.x / divisor, self.y / divisor)

    def dot(self, other: Vec) -> Scalar:
        return self.x * other.x + self.y * other.y

    def cross(self, other: Vec) -> Scalar:
        return self.x * other.y - self.y * other.x

    def squared(self) -> Scalar:
        return self.dot(self)

    def norm(self) -> Scalar:
        return hypot(self.x, self.y)

    def left(self) -> Vec:
        """A quarter turn counter-clockwise."""
        return Vec(-self.y, self.x)

    def turned(self, by: Vec) -> Vec:
        """The product as complex numbers."""
        return Vec(self.x * by.x - self.y * by.y, self.x * by.y + self.y * by.x)

    def conjugate(self) -> Vec:
        return Vec(self.x, -self.y)

    @property
    def value(self) -> tuple[float, float]:
        """As drawn."""
        return self.x.value, self.y.value

    @property
    def size(self) -> float:
        """The length as drawn."""
        return math.hypot(self.x.value, self.y.value)


@dataclass(frozen=True)
class Similarity:
    """The map that takes `source` to `target` and multiplies by `turn` about it, after a flip if `mirrored`."""

    source: Vec
    target: Vec
    turn: Vec | None = None
    ratio: Scalar = ONE
    mirrored: bool = False

    def direction(self, v: Vec) -> Vec:
        """The image of a direction, with its length kept."""
        v = v.conjugate() if self.mirrored else v
        return v if self.turn is None else v.turned(self.turn)

    def vector(self, v: Vec) -> Vec:
        return self.direction(v) * self.ratio

    def position(self, p: Vec) -> Vec:
        return self.target + self.vector(p - self.source)

    def length(self, size: Scalar) -> Scalar:
        return size * abs(self.ratio)


@dataclass(frozen=True)
class QuadraticForm:
    """The function XᵀMX + 2·linear·X + level of X = p - origin. `matrix` is (xx, xy, yy), or None for the identity."""

    origin: Vec
    matrix: tuple[Scalar, Scalar, Scalar] | None
    level: Scalar
    linear: Vec | None = None

    def stretch(self, v: Vec) -> Vec:
        """M times v."""
        if self.matrix is None:
            return v
        xx, xy, yy = self.matrix
        return Vec(xx * v.x + xy * v.y, xy * v.x + yy * v.y)

    def gradient(self, p: Vec) -> Vec:
        """Half the gradient at p."""
        stretched = self.stretch(p - self.origin)
        return stretched if self.linear is None else stretched + self.linear

    def varying_part(self, p: Vec) -> Scalar:
        gradient = self.gradient(p)
        return (p - self.origin).dot(gradient if self.linear is None else gradient + self.linear)

    def at(self, p: Vec) -> Scalar:
        return self.varying_part(p) + self.level

    def along(self, start: Vec, direction: Vec) -> tuple[Scalar, Scalar, Scalar]:
        """a, b and c such that the form is at² + 2bt + c at start + t·direction."""
        return direction.dot(self.stretch(direction)), direction.dot(self.gradient(start)), self.at(start)

    def second_meet(self, start: Vec, direction: Vec) -> Vec:
        """Where the line from a point of the curve meets it again, by Vieta's sum of the roots."""
        return start - direction * (2 * direction.dot(self.gradient(start)) / direction.dot(self.stretch(direction)))

    @property
    def entries(self) -> tuple[Scalar, Scalar, Scalar]:
        return self.matrix or (ONE, ZERO, ONE)

    @property
    def size(self) -> float:
        """The scale of M as drawn."""
        return max(abs(entry.value) for entry in self.entries)
