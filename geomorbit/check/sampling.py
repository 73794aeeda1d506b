"""The numeric check: a claim on a thousand seeded configurations at once. It finds suspects, and proves nothing."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from geomorbit.check.problem import Hypothesis, Problem
from geomorbit.geometry.base import Atom
from geomorbit.geometry.points import Point
from geomorbit.scalar.arrays import FLOATS, Floats

Flags = NDArray[np.bool_]

WANTED = 1000
_FIRST_BATCH = 1200
_LARGEST_BATCH = 19_200
_MOST_BATCHES = 8
_MOST_OPERATIONS = 60_000_000
_MOST_POINTS = 12
_TOLERANCE = 1e-8
# Extrapolation gives a limit to fewer digits.
_LIMIT_TOLERANCE = 1e-4
# Sample 0 is the drawn figure, and the next few are its close neighbours.
NEIGHBOURS = 16


class _Noise(NamedTuple):
    """One parameter's random numbers. Where `local` is set, the drawn value is moved by `nudge`."""

    local: Flags
    nudge: Floats
    line: Floats
    share: Floats
    turn: Floats
    scale: Floats


@lru_cache(maxsize=256)
def _noise(seed: int, batch: int, count: int, position: int) -> _Noise:
    """A quarter of the samples lie about the drawn figure, a half at its scale, and a quarter at extremes."""
    shared, own = (np.random.default_rng([seed % 2**64, batch, stream]) for stream in (0, position + 1))
    place = np.arange(count) / count
    local, extreme = place < 0.25, place >= 0.75
    spread = 10 ** shared.uniform(-2.5, 0, count)
    if batch == 0:
        spread[0], spread[1 : NEIGHBOURS + 1] = 0, 1e-3
    stretched = extreme & (own.random(count) < 0.5)
    line = own.normal(size=count) * np.where(stretched, 10 ** own.uniform(-3, 3, count), 1)
    edge = 10 ** own.uniform(-7, -1, count)
    share = np.where(stretched, np.where(own.random(count) < 0.5, edge, 1 - edge), own.uniform(0.001, 0.999, count))
    quarters = own.integers(-1, 3, count) * (math.pi / 2) + edge * own.choice([-1, 1], count)
    turn = np.where(stretched, quarters, own.uniform(-math.pi, math.pi, count))
    scale = np.where(extreme, 10 ** shared.uniform(-4, 4, count), 1)
    return _Noise(local, own.normal(size=count) * spread, line, share, turn, scale)


@dataclass
class Samples:
    """Configurations as columns of `inputs`, with how the claim fared in each. `gap` is relative to the two sides."""

    inputs: Floats
    admissible: Flags
    gap: Floats
    failing: Flags
    # An equation among the hypotheses that most configurations break.
    broken: Hypothesis | None = None

    @property
    def count(self) -> int:
        return int(self.admissible.sum())

    def values(self, column: int) -> list[float]:
        return [float(value) for value in self.inputs[:, column]]


def sample(problem: Problem, seed: int) -> Samples:
    """Sample until a thousand configurations are admissible, or it is plain that few are."""
    with np.errstate(all="ignore"):
        samples = _batch(problem, seed, 0, _FIRST_BATCH)
        drawn = _FIRST_BATCH
        for batch in range(1, _MOST_BATCHES):
            hopeless = samples.broken or (samples.count == 0 and "limit" in problem.operations)
            if samples.count >= WANTED or hopeless or drawn * len(problem.program.code) > _MOST_OPERATIONS:
                break
            needed = 1.15 * (WANTED - samples.count) * drawn / max(samples.count, 1)
            size = min(_LARGEST_BATCH, 300 * 2 ** max(0, math.ceil(math.log2(needed / 300))))
            more, drawn = _batch(problem, seed, batch, size), drawn + size
            samples = Samples(
                np.concatenate([samples.inputs, more.inputs], axis=1),
                np.concatenate([samples.admissible, more.admissible]),
                np.concatenate([samples.gap, more.gap]),
                np.concatenate([samples.failing, more.failing]),
            )
    return samples


def _batch(problem: Problem, seed: int, batch: int, count: int) -> Samples:
    program = problem.program
    reach = max((abs(p.value) for p in program.params if p.role in ("coordinate", "length")), default=1.0) or 1.0

    def draw(position: int, values: list[Floats]) -> Floats:
        param, noise = program.params[position], _noise(seed, batch, count, position)
        lower, upper = (None if bound is None else values[program.slot[bound]] for bound in (param.lower, param.upper))
        if param.role == "side":
            return np.where(noise.local, param.value, noise.line)
        size: Floats | float = (
            reach if param.role == "coordinate" else 1.0 if param.role == "angle" else abs(param.value) or 1.0
        )
        if lower is not None and upper is not None:
            size = upper - lower
            wide = lower + size * noise.share
        elif lower is not None:
            wide = lower + np.abs(noise.line) * (size * noise.scale if param.role == "length" else size)
        elif upper is not None:
            wide = upper - np.abs(noise.line) * size
        elif param.role == "angle":
            wide = noise.turn
        else:
            wide = noise.line * (size * noise.scale if param.role == "coordinate" else 2 * np.maximum(size, 1.0))
        return np.where(noise.local, param.value + noise.nudge * (0.3 * size), wide)

    values = program.run(FLOATS, draw, problem.compared)
    inputs = np.array([values[program.slot[param]] for param in program.params]).reshape(-1, count)
    admissible, equations = np.ones(count, dtype=bool), []
    for (relation, left, right), hypothesis in {
        (h.atom.relation, *problem.slots(h.atom)): h for h in reversed(problem.hypotheses)
    }.items():
        difference = values[left] - values[right]
        if relation == ">":
            admissible &= difference > 0
        elif relation == "!=":
            admissible &= np.abs(difference) > 0
        else:
            slack = 1e-9 * (np.abs(values[left]) + np.abs(values[right]))
            if relation == ">=":
                admissible &= difference >= -np.maximum(slack, 1e-13)
            else:
                equations.append((hypothesis, np.abs(difference) > 1e3 * slack))
    gap = np.broadcast_to(_gap(problem, values), (count,))
    broken = next(
        (
            h
            for h, off in equations
            if (off & admissible).sum() > 0.1 * admissible.sum() and _breaks(problem, h, inputs, off & admissible)
        ),
        None,
    )
    admissible &= ~np.isnan(gap)
    tolerance = _LIMIT_TOLERANCE if "limit" in problem.operations else _TOLERANCE
    return Samples(inputs, admissible, gap, admissible & (gap > tolerance), broken)


def _gap(problem: Problem, values: list[Floats]) -> Floats:
    """By how much the worst goal fails, or NaN where one has no value."""
    worst: Floats = np.zeros(())
    for atom in problem.goals:
        left, right = (values[slot] for slot in problem.slots(atom))
        shortfall = (right - left) / (np.abs(left) + np.abs(right) + 1e-300)
        if atom.relation == "==":
            shortfall = np.abs(shortfall)
        elif atom.relation != ">=":
            shortfall = np.where(shortfall == 0, 1.0, shortfall * (atom.relation == ">"))
        worst = np.maximum(worst, shortfall)
    return worst


def ties(problem: Problem, seed: int) -> list[list[float]]:
    """Configurations of round numbers and quarter turns in which the sides of a strict comparison seem equal.

    Random samples never find such a case, and z3 may take long to.
    """
    program, rng = problem.program, np.random.default_rng([seed % 2**64, 0])
    kept = rng.random((len(program.params), _FIRST_BATCH)) < rng.random(_FIRST_BATCH)

    def draw(position: int, values: list[Floats]) -> Floats:
        param = program.params[position]
        lower, upper = (None if bound is None else values[program.slot[bound]] for bound in (param.lower, param.upper))
        whole = rng.integers(-2, 3, _FIRST_BATCH)
        if lower is not None and upper is not None:
            return np.where(kept[position], param.value, lower + (upper - lower) * (whole + 2) / 4)
        return np.where(kept[position], param.value, whole * (math.pi / 2 if param.role == "angle" else 1.0))

    with np.errstate(all="ignore"):
        values = program.run(FLOATS, draw, problem.compared)

        def margin(atom: Atom) -> Floats:
            left, right = (values[slot] for slot in problem.slots(atom))
            return np.broadcast_to((left - right) / (np.abs(left) + np.abs(right) + 1e-4), (_FIRST_BATCH,))

        tied = np.logical_or.reduce([np.abs(margin(a)) < 1e-11 for a in problem.goals if a.relation in (">", "!=")])
        for atom in (hypothesis.atom for hypothesis in problem.hypotheses):
            size = margin(atom) if atom.relation in (">", ">=") else np.abs(margin(atom))
            tied &= size > 1e-9 if atom.relation in (">", "!=") else size > -1e-9
    inputs = np.array([values[program.slot[param]] for param in program.params]).reshape(-1, _FIRST_BATCH)
    columns = sorted(np.flatnonzero(tied), key=lambda column: -kept[:, column].sum())
    return [[float(value) for value in inputs[:, column]] for column in columns[:4]]


def steady(problem: Problem, inputs: Floats, atoms: tuple[Atom, ...]) -> Flags:
    """Which configurations keep some atom's difference when the last digits of their inputs change.

    A real difference stays, and one that is only rounding error does not.
    """
    count = inputs.shape[1]
    shake = 1 + 3e-13 * np.cos(np.arange(len(inputs)) * 2.4 + 1)[:, None]
    with np.errstate(all="ignore"):
        tripled = np.concatenate([inputs, inputs * shake, inputs / shake], axis=1)
        values = problem.program.run(FLOATS, list(tripled), problem.compared)
        kept = np.zeros(count, dtype=bool)
        for atom in atoms:
            left, right = (values[slot] for slot in problem.slots(atom))
            first, *others = np.broadcast_to(left - right, (3 * count,)).reshape(3, count)
            same = (np.abs(others - first) <= 1e-3 * np.abs(first)).all(axis=0)
            wrong = {"==": first != 0, "!=": first == 0, ">": first <= 0, ">=": first < 0}[atom.relation]
            kept |= same & wrong
    return kept


def _breaks(problem: Problem, hypothesis: Hypothesis, inputs: Floats, off: Flags) -> bool:
    columns = np.flatnonzero(off)[:: max(1, int(off.sum()) // 60)]
    return bool(steady(problem, inputs[:, columns], (hypothesis.atom,)).mean() > 0.8)


def suspects(problem: Problem, samples: Samples, most: int = 240) -> list[int]:
    """The columns that seem to be counterexamples: the drawn figure first, then those that would draw well."""
    columns = np.flatnonzero(samples.failing)
    if len(columns) > most:
        near, far = columns[columns <= NEIGHBOURS], columns[columns > NEIGHBOURS]
        columns = np.concatenate([near, far[:: len(far) // most + 1]])
    if not len(columns):
        return []
    columns = columns[steady(problem, samples.inputs[:, columns], problem.goals)]
    drawn = samples.inputs[:, :1]
    moved = (np.abs(samples.inputs[:, columns] - drawn) / (np.abs(drawn) + 1)).max(axis=0, initial=0)
    # A small change of a parameter can send a point far away, as on a hyperbola.
    merit = np.minimum(samples.gap[columns], 0.3) * moved / (0.2 + moved**2) + (columns == 0) * 10
    if len(columns) > 1:
        merit *= _compactness(problem, samples.inputs[:, np.append(0, columns)])
    return [int(column) for column in columns[np.argsort(-merit, kind="stable")]]


def _compactness(problem: Problem, inputs: Floats) -> Floats:
    """For each configuration after the first, from 0 to 1: whether its points are as evenly spread as the first's."""
    points = [thing for thing in problem.things if isinstance(thing, Point)][-_MOST_POINTS:]
    slots = [problem.program.slot.get(scalar) for P in points for scalar in (P.at.x, P.at.y)]
    pairs = [(x, y) for x, y in zip(slots[::2], slots[1::2], strict=True) if x is not None and y is not None]
    if len(pairs) < 2:
        return np.ones(inputs.shape[1] - 1)
    with np.errstate(all="ignore"):
        values = problem.program.run(FLOATS, list(inputs), [slot for pair in pairs for slot in pair])
        places = np.array([np.broadcast_to(values[x] + 1j * values[y], inputs.shape[1:]) for x, y in pairs])
        gaps = np.abs(places[:, None] - places[None, :])
        apart = gaps[gaps[..., 0] > 1e-6 * gaps[..., 0].max()]
        if not len(apart):
            return np.ones(inputs.shape[1] - 1)
        evenness = apart.min(axis=0) / apart.max(axis=0)
        growth = apart.max(axis=0) / apart[:, 0].max()
        likeness = np.minimum(1, evenness / evenness[0]) * np.minimum(1, 1.5 / growth) ** 2
    return np.asarray(np.nan_to_num(likeness[1:]) + 1e-9)
