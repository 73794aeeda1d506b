"""Choosing a spot for every label, clear of the ink and of the other labels."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from geomorbit.draw.lettering import extent
from geomorbit.draw.paths import Box, Path, Places, pairs, places
from geomorbit.draw.scene import Label, Panel
from geomorbit.draw.spots import Wish
from geomorbit.scalar.arrays import Floats

# What each fault costs. A spot's own cost is below 5 close by, and from 9 to 17 with a leader.
_OVERLAP = 1000.0
_AMBIGUOUS = 150.0
_TOUCH = 100.0
_LEADER_CLASH = 25.0
_ROUNDS = 6
_TRIALS = 10
_LEADER_GAP = 2.3
_INK_STEP = 16.0
# Ink further away than this, in points, does not count.
_CLEAR = 7.0
# How many spots may be tried by pushing in one panel, which bounds the time that a crowd takes.
_PUSHES = 200


def _gaps(offsets: Places, half: complex | Places) -> Floats:
    """How far positions, measured from the centre of a box, are outside it."""
    x, y = np.abs(offsets.real) - np.real(half), np.abs(offsets.imag) - np.imag(half)
    return np.asarray(np.hypot(np.maximum(x, 0), np.maximum(y, 0)))


class _Ink:
    """A panel's lines as short straight steps in an index, so that a question costs only what is near it."""

    def __init__(self, paths: Sequence[Path]) -> None:
        lines = shapely.segmentize([shapely.linestrings(pairs(path.flattened())) for path in paths], _INK_STEP)
        points, owners = shapely.get_coordinates(lines, return_index=True)
        steps = np.stack([points[:-1], points[1:]], axis=1)[owners[:-1] == owners[1:]]
        self.index = shapely.STRtree(shapely.linestrings(steps))

    def distances(self, shapes: Any) -> Floats:
        """How far each shape is from the nearest line, up to _CLEAR."""
        found = np.full(len(shapes), _CLEAR)
        (which, _), distances = self.index.query_nearest(
            shapes, max_distance=_CLEAR, return_distance=True, all_matches=False
        )
        found[which] = distances
        return found

    def crossings(self, tails: Places, heads: Places) -> Floats:
        which, _ = self.index.query(shapely.linestrings(pairs(np.stack([tails, heads], axis=1))), "intersects")
        return np.bincount(which, minlength=len(tails)).astype(float)


class _Options:
    """All the spots of one label as arrays, with what each costs before other labels are counted."""

    def __init__(self, wish: Wish, ink: _Ink, dots: Places, radii: Floats) -> None:
        self.wish, self.shape = wish, extent(wish.parts, wish.size)
        self.half = (self.shape.high - self.shape.low) / 2
        anchors, ways, gaps, costs, self.led, beside = (np.array(column) for column in zip(*wish.spots, strict=True))
        self.anchors = anchors
        self.centers = anchors + ways * self._distances(ways, gaps, beside)
        with np.errstate(divide="ignore"):
            depth = np.minimum(self.half.real / np.abs(ways.real), self.half.imag / np.abs(ways.imag))
        self.tails = anchors + ways * (_LEADER_GAP if wish.of_point else 0.5)
        self.heads = self.centers - ways * np.where(self.led, depth + 0.5, 0)
        self.span = Box.around(self.centers).grown(self.half.real + 8, self.half.imag + 8)
        near = np.array([dot in self.span for dot in dots], dtype=bool)
        self.costs = costs + self._ink_costs(ink) + self._dot_costs(dots[near], radii[near])

    def _distances(self, ways: Places, gaps: Floats, beside: Any) -> Floats:
        """How far each centre is from its anchor, when the box keeps its gap."""
        x, y, width, height = np.abs(ways.real), np.abs(ways.imag), self.half.real, self.half.imag
        with np.errstate(all="ignore"):
            side, top = (width + gaps) / x, (height + gaps) / y
            corner = width * x + height * y + np.sqrt(np.maximum(gaps**2 - (width * y - height * x) ** 2, 0))
            distances = np.where(side * y <= height, side, np.where(top * x <= width, top, corner))
        return np.where(beside | (ways == 0), width * x + height * y + gaps, distances)

    def _ink_costs(self, ink: _Ink) -> Floats:
        low, high = self.centers - self.half, self.centers + self.half
        clearance = ink.distances(shapely.box(low.real, low.imag, high.real, high.imag))
        costs = np.where(clearance < 0.8, _TOUCH, 0) + 1.6 * np.exp(-clearance / 2.5)
        # A leader should cross few lines, and must not run along one.
        tails, heads = self.tails[self.led], self.heads[self.led]
        ways = (heads - tails) / np.abs(heads - tails)
        probes, which = np.unique((tails + ways * np.array([[3], [6], [9]])).round(3), return_inverse=True)
        beside = ink.distances(shapely.points(pairs(probes)))[which].reshape(3, -1).mean(axis=0)
        costs[self.led] += 1.5 * ink.crossings(tails + ways, heads) + 7 * np.exp(-beside / 1.5)
        # Nor should a line run between a label and what it names.
        near = ~self.led & (self.tails != self.centers)
        costs[near] += (3 if self.wish.of_point else 7) * (ink.crossings(self.tails[near], self.centers[near]) > 0)
        return costs

    def _dot_costs(self, dots: Places, radii: Floats) -> Floats:
        offsets = dots - self.centers[:, None]
        gaps = _gaps(offsets, self.half)
        costs = _OVERLAP * (gaps < radii + 0.8).any(axis=1)
        others = np.abs(dots - self.anchors[:, None]) > (1e-4 if self.wish.of_point else -1)
        rival = np.where(others, gaps, np.inf).min(axis=1, initial=np.inf)
        if self.wish.of_point:
            own = self.anchors - self.centers
            lead = rival - _gaps(own, self.half)
            central_lead = np.where(others, np.abs(offsets), np.inf).min(axis=1, initial=np.inf) - np.abs(own)
            doubt = _AMBIGUOUS * (np.minimum(lead, central_lead) < 1.5) + 9 * np.exp(-np.maximum(lead, 0) / 3.5)
            costs = costs + np.where(self.led, 0, doubt)
        costs = costs + np.where(self.led | (not self.wish.of_point), 8 * np.exp(-rival / 4), 0)
        runs = np.where(self.led, self.heads - self.tails, 1)[:, None]
        along = np.clip(((dots - self.tails[:, None]) / runs).real, 0, 1)
        passing = np.where(others, np.abs(self.tails[:, None] + along * runs - dots), np.inf)
        return np.asarray(costs + self.led * 20 * np.exp(-passing.min(axis=1, initial=np.inf) / 1.5))

    def clashes(self, other: _Options, choice: int) -> Floats:
        """What each spot costs on account of another label at one of its own."""
        center = other.centers[choice]
        gaps = _gaps(self.centers - center, self.half + other.half)
        costs = _OVERLAP * (gaps < 0.8) + 4 * np.exp(-gaps / 2)
        costs += _LEADER_CLASH * (self.led & _crosses(self.tails - center, self.heads - center, other.half))
        if other.led[choice]:
            tail, head = other.tails[choice], other.heads[choice]
            costs += _LEADER_CLASH * _crosses(tail - self.centers, head - self.centers, self.half)
            first, last = (self.tails - tail) / (head - tail), (self.heads - tail) / (head - tail)
            with np.errstate(all="ignore"):
                where = (first.real * last.imag - last.real * first.imag) / (last.imag - first.imag)
            costs += _LEADER_CLASH * (self.led & (first.imag * last.imag <= 0) & (where >= 0) & (where <= 1))
        return np.asarray(costs)

    def label(self, choice: int) -> Label:
        wish, at = self.wish, complex(self.centers[choice]) - self.shape.center
        leader = (complex(self.tails[choice]), complex(self.heads[choice])) if self.led[choice] else None
        anchor = complex(self.anchors[choice])
        return Label(wish.things, wish.text, wish.color, wish.size, at, self.shape.moved(at), anchor, leader)


def _crosses(tails: Places, heads: Places, half: complex) -> Any:
    """Whether segments, measured from the centre of a box, pass through it or just by it."""
    middle, run, width, height = (tails + heads) / 2, (heads - tails) / 2, half.real + 1, half.imag + 1
    x, y = np.abs(run.real), np.abs(run.imag)
    across = np.abs((middle * run.conjugate()).imag) <= width * y + height * x
    return across & (np.abs(middle.real) <= width + x) & (np.abs(middle.imag) <= height + y)


class _Search:
    """Each label in turn takes its best spot. One that is still badly off then tries pushing its neighbours away."""

    def __init__(self, options: Sequence[_Options]) -> None:
        self.options = options
        centers = places(each.span.center for each in options)
        halves = places(each.span.high - each.span.center for each in options)
        self.neighbours = [
            [int(j) for j in np.flatnonzero(_gaps(centers - centers[i], halves + halves[i]) == 0) if j != i]
            for i in range(len(options))
        ]
        self.choices: dict[int, int] = {}
        self.pushes = 0
        self._clashes: dict[tuple[int, int, int], Floats] = {}

    def clash(self, i: int, j: int) -> Floats:
        key = (i, j, self.choices[j])
        if key not in self._clashes:
            if len(self._clashes) > 20_000:
                self._clashes.clear()
            self._clashes[key] = self.options[i].clashes(self.options[j], self.choices[j])
        return self._clashes[key]

    def costs(self, i: int) -> Floats:
        return sum((self.clash(i, j) for j in self.neighbours[i] if j in self.choices), self.options[i].costs)

    def move(self, i: int, choice: int | None = None) -> float:
        """Put a label at a spot, by default its best, and return the change in the total cost."""
        costs, before = self.costs(i).round(6), self.choices.get(i)
        self.choices[i] = int(np.argmin(costs)) if choice is None else choice
        return 0.0 if before is None else float(costs[self.choices[i]] - costs[before])

    def push(self, i: int) -> bool:
        own, now = self.options[i].costs, self.costs(i)[self.choices[i]]
        for choice in np.argsort(own.round(6), kind="stable")[:_TRIALS]:
            if own[choice] > now - 2 or self.pushes >= _PUSHES:
                break
            self.pushes += 1
            saved = dict(self.choices)
            blocking = [j for j in self.neighbours[i] if self.clash(i, j)[choice] > 1]
            if self.move(i, int(choice)) + sum(self.move(j) for j in blocking) < -0.01:
                return True
            self.choices = saved
        return False

    def run(self) -> dict[int, int]:
        # Those with the fewest good spots choose first.
        order = sorted(range(len(self.options)), key=lambda i: int((self.options[i].costs < 7).sum()))
        for i in order:
            self.move(i)
        for _ in range(_ROUNDS if len(order) <= 60 else 1):
            gain = sum(self.move(i) for i in order)
            if not sum(self.push(i) for i in order if len(self.neighbours[i]) < 40) and gain > -0.01:
                break
        return self.choices


def place_labels(panel: Panel, wishes: Sequence[Wish]) -> tuple[Label, ...]:
    paths = [item.path for item in panel.strokes] + [item.path for item in panel.arrowheads]
    ink = _Ink(paths if wishes else [])
    dots, radii = places(dot.at for dot in panel.dots), np.array([dot.radius for dot in panel.dots])
    options = [_Options(wish, ink, dots, radii) for wish in wishes]
    choices = _Search(options).run()
    return tuple(each.label(choices[i]) for i, each in enumerate(options))
