"""Where a construction's objects are in the arithmetic."""

from __future__ import annotations

from collections.abc import Iterator

from geomorbit.check.problem import Problem
from geomorbit.geometry.base import Thing, lineage
from geomorbit.geometry.central_conics import CentralConic
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.lines import Line
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.quantities import Quantity
from geomorbit.geometry.shapes import Sector
from geomorbit.geometry.wording import Wording
from geomorbit.scalar.graph import Scalar
from geomorbit.scalar.program import Program


def parts_of(thing: Thing) -> list[tuple[str, Scalar]]:
    """The numbers that describe an object, each with a suffix for its name."""
    if isinstance(thing, Quantity):
        return [("", thing.scalar)]
    if isinstance(thing, Point | Vector):
        return _pair("_", thing.at if isinstance(thing, Point) else thing.components)
    if isinstance(thing, Line):
        return [*_pair("_", thing.start), *_pair("_d", thing.direction)]
    if isinstance(thing, Circle):
        return [*_pair("_", thing.middle), ("_radius_squared", thing.squared_radius)]
    if isinstance(thing, CentralConic):
        return [("_a", thing.axes.a), ("_b", thing.axes.b), ("_c", thing.axes.c)]
    return []


def _pair(prefix: str, vec: Vec) -> list[tuple[str, Scalar]]:
    return [(prefix + "x", vec.x), (prefix + "y", vec.y)]


def made_by(thing: Thing, wording: Wording) -> str:
    """An object's own step, written out even though it has a name."""
    others = {key: name for key, name in wording.names.items() if key != id(thing)}
    return Wording(others, wording.sole, tex=wording.tex).describe(thing)


def is_measure(thing: Thing) -> bool:
    """Whether it is a quantity taken from the figure, and not arithmetic on other quantities."""
    if not isinstance(thing, Quantity) or thing.approaching is not None:
        return False
    return any(isinstance(arg, Thing) and not isinstance(arg, Quantity) for arg in thing.recipe.args)


def worked_out(problem: Problem) -> list[tuple[Thing, str]]:
    """The derivatives, integrals and curved areas, with those words. The prover is given only their results."""
    things, seen = list(problem.things), {id(thing) for thing in problem.things}
    for thing in things:
        if isinstance(thing, Quantity) and thing.approaching is not None:
            things += [each for each in lineage([thing.approaching]) if id(each) not in seen]
            seen.update(map(id, things))
    return [(thing, kind) for thing in things if (kind := _calculus_in(thing))]


def _calculus_in(thing: Thing) -> str | None:
    form, args = thing.recipe.form, thing.recipe.args
    if form.startswith("∫"):
        return "integral"
    if form.startswith("d{0:4}/d"):
        return "derivative"
    return "curved area" if form.startswith("area") and isinstance(args[0], Sector | Conic) else None


def moving_parts(
    limit: Quantity, body: Program, *, below: bool = False
) -> Iterator[tuple[Thing, list[tuple[str, int]]]]:
    """The objects that move in a limit, or in its twin from `below`, each with the slots of its parts in the body."""
    node = limit.from_below if below else limit.scalar
    if limit.approaching is None or node is None or node.op != "limit":
        return
    # The body is a copy of the quantity's graph, with the moving parameter replaced.
    copies: dict[Scalar, Scalar] = {}
    pending = [(limit.approaching.scalar, node.args[0])]
    while pending:
        node, twin = pending.pop()
        if node is not twin and node not in copies:
            copies[node] = twin
            if node.op == twin.op:
                pending += zip(node.args, twin.args, strict=True)
    for thing in lineage([limit.approaching]):
        parts = [(suffix, body.slot[copies[s]]) for suffix, s in parts_of(thing) if copies.get(s) in body.slot]
        if parts:
            yield thing, parts
