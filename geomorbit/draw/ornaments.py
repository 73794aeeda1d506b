"""The shapes that keep one size on the page: angle marks, ticks and arrowheads."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from geomorbit.draw.paths import EllipticArc, Lines, Path, Places, unit
from geomorbit.geometry.marks import opening

_RADIUS = 13.0
_ARC_SPACING = 2.3
_SQUARE = 6.0
_TICK = 3.2
_TICK_SPACING = 2.4


@dataclass(frozen=True)
class Wedge:
    """A marked angle: counter-clockwise from the direction `start` through `sweep`, with arcs out to `radius`."""

    vertex: complex
    start: float
    sweep: float
    radius: float
    arcs: int

    def direction(self, share: float) -> complex:
        return cmath.rect(1, self.start + share * self.sweep)

    def overlap(self, other: Wedge) -> float:
        """The angle that two wedges at one vertex share: zero if they adjoin, and negative if they are apart."""
        apart = abs(cmath.phase(self.direction(0.5) / other.direction(0.5)))
        return (self.sweep + other.sweep) / 2 - apart if abs(self.vertex - other.vertex) < 0.5 else -1.0

    def _edge(self, radius: float) -> Lines | EllipticArc:
        if self.arcs:
            return EllipticArc(self.vertex, radius, radius, 0.0, self.start, self.start + self.sweep)
        first, last = (self.direction(share) * radius / math.sqrt(2) for share in (0, 1))
        return Lines((self.vertex + first, self.vertex + first + last, self.vertex + last))

    def paths(self) -> list[Path]:
        return [Path((self._edge(self.radius - index * _ARC_SPACING),)) for index in range(self.arcs or 1)]

    def inside(self) -> Path:
        edge = self._edge(self.radius)
        return Path((edge, Lines((complex(edge.flattened()[-1]), self.vertex))), closed=True)


def wedge(corners: Sequence[complex], arcs: int, reflex: bool, earlier: Sequence[Wedge]) -> Wedge:
    """The mark for an angle: wider for a narrow one, within short arms, and clear of earlier marks at its vertex."""
    A, B, C = corners
    turn = opening(A, B, C)
    if reflex:
        turn -= math.copysign(math.tau, turn)
    start, sweep, arm = cmath.phase((A if turn > 0 else C) - B), abs(turn), min(abs(A - B), abs(C - B))
    if not arcs:
        square = Wedge(B, start, sweep, math.sqrt(2) * min(_SQUARE, max(0.45 * arm, 3.0)), 0)
        # A square that would cross another goes round it. One that merely repeats it stays.
        crossed = [other.radius for other in earlier if 1e-3 < square.overlap(other) < sweep - 1e-3]
        return replace(square, radius=math.sqrt(2) * (max(crossed) + 1.5)) if crossed else square
    spread = (arcs - 1) * _ARC_SPACING
    radius = min(max(_RADIUS, min(9 / max(sweep, 0.01), 30.0)), max(0.45 * arm, 6.0))
    made = Wedge(B, start, sweep, radius + spread, arcs)
    for other in sorted(earlier, key=lambda each: each.radius):
        # Marks that adjoin differ in radius too, or they would read as one arc.
        room = 4.0 if made.overlap(other) > 1e-3 else 2.5
        inner = other.radius - max(other.arcs - 1, 0) * _ARC_SPACING
        if made.overlap(other) > -1e-3 and inner - room + 1e-6 < made.radius < other.radius + room + spread:
            made = replace(made, radius=other.radius + room + spread)
    return made


def crossings(first: complex, last: complex, steps: Places) -> list[complex]:
    """Where straight steps, each a row with its two ends, cross the line of a segment or end on it."""
    along = unit(last - first)
    tail, head = ((steps - first) / along).T
    rise = head.imag - tail.imag
    meets = (np.abs(head.imag + tail.imag) <= np.abs(rise) + 0.01) & (np.abs(rise) > 0.05 * np.abs(head - tail))
    tail, head, rise = tail[meets], head[meets], rise[meets]
    return list(first + along * (tail - (head - tail) * tail.imag / rise).real)


def ticks(first: complex, last: complex, count: int, taken: Sequence[complex]) -> list[Path]:
    """Ticks across a segment: at its middle, or beside that if a point, a line or other ticks have `taken` it."""
    spots = [first + share * (last - first) for share in (0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74)]
    middle = next((spot for spot in spots if all(abs(spot - other) > 7 for other in taken)), spots[0])
    along = unit(last - first)
    centers = (middle + along * _TICK_SPACING * (index - (count - 1) / 2) for index in range(count))
    return [Path.through(center - 1j * along * _TICK, center + 1j * along * _TICK) for center in centers]


def arrow(path: Path, width: float, dots: Sequence[complex]) -> tuple[Path, Path]:
    """A path cut back to make room for an arrowhead, and that head. It stops short of a dot at its tip."""
    points = [complex(z) for z in path.flattened()]
    tip, size = points[-1], 5.0 + 2.2 * width
    behind = next((z for z in reversed(points) if abs(z - tip) >= size / 2), points[0])
    along = unit(tip - behind)
    size = min(size, max(3.0, 0.6 * max(abs(z - tip) for z in points)))
    if any(abs(dot - tip) < 1 for dot in dots):
        tip -= 1.5 * along
    barb, notch = complex(-1, 0.33) * size, tip - 0.75 * size * along
    head = Path.through(tip, tip + barb * along, notch, tip + barb.conjugate() * along, closed=True)
    last = path.pieces[-1]
    if isinstance(last, Lines) and not path.closed and abs(last.points[-2] - tip) > size:
        path = Path((*path.pieces[:-1], Lines((*last.points[:-1], notch))))
    return path, head
