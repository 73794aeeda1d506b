"""Lines and conics in floating point, and their exact clipping to a box."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, TypeAlias

from geomorbit.draw.paths import Box, EllipticArc, Lines, Piece, Spline, unit

# An ellipse larger than this, in points, is drawn as a spline: TeX cannot reach its centre.
_LARGEST_ARC = 1500
_SPLINE_ERROR = 0.02


@dataclass(frozen=True)
class Straight:
    """The positions origin + t·direction, for t from `start` to `end`, which may be infinite."""

    origin: complex
    direction: complex
    start: float = 0.0
    end: float = 1.0

    def at(self, t: float) -> complex:
        return self.origin + t * self.direction

    def parameter_of(self, z: complex) -> float:
        return ((z - self.origin) / self.direction).real

    def nearest(self, z: complex) -> complex:
        return self.at(min(max(self.parameter_of(z), self.start), self.end))

    def mapped(self, origin: complex, scale: float) -> Straight:
        return replace(self, origin=(self.origin - origin) * scale, direction=self.direction * scale)

    def clipped(self, box: Box) -> list[Piece]:
        start, end, low, high = self.start, self.end, box.low - self.origin, box.high - self.origin
        for rate, least, most in (
            (self.direction.real, low.real, high.real),
            (self.direction.imag, low.imag, high.imag),
        ):
            if rate:
                first, last = sorted((least / rate, most / rate))
                start, end = max(start, first), min(end, last)
            elif not least <= 0 <= most:
                return []
        return [Lines((self.at(start), self.at(end)))] if start < end else []


@dataclass(frozen=True)
class Bend:
    """An ellipse, a parabola or one branch of a hyperbola, for t from `start` to `end`.

    Its positions are origin + u·f(t) + v·g(t), where (f, g) is (cos, sin), (t², t) or (cosh, sinh), and u ⟂ v.
    """

    kind: Literal["ellipse", "parabola", "hyperbola"]
    origin: complex
    u: complex
    v: complex
    start: float = -math.inf
    end: float = math.inf

    def at(self, t: float) -> complex:
        if self.kind == "ellipse":
            return self.origin + self.u * math.cos(t) + self.v * math.sin(t)
        if self.kind == "parabola":
            return self.origin + self.u * t * t + self.v * t
        return self.origin + self.u * math.cosh(t) + self.v * math.sinh(t)

    def heading(self, t: float) -> complex:
        if self.kind == "ellipse":
            return self.v * math.cos(t) - self.u * math.sin(t)
        return 2 * t * self.u + self.v if self.kind == "parabola" else self.u * math.sinh(t) + self.v * math.cosh(t)

    def parameter_of(self, z: complex) -> float:
        f, g = ((z - self.origin) / self.u).real, ((z - self.origin) / self.v).real
        return math.atan2(g, f) if self.kind == "ellipse" else g if self.kind == "parabola" else math.asinh(g)

    def mapped(self, origin: complex, scale: float) -> Bend:
        return replace(self, origin=(self.origin - origin) * scale, u=self.u * scale, v=self.v * scale)

    def _solutions(self, p: float, q: float, level: float) -> list[float]:
        """The parameters at which p·f(t) + q·g(t) = level."""
        if self.kind == "parabola":
            return _real_roots(p, q, -level)
        if self.kind == "hyperbola":
            return [math.log(root) for root in _real_roots(p + q, -2 * level, p - q) if root > 0]
        if abs(level) >= math.hypot(p, q):
            return []
        middle, spread = math.atan2(q, p), math.acos(level / math.hypot(p, q))
        return [self.start + (middle + side * spread - self.start) % math.tau for side in (-1, 1)]

    def clipped(self, box: Box) -> list[Piece]:
        cuts = [self.start, self.end]
        for corner in (box.low - self.origin, box.high - self.origin):
            cuts += self._solutions(self.u.real, self.v.real, corner.real)
            cuts += self._solutions(self.u.imag, self.v.imag, corner.imag)
        cuts = sorted({t for t in cuts if math.isfinite(t) and self.start <= t <= self.end})
        spans = [(first, last) for first, last in pairwise(cuts) if self.at((first + last) / 2) in box]
        if self.kind == "ellipse" and len(spans) > 1 and spans[-1][1] - spans[0][0] > math.tau - 1e-12:
            spans = [*spans[1:-1], (spans[-1][0] - math.tau, spans[0][1])]
        return [self.piece(*span) for span in spans]

    def piece(self, start: float, end: float) -> Piece:
        if self.kind == "ellipse" and abs(self.u) < _LARGEST_ARC:
            return EllipticArc(self.origin, abs(self.u), abs(self.v), cmath.phase(self.u), start, end)
        return Spline((self.at(start), *self._cubics(start, end, depth=8)))

    def _cubics(self, start: float, end: float, depth: int) -> list[complex]:
        first, last, middle, third = self.at(start), self.at(end), (start + end) / 2, (end - start) / 3
        leaving, arriving = first + third * self.heading(start), last - third * self.heading(end)
        if depth == 0 or abs((first + 3 * leaving + 3 * arriving + last) / 8 - self.at(middle)) < _SPLINE_ERROR:
            return [leaving, arriving, last]
        return self._cubics(start, middle, depth - 1) + self._cubics(middle, end, depth - 1)


Strand: TypeAlias = Straight | Bend


def _real_roots(a: float, b: float, c: float) -> list[float]:
    """Of at² + bt + c, without loss when a is nearly zero."""
    discriminant = b * b - 4 * a * c
    if not discriminant > 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [c / q, q / a] if abs(a) > 1e-100 * abs(q) else [c / q]


def _rightwards(direction: complex) -> complex:
    return direction if (direction.real if abs(direction.real) > 1e-9 else direction.imag) > 0 else -direction


def bends(origin: complex, xx: float, xy: float, yy: float, linear: complex, level: float) -> list[Bend]:
    """The branches of the conic XᵀMX + 2·linear·X + level = 0, X measured from `origin`, unless it degenerates."""
    size = math.copysign(max(abs(xx), abs(xy), abs(yy)), xx + yy)
    if not size:
        return []
    xx, xy, yy, linear, level = xx / size, xy / size, yy / size, linear / size, level / size
    # The eigenvalues: `steep` is the larger in size, and positive. `along` is the direction of the other.
    spread = math.hypot((xx - yy) / 2, xy)
    steep = (xx + yy) / 2 + spread
    flat = (xx * yy - xy * xy) / steep
    along = _rightwards(1j * cmath.rect(1, math.atan2(2 * xy, xx - yy) / 2)) if spread > 1e-12 else 1 + 0j
    slope = linear / along
    origin -= 1j * along * slope.imag / steep
    level -= slope.imag * slope.imag / steep
    if abs(flat) < 1e-10 and abs(flat * level) < 1e-6 * slope.real * slope.real:
        semi_latus = -slope.real / steep
        vertex = origin - along * level / (2 * slope.real)
        return [Bend("parabola", vertex, along * semi_latus / 2, 1j * along * semi_latus)]
    if not flat:
        return []
    center, level = origin - along * slope.real / flat, level - slope.real * slope.real / flat
    u, v = along * math.sqrt(abs(level / flat)), 1j * along * math.sqrt(abs(level / steep))
    if not (u and v and cmath.isfinite(center + u + v)):
        return []
    if flat > 0:
        return [Bend("ellipse", center, u, v, 0.0, math.tau)] if level < 0 else []
    if level < 0:
        u, v = _rightwards(unit(v)) * abs(v), u
    return [Bend("hyperbola", center, u, v), Bend("hyperbola", center, -u, v)]


def between(branches: list[Bend], first: complex, last: complex) -> list[Bend]:
    """The arc from one position of a conic to another: counter-clockwise, if the conic is closed."""
    for bend in branches:
        start, end = bend.parameter_of(first), bend.parameter_of(last)
        if bend.kind == "ellipse":
            return [replace(bend, start=start, end=start + (end - start) % math.tau)]
        if bend.kind == "parabola" or all(((z - bend.origin) / bend.u).real > 0 for z in (first, last)):
            sense = 1 if start < end else -1
            return [replace(bend, v=bend.v * sense, start=start * sense, end=end * sense)]
    return []
