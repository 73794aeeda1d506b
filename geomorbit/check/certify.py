"""Certifying that a claim fails in one configuration, by interval arithmetic or else exactly."""

from __future__ import annotations

import math
from fractions import Fraction
from typing import Literal, NamedTuple

from flint import arb, ctx

from geomorbit.check.exact import Evaluator, first_settings, with_enough_room
from geomorbit.check.field import Missing, Swell, Unsupported
from geomorbit.check.problem import Problem
from geomorbit.check.series import Diverges
from geomorbit.geometry.base import Atom, Relation
from geomorbit.scalar.balls import BALLS, ESTIMATES
from geomorbit.scalar.graph import ONE, PI, Param, Scalar, atan2, constant
from geomorbit.scalar.program import Program

# An exact constant for each of a problem's parameters.
Configuration = dict[Param, Scalar]

_EXACT_BUDGET = 5e6


class Failure(NamedTuple):
    configuration: Configuration
    atom: Atom
    left: float
    right: float
    method: Literal["interval arithmetic", "exact arithmetic"]


def plain_value(param: Param, value: float, digits: int) -> Scalar:
    """An exact number near a sampled one: a short decimal, or an angle whose sine and cosine are rational."""
    if param.role == "side":
        return constant(1 if value > 0 else -1)
    if param.role == "angle" and abs(value) == math.pi:
        return PI
    if param.role == "angle" and value and abs(value) < math.pi:
        return 2 * atan2(constant(Fraction(f"{math.tan(value / 2):.{digits}g}")), ONE)
    if param.role == "angle" and value:
        return plain_value(param, math.remainder(value, math.tau) * (1 - 1e-15), digits)
    return constant(Fraction(f"{value:.{digits}g}"))


def configuration_near(problem: Problem, values: list[float], digits: int) -> Configuration:
    return {param: plain_value(param, value, digits) for param, value in zip(problem.params, values, strict=True)}


def _holds(relation: Relation, difference: arb) -> bool | None:
    """True or False where the ball leaves no doubt."""
    if difference > 0 or difference < 0:
        return relation == "!=" or (relation != "==" and bool(difference > 0))
    return relation in ("==", ">=") if difference.is_zero() else None


class Enclosures:
    """A problem's comparisons in one configuration. With `estimate`, a limit is estimated, and nothing is certain."""

    def __init__(self, problem: Problem, configuration: Configuration, bits: int = 192, estimate: bool = False) -> None:
        self.problem, self.bits = problem, bits
        given = Program(configuration[param] for param in problem.params)
        with ctx.workprec(bits):
            constants = given.run(BALLS, [])
            inputs = [constants[slot] for slot in given.outputs]
            self.values = problem.program.run(ESTIMATES if estimate else BALLS, inputs, problem.compared)

    def sides(self, atom: Atom) -> tuple[arb, arb]:
        left, right = self.problem.slots(atom)
        return self.values[left], self.values[right]

    def holds(self, atom: Atom) -> bool | None:
        left, right = self.sides(atom)
        return _holds(atom.relation, left - right)

    def admissible(self) -> bool | None:
        verdicts = {self.holds(hypothesis.atom) for hypothesis in self.problem.hypotheses}
        return False if False in verdicts else None if None in verdicts else True

    def failing(self) -> Atom | None:
        return next((atom for atom in self.problem.goals if self.holds(atom) is False), None)

    def seems_to_fail(self) -> bool:
        """For an estimate: whether some goal fails by more than the estimate could be off."""
        for atom in self.problem.goals:
            left, right = self.sides(atom)
            if self.holds(atom) is False and abs(left - right) > 1e-22 * (abs(left) + abs(right) + 1):
                return self.admissible() is not False
        return False


def certify(
    problem: Problem, configuration: Configuration, *, insist: bool = False, infinite: bool = False
) -> Failure | None:
    """The claim's failure in an admissible configuration, if that is certain.

    With `insist`, exact arithmetic is tried even where the intervals show no failure, as at a case of equality.
    With `infinite`, a limit that grows without bound counts as a failure.
    """
    enclosures = Enclosures(problem, configuration)
    atom = enclosures.failing()
    if atom is None and not insist and "limit" not in problem.operations:
        return None
    admissible = enclosures.admissible()
    if admissible is False or all(enclosures.holds(goal) for goal in problem.goals):
        return None
    if atom is not None and admissible and all(side.is_finite() for g in problem.goals for side in enclosures.sides(g)):
        left, right = enclosures.sides(atom)
        return Failure(configuration, atom, float(left), float(right), "interval arithmetic")
    if atom is None and not insist and not Enclosures(problem, configuration, 1200, estimate=True).seems_to_fail():
        return None
    settings = first_settings({"sqrt"})
    try:
        return with_enough_room(
            lambda: _exactly(
                enclosures, configuration, Evaluator([], configuration, settings, _EXACT_BUDGET), infinite
            ),
            settings,
        )
    except (Missing, Swell, Unsupported):
        return None


def _exactly(enclosures: Enclosures, configuration: Configuration, exact: Evaluator, infinite: bool) -> Failure | None:
    problem = enclosures.problem

    def holds(atom: Atom) -> bool:
        known = enclosures.holds(atom)
        if known is None:
            known = _holds(atom.relation, arb(exact.signs.of(exact.value(atom.left) - exact.value(atom.right))))
        return bool(known)

    try:
        if not all(holds(hypothesis.atom) for hypothesis in problem.hypotheses):
            return None
    except Diverges:
        return None
    failure = None
    for atom in problem.goals:
        try:
            if not holds(atom) and failure is None:
                pairs = zip(enclosures.sides(atom), atom[1:], strict=True)
                left, right = (float(b if b.is_finite() else exact.value(side).as_drawn()) for b, side in pairs)
                failure = Failure(configuration, atom, left, right, "exact arithmetic")
        except Diverges:
            left, right = (float(side) if side.is_finite() else math.inf for side in enclosures.sides(atom))
            return Failure(configuration, atom, left, right, "exact arithmetic") if infinite else None
    if any(exact.signs.of(element) == 0 for provisos in exact.provisos.values() for element in provisos):
        return None
    return failure if not exact.signs.trail else None
