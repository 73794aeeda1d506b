"""The search for a well-spread figure in which the goal holds. It sets drawn values only, and never what is claimed."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from random import Random
from typing import Any, NamedTuple

import numpy as np

from geomorbit.errors import GeometryError
from geomorbit.geometry.lines import Line
from geomorbit.jgex.figure import CORNER, TOLERANCE, Figure, draw_script
from geomorbit.jgex.pen import branches
from geomorbit.jgex.syntax import Script
from geomorbit.scalar.arrays import FLOATS, Floats
from geomorbit.scalar.program import Program

# The numbers of configurations tried at once, round by round, around one figure; and the most figures.
_ROUNDS = (160, 400, 1000)
_FIGURES = 3
# Points nearer than this, as a share of the figure's width, coincide; and a figure is not trusted below the second.
_TOGETHER, _CRAMPED = 1e-9, 2e-4
# A figure of n points is good enough when its spread is above this over n.
_ROOMY = 0.55


class Found(NamedTuple):
    """Of two, the greater is the better."""

    holds: bool
    spread: float
    places: dict[str, complex]


def find_figure(script: Script, seed: int) -> Figure:
    """A figure in general position: one in which the goals hold if any is found, and otherwise one where they fail."""
    random = Random(seed)
    if not script.places:
        return _search(script, random, {})
    # Given coordinates may be special, as those of a right angle are, and nothing may be read off such a figure.
    asked = list(script.places.values())
    nudge = 0.004 * (max(abs(z - asked[0]) for z in asked) or 1.0)
    nudged = {name: z + nudge * complex(random.gauss(), random.gauss()) for name, z in script.places.items()}
    general = _search(script, random, nudged)
    try:
        exact = draw_script(script, random, general.places() | script.places, retry=False)
        for goal in script.goals:
            exact.statement(goal)
    except GeometryError:
        return general
    alike = exact.structure() == general.structure() and _coincidences(exact) == _coincidences(general)
    return exact if alike and all(exact.satisfies([g]) == general.satisfies([g]) for g in script.goals) else general


def _search(script: Script, random: Random, asked: Mapping[str, complex]) -> Figure:
    first = figure = draw_script(script, random, asked)
    enough = _ROOMY / max(len(figure.points), 4)
    if figure.satisfies(script.goals):
        spots = np.array(list(figure.places().values()))[:, None]
        if _spread(script, list(figure.points), spots, excuse=False)[0] > (_CRAMPED if asked else enough):
            return figure
    failing = None
    for attempt in range(_FIGURES):
        try:
            figure = draw_script(script, random, {}) if attempt else figure
            branching = _branches(script, figure)
            pinned = () if attempt else asked
            found = _best_variation(script, figure, random, pinned, enough, branching)
            figure = draw_script(
                script, random, found.places if asked else _levelled(script, found.places), retry=False
            )
        except GeometryError:
            continue
        holds = figure.satisfies(script.goals)
        if holds and found.holds:
            return figure
        if not holds:
            failing = failing or figure
            if not branching:
                break
    return failing or first


def _branches(script: Script, figure: Figure) -> bool:
    points = [figure.points[name] for goal in script.goals for name in goal.points]
    return branches(c for P in points for c in (P.at.x, P.at.y))


def _best_variation(
    script: Script, figure: Figure, random: Random, pinned: Collection[str], enough: float, branching: bool
) -> Found:
    """Run the figure's own arithmetic on many values of its parameters, each round about the best so far."""
    points, names = list(figure.points.values()), list(figure.points)
    atoms = [c.atom for P in points for c in P.conditions if c.atom and c.atom.relation in (">", ">=")]
    program = Program([c for P in points for c in (P.at.x, P.at.y)] + [atom.left - atom.right for atom in atoms])
    generator = np.random.default_rng(random.getrandbits(64))
    drawn = np.array([[param.value] for param in program.params])
    strides = _strides(figure, program, pinned)
    is_side = np.array([[param.role == "side"] for param in program.params])
    best = Found(False, -1.0, figure.places())
    for count in _ROUNDS:
        boldness = np.geomspace(0.04, 0.6, count) if best.holds else np.geomspace(0.1, 2.0, count)
        steps = generator.standard_normal((len(drawn), count)) * strides * boldness
        values = np.where(is_side, np.where(abs(steps) > 0.7, -drawn, drawn), drawn + steps)
        with np.errstate(all="ignore"):
            slots = program.run(FLOATS, list(values))
            outputs = np.array([slots[slot] for slot in program.outputs])
            spots = outputs[: 2 * len(points) : 2] + 1j * outputs[1 : 2 * len(points) : 2]
            usable = np.isfinite(spots).all(axis=0) & (outputs[2 * len(points) :] > 0).all(axis=0)
            for row, param in zip(values, program.params, strict=True):
                if param.lower is not None:
                    usable &= row > param.lower.value
            if not usable.any():
                continue
            spots, values = spots[:, usable], values[:, usable]
            spread = _spread(script, names, spots, excuse=True)
            at = dict(zip(names, spots, strict=True))
            holds = spread > _CRAMPED
            for goal in script.goals:
                holds &= goal.predicate.miss(*[at[name] for name in goal.points]) < TOLERANCE
        index = int(np.argmax(holds + spread))
        if (holds[index], spread[index]) > best[:2]:
            best = Found(bool(holds[index]), spread[index], dict(zip(names, spots[:, index].tolist(), strict=True)))
            drawn = values[:, index : index + 1]
        if (best.holds or not branching) and (best.spread > 0.6 * enough or count > _ROUNDS[0]):
            break
    return best


def _strides(figure: Figure, program: Program, pinned: Collection[str]) -> Floats:
    """For each parameter, a change that alters the figure a good deal."""
    free = [complex(*P.value) for P in figure.points.values() if len(P.params) == 2]
    size = max(abs(z - free[0]) for z in free) or 1.0
    strides = {}
    for name, P in figure.points.items():
        for param in P.params:
            stride = 0.22 * size if param.role == "coordinate" else 2.5
            if isinstance(P.track, Line):
                stride = 0.8 * size / P.track.direction.size
            strides[param] = 0.0 if name in pinned else stride
    return np.array([[strides[param]] for param in program.params])


def _spread(script: Script, names: list[str], spots: Any, excuse: bool) -> Floats:
    """For each column of places, the least gap over the greatest, and less if a shape is thin or not convex.

    With `excuse`, two points that coincide in every column are meant to, and their gap does not count.
    """
    least, greatest = np.full(spots.shape[1], np.inf), np.full(spots.shape[1], 1e-300)
    block = max(1, 20_000 // spots.size)
    for start in range(1, len(names), block):
        rows = np.arange(start, min(start + block, len(names)))
        later, earlier = np.nonzero(rows[:, None] > np.arange(len(names)))
        gaps = abs(spots[later + start] - spots[earlier])
        greatest = np.maximum(greatest, gaps.max(axis=0))
        if excuse:
            gaps[(gaps < _TOGETHER * greatest).mean(axis=1) > 0.95] = np.inf
        least = np.minimum(least, gaps.min(axis=0))
    spread = np.minimum(least / greatest, 1.0) / 1.001
    for clause in script.clauses:
        if len(clause.steps[0].definition.outline) > 2:
            corners = [names.index(name) for name in clause.new]
            sides = spots[corners[1:] + corners[:1]] - spots[corners]
            turns = (sides[:-1].conjugate() * sides[1:]).imag / (abs(sides).max(axis=0) ** 2 + 1e-300)
            fatness = np.maximum(turns.min(axis=0), -turns.max(axis=0)) * (1.8 if len(corners) == 3 else 4)
            spread *= np.clip(fatness, 0.15, 1.0) ** 2
    return np.asarray(spread)


def _coincidences(figure: Figure) -> int:
    spots = np.array(list(figure.places().values()))
    gaps = abs(spots[:, None] - spots)
    return int((gaps <= _TOGETHER * gaps.max()).sum())


def _levelled(script: Script, places: dict[str, complex]) -> dict[str, complex]:
    """The same figure, turned so that the first shape stands on its base."""
    first = script.clauses[0]
    base = [name for name, z in zip(first.new, first.steps[0].definition.outline, strict=False) if not z.imag]
    if not base:
        return places
    start, end = places[base[0]], places[base[1]]
    turn = abs(end - start) / (end - start)
    if sum(((places[name] - start) * turn).imag for name in first.new) < -1e-9:
        turn = -turn
    return {name: CORNER + (z - start) * turn for name, z in places.items()}
