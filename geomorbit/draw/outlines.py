"""Objects in floating point, as drawn or in another configuration."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from geomorbit.draw.loci import Tracer
from geomorbit.draw.strands import Straight, Strand, bends, between
from geomorbit.geometry.base import Atom, Thing, lineage
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import Line
from geomorbit.geometry.marks import AngleMark, EqualMarks, Polyline, look_equal, looks_right
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.shapes import Arc, Locus, Polygon, Sector
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.graph import ZERO, Param


@dataclass(frozen=True, eq=False)
class Outline:
    """An object's numbers. `corners` are the positions that fix it, and `strands` its ink, a loop if `closed`."""

    corners: Sequence[complex] = ()
    strands: Sequence[Strand] = field(default_factory=tuple)
    closed: bool = False
    tracer: Tracer | None = None


def defining_pairs(thing: Thing) -> list[Vec]:
    """The scalars that say where an object is, two by two."""
    match thing:
        case Point():
            return [thing.at]
        case Vector():
            return [thing.tail, thing.components]
        case Line():
            return [thing.start, thing.direction]
        case Conic():
            xx, xy, yy = thing.form.entries
            return [thing.form.origin, Vec(xx, yy), Vec(xy, thing.form.level), thing.form.linear or Vec(ZERO, ZERO)]
        case Arc():
            return [*defining_pairs(thing.conic), *(P.at for P in thing.ends)]
        case Sector():
            return [*defining_pairs(thing.arc), *([thing.apex.at] if thing.apex else [])]
        case Polygon() | Polyline():
            return [P.at for P in thing.vertices]
        case AngleMark():
            return [P.at for P in thing.points]
        case EqualMarks():
            return [pair for each in thing.segments for pair in defining_pairs(each)]
    return []


def outlines(things: Sequence[Thing], values: Mapping[Param, float]) -> dict[int, Outline]:
    """The outlines, by id, of those objects that exist when some parameters leave their drawn values."""
    defining = [defining_pairs(thing) for thing in things]
    steps = lineage(things) if values else []
    nodes = [node for pairs in defining for pair in pairs for node in (pair.x, pair.y)]
    nodes += [node for step in steps for atom in _atoms(step) for node in (atom.left, atom.right)]
    numbers = map(float, evaluate(nodes, values)) if values else (node.value for node in nodes)
    value = dict(zip(nodes, numbers, strict=True))
    missing: set[int] = set()
    for step in steps:
        holds = all(_holds(atom, value[atom.left], value[atom.right]) for atom in _atoms(step))
        # A locus is there even where the point that traces it is not.
        if not isinstance(step, Locus) and (not holds or any(id(parent) in missing for parent in step.parents)):
            missing.add(id(step))
    found = {}
    for thing, pairs in zip(things, defining, strict=True):
        z = [complex(value[pair.x], value[pair.y]) for pair in pairs]
        if id(thing) not in missing and all(math.isfinite(each.real + each.imag) for each in z):
            outline = _outline(thing, z, values)
            if outline is not None:
                found[id(thing)] = outline
    return found


def _atoms(thing: Thing) -> list[Atom]:
    return [condition.atom for condition in thing.conditions if condition.atom]


def _holds(atom: Atom, left: float, right: float) -> bool:
    slack = 1e-7 * max(abs(left), abs(right), 1.0)
    if atom.relation == "==":
        return abs(left - right) <= slack
    if atom.relation == "!=":
        return abs(left - right) > 0
    return left > right if atom.relation == ">" else left >= right - slack


def _joined(corners: Sequence[complex]) -> list[Strand]:
    return [Straight(first, last - first) for first, last in pairwise(corners) if first != last]


def _outline(thing: Thing, z: list[complex], values: Mapping[Param, float]) -> Outline | None:
    match thing:
        case Point():
            return Outline(z)
        case Vector():
            ends = [z[0], z[0] + z[1]]
            return Outline(ends, _joined(ends))
        case Line() if z[1]:
            start, end = thing.lower.value if thing.lower else -math.inf, thing.upper.value if thing.upper else math.inf
            straight = Straight(z[0], z[1], start, end)
            return Outline([straight.at(t) for t in (start, end) if math.isfinite(t)], [straight])
        case Conic() | Arc() | Sector():
            return _curved(thing, z)
        case Polygon():
            return Outline(z, _joined([*z, z[0]]), closed=True)
        case Polyline():
            return Outline(z, _joined(z))
        case Locus():
            return Outline(tracer=Tracer(thing, values))
        case AngleMark() if z[0] != z[1] != z[2] and (thing.arcs or looks_right(*z)):
            return Outline(z)
        case EqualMarks() if look_equal([abs(direction) for direction in z[1::2]]):
            return Outline([end for start, run in zip(z[::2], z[1::2], strict=True) for end in (start, start + run)])
    return None


def _curved(thing: Conic | Arc | Sector, z: list[complex]) -> Outline | None:
    origin, diagonal, rest, linear, *corners = z
    branches = bends(origin, diagonal.real, rest.real, diagonal.imag, linear, rest.imag)
    if corners:
        branches = between(branches, corners[0], corners[1])
    if not branches:
        return None
    if isinstance(thing, Sector):
        return Outline(corners, [*branches, *_joined([*corners[1:], corners[0]])], closed=True)
    return Outline(corners, branches, closed=not corners and branches[0].kind == "ellipse")
