"""What can be moved on the page, and what is read off as it moves."""

from __future__ import annotations

import math
from collections.abc import Mapping

from geomorbit.draw.live.graph import Graph, Json
from geomorbit.geometry.base import Thing, lineage
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.points import Point
from geomorbit.geometry.quantities import Quantity, Statement, comparisons
from geomorbit.scalar.graph import Param, Scalar

# What a free object's params are called, by how many it has.
_PARTS = {2: ("x", "y"), 4: ("x", "y", "tilt", "focal length"), 5: ("x", "y", "tilt", "a", "b")}


def controls(graph: Graph, shown: Mapping[int, int]) -> Json:
    """A handle for each free point that is shown, and a slider for every other parameter but a choice of side."""
    handles: list[Json] = []
    sliders: list[Json] = []
    for thing in graph.objects:
        params = [param for param in thing.params if param.role != "side"]
        if not params:
            continue
        if isinstance(thing, Point) and id(thing) in shown and (thing.track or params == [thing.at.x, thing.at.y]):
            handles.append(_handle(graph, thing) | {"shape": shown[id(thing)]})
            continue
        name = _called(graph, thing)
        parts = _PARTS.get(len(params)) or [str(number + 1) if params[1:] else "" for number in range(len(params))]
        for param, part in sorted(zip(params, parts, strict=True), key=lambda pair: pair[0].role != "length"):
            minor = param.role == "coordinate" or not isinstance(thing, Conic | Quantity)
            sliders.append(_slider(graph, param, thing) | {"name": f"{name}: {part}" if part else name, "minor": minor})
    return {"handles": handles, "sliders": sliders}


def _called(graph: Graph, thing: Thing) -> str:
    if id(thing) not in graph.wording.names and isinstance(thing, Conic):
        return thing.kind
    return graph.wording.describe(thing)


def _handle(graph: Graph, P: Point) -> Json:
    name = _called(graph, P)
    if P.track is None:
        return {"name": f"{name}, a free point", "inputs": graph.pair(P.at)}
    (driver,) = P.params
    trace = {
        "driver": graph.slot(driver),
        "at": graph.pair(P.at),
        "margins": graph.margins(condition.atom for condition in P.conditions),
        "period": math.tau if driver.role == "angle" else None,
    }
    return {"name": f"{name}, on {_called(graph, P.track)}", "trace": trace}


def _slider(graph: Graph, param: Param, owner: Thing) -> Json:
    """`span` is the range offered on each side that has no bound."""
    value = param.value
    if param.role == "angle":
        return {"input": graph.slot(param), "span": [value - math.pi, value + math.pi], "degrees": True}
    if param.role == "coordinate":
        reach = max(owner.reach, 1.0)
    elif param.role == "length":
        reach = value
    elif param.bounds:
        reach = 2 * abs(value - param.bounds[0].value) or 1.0
    else:
        reach = max(2 * abs(value), math.pi)
    return {"input": graph.slot(param), "span": [value - reach, value + reach]}


def reading(graph: Graph, statement: Statement) -> Json:
    """For each part of a statement, the atoms that decide it, and its sides if it compares two quantities."""
    parts = [
        {
            "atoms": [graph.atom(atom) for atom in part.atoms],
            "sides": part.sides and [graph.slot(side.scalar) for side in part.sides],
        }
        for part in comparisons(statement)
    ]
    return {"gate": graph.gate(statement), "parts": parts}


def limits_in(graph: Graph) -> list[Quantity]:
    """The limits that the claims speak of, each once however often it is written."""
    used = lineage(claim.statement for claim in graph.construction.claims)
    limits = [thing for thing in used if isinstance(thing, Quantity) and thing.approaching is not None]
    return list({_spelling(graph, each): each for each in limits}.values())


def _spelling(graph: Graph, quantity: Quantity) -> str | None:
    """The same for each writing of one limit, and None for what is no limit."""
    return None if quantity.approaching is None else graph.wording.fill("{0}, {1}, {2}", quantity.recipe.args)


def compared_with(graph: Graph, limit: Quantity) -> list[Quantity]:
    """The formulas that the claims set against a limit. A plain number needs no reading."""
    pairs = [part.sides for claim in graph.construction.claims for part in comparisons(claim.statement) if part.sides]
    others = [
        other
        for pair in pairs
        for side, other in (pair, pair[::-1])
        if _spelling(graph, side) == _spelling(graph, limit) and other.scalar.op != "const"
    ]
    return list({graph.wording.describe(other): other for other in others}.values())


def approach(graph: Graph, limit: Quantity) -> Json:
    """The quantity that tends to a limit, and the value of the mover's parameter at which it has arrived."""
    quantity, mover, goal = limit.recipe.args
    assert isinstance(quantity, Quantity) and isinstance(mover, Point | Quantity)
    target: Scalar
    if isinstance(goal, Point):
        assert isinstance(mover, Point) and mover.track is not None
        target = goal.params[0] if goal.track is mover.track else mover.track.parameter_of(goal.at)
    else:
        assert isinstance(goal, Quantity)
        target = goal.scalar
    return {
        "quantity": graph.slot(quantity.scalar),
        "gate": graph.gate(quantity),
        "limit": graph.slot(limit.scalar),
        "formulas": [[graph.slot(each.scalar), graph.gate(each)] for each in compared_with(graph, limit)],
        "driver": graph.slot(mover.params[0]),
        "target": graph.slot(target),
        "periodic": mover.params[0].role == "angle",
        "arrival": graph.wording.fill("{0} → {1}", (mover, goal)),
    }
