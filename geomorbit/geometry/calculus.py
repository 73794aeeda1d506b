"""Limits and derivatives along a curve, and motion at a constant areal rate."""

from __future__ import annotations

from collections.abc import Sequence
from typing import overload

from geomorbit.geometry.base import Atom, Condition, Recipe, Thing, expect, fail, lineage, refuse
from geomorbit.geometry.curves import on_curve
from geomorbit.geometry.plane import Vec
from geomorbit.geometry.points import Point, Vector, drawn_together
from geomorbit.geometry.quantities import Amount, Quantity, as_quantity
from geomorbit.geometry.shapes import Arc, driver_of
from geomorbit.scalar import graph
from geomorbit.scalar.graph import Param, Scalar
from geomorbit.scalar.program import Program
from geomorbit.scalar.transform import dependents, differentiate, substitute


def bind(result: Thing, body: Thing, driver: Param, others: Sequence[Thing]) -> list[Thing]:
    """Make `result` depend on `others`, and on those parts of `body` that `driver` leaves still. Return the rest."""
    moving: dict[int, Thing] = {}
    still: list[Thing] = []
    for thing in lineage([body]):
        if any(param is driver for param in thing.params) or any(id(parent) in moving for parent in thing.parents):
            moving[id(thing)] = thing
            still += [parent for parent in thing.parents if id(parent) not in moving]
            result.anchored = result.anchored or thing.anchored
            result.params += tuple(param for param in thing.params if param is not driver and param.role == "side")
            if any(param is not driver and param.role != "side" for param in thing.params):
                refuse("{0} is free on something that moves here. Construct it from the moving point instead.", thing)
    result.parents = (*(still if id(body) in moving else [body]), *others)
    return list(moving.values())


def _end_at(to: Point, Q: Point, target: Scalar) -> tuple[Scalar, Scalar, list[Atom]] | None:
    """If `to` is drawn at an end of Q's track: its parameter, the sign of a step inwards, and what keeps it there."""
    (driver,) = Q.params
    for bound, inwards in ((driver.lower, 1), (driver.upper, -1)):
        if bound is not None and abs(target.value - bound.value) < 1e-12:
            return bound, graph.constant(inwards), [Atom("==", target + 1, bound + 1)]
    for end in Q.track.ends if isinstance(Q.track, Arc) else ():
        if drawn_together(to, end):
            assert isinstance(Q.track, Arc)
            target = end.params[0] if end.track is Q.track.conic else target
            (slope,) = substitute(differentiate([Q.track.extent(Q.at)[0].left], driver), {driver: target})
            equations = [] if to is end else [Atom("==", to.at.x, end.at.x), Atom("==", to.at.y, end.at.y)]
            return target, graph.sign(slope), equations
    return None


def limit(quantity: Amount, Q: Point | Quantity, to: Point | Amount) -> Quantity:
    """What a quantity tends to as Q moves along its curve to a point of it, or as a free number tends to a value.

    The limit is two-sided: unless Q's range ends there, a claim about it includes that the two sides agree.
    """
    quantity, driver = as_quantity(quantity, "limit"), driver_of(Q, "limit")
    conditions = []
    inward: Scalar | None = None
    goal: Point | Quantity
    if isinstance(Q, Point):
        expect(Point, "limit", to)
        assert isinstance(to, Point) and Q.track is not None
        goal, target = to, to.params[0] if to.track is Q.track else Q.track.parameter_of(to.at)
        if to.track is not Q.track:
            conditions.append(on_curve(to, Q.track, "limit"))
            if not Q.track.within_as_drawn(to.at):
                fail("{0} cannot tend to {1}, which is beyond the ends of {2}. Use the whole curve.", Q, to, Q.track)
            end = _end_at(to, Q, target)
            if end is None:
                conditions += [Condition(atom, "{0} lies on {1}", (to, Q.track)) for atom in Q.track.extent(to.at)]
            else:
                target, inward, equations = end
                conditions += [Condition(atom, "{0} is an end of {1}", (to, Q.track)) for atom in equations]
    else:
        goal = as_quantity(to, "limit")  # type: ignore[arg-type]
        target = goal.scalar
    if target in dependents([target], driver):
        fail("{0} moves with {1}, so {1} cannot tend to it. Choose a target that stands still.", goal, Q)
    directions = [inward] if inward else [graph.constant(1), graph.constant(-1)]
    for bound, inwards in ((driver.lower, 1), (driver.upper, -1)):
        if bound is not None and len(set(Program([bound, target]).outputs)) == 1:
            directions = [graph.constant(inwards)]
        elif bound is not None and (target.value - bound.value) * inwards < -1e-9:
            fail("{0} cannot tend to {1}, which is outside its range. Widen the range.", Q, goal)
    step = graph.step()
    first, *others = (
        graph.limit(substitute([quantity.scalar], {driver: target + direction * step})[0], step)
        for direction in directions
    )
    recipe = Recipe("lim({0}, {1} → {2})", (quantity, Q, goal), r"\lim_{{1}\to {2}}\,{0:2}")
    result = Quantity(first, recipe, conditions)
    result.approaching, result.from_below = quantity, others[0] if others else None
    moving = bind(result, quantity, driver, [goal, *Q.parents])
    # An equation must hold wherever Q is, so a step that needs one stays a parent, and is checked as any other.
    kept = [thing for thing in moving if any(atom and atom.relation == "==" for atom, _, _ in thing.conditions)]
    result.parents += tuple(kept)
    # The other moving steps are not among the result's parents, but where they cannot be taken there is no limit.
    accounted_for = {id(thing) for thing in (Q, *lineage(kept))}
    result.conditions += tuple(
        Condition(None, words + " on the way to the limit", subjects)
        for thing in moving
        for atom, words, subjects in thing.conditions
        if id(thing) not in accounted_for and (atom is None or atom.relation in (">", ">="))
    )
    return result


def _rates(scalars: Sequence[Scalar], driver: Param) -> list[Scalar]:
    try:
        return differentiate(scalars, driver)
    except NotImplementedError:
        refuse("a limit cannot be differentiated. Claim what the limit equals, and differentiate that.")


def _scaled_rate(
    what: Quantity | Point | Vector,
    driver: Param,
    factor: Scalar,
    recipe: Recipe,
    conditions: list[Condition],
    uses: list[Thing],
) -> Quantity | Vector:
    if isinstance(what, Quantity):
        return Quantity(_rates([what.scalar], driver)[0] * factor, recipe, conditions, uses=uses)
    moved, tail = (what.at, what.at) if isinstance(what, Point) else (what.components, what.tail)
    return Vector(Vec(*_rates([moved.x, moved.y], driver)) * factor, tail, recipe, conditions, uses=uses)


def _changing(what: Amount | Point | Vector, function: str) -> Quantity | Point | Vector:
    return what if isinstance(what, Point | Vector) else as_quantity(what, function)


@overload
def derivative(y: Amount, x: Quantity, along: Point | Quantity | None = None) -> Quantity: ...
@overload
def derivative(y: Point | Vector, x: Quantity, along: Point | Quantity | None = None) -> Vector: ...
def derivative(y: Amount | Point | Vector, x: Quantity, along: Point | Quantity | None = None) -> Quantity | Vector:
    """dy/dx as `along` moves on its curve or through its range. Where x is a free number, `along` may be left out."""
    y = _changing(y, "derivative")
    expect(Quantity, "derivative", x)
    if along is None and not x.params:
        refuse("{0} is not a free number, so derivative() must be told what moves. Add along= with that point.", x)
    mover = x if along is None else along
    driver = driver_of(mover, "derivative")
    (run,) = _rates([x.scalar], driver)
    if not abs(run.value) > 0:
        fail("{0} is not changing with {1} in the figure, so nothing has a derivative by it. Move {1}.", x, mover)
    conditions = [] if run.op == "const" else [Condition(Atom("!=", run), "{0} not stationary", (x,))]
    recipe = Recipe("d{0:4}/d{1:4}", (y, x), r"\frac{\mathrm{d}{0:4}}{\mathrm{d}{1:4}}", 2)
    return _scaled_rate(y, driver, 1 / run, recipe, conditions, [mover])


@overload
def time_derivative(what: Amount, P: Point, about: Point, areal_rate: Amount) -> Quantity: ...
@overload
def time_derivative(what: Point | Vector, P: Point, about: Point, areal_rate: Amount) -> Vector: ...
def time_derivative(what: Amount | Point | Vector, P: Point, about: Point, areal_rate: Amount) -> Quantity | Vector:
    """How fast something changes while P runs along its curve, sweeping `areal_rate` about a centre in unit time.

    A positive rate is counter-clockwise about the centre.
    """
    what, rate = _changing(what, "time_derivative"), as_quantity(areal_rate, "time_derivative")
    expect(Point, "time_derivative", P, about)
    driver = driver_of(P, "time_derivative")
    heading = Vec(*_rates([P.at.x, P.at.y], driver))
    sweep = (P.at - about.at).cross(heading)
    if abs(sweep.value) <= 1e-12 * heading.size * max(P.reach, about.reach):
        fail("{0} is moving straight towards or away from {1} in the figure, and sweeps no area. Move it.", P, about)
    conditions = [Condition(Atom("!=", sweep), "{1} not on the tangent at {0}", (P, about))]
    recipe = Recipe("d{0:4}/dt", (what,), r"\frac{\mathrm{d}{0:4}}{\mathrm{d}t}", 2)
    return _scaled_rate(what, driver, 2 * rate.scalar / sweep, recipe, conditions, [P, about, rate])


def _expect_motion(P: Point, about: Point, areal_rate: Amount, function: str) -> None:
    expect(Point, function, P, about)
    driver_of(P, function)
    as_quantity(areal_rate, function)


def velocity(P: Point, about: Point, areal_rate: Amount) -> Vector:
    """The velocity of a point that runs along its curve at a constant areal rate about a centre."""
    _expect_motion(P, about, areal_rate, "velocity")
    moving = time_derivative(P, P, about, areal_rate)
    return Vector(moving.components, P.at, Recipe("velocity", (P,)), uses=[moving])


def acceleration(P: Point, about: Point, areal_rate: Amount) -> Vector:
    """The acceleration of a point that runs along its curve at a constant areal rate about a centre."""
    _expect_motion(P, about, areal_rate, "acceleration")
    turning = time_derivative(velocity(P, about, areal_rate), P, about, areal_rate)
    return Vector(turning.components, P.at, Recipe("acceleration", (P,)), uses=[turning])
