"""What a report says about a counterexample, an undecided claim, or a construction with no configuration."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from geomorbit.check.certify import Failure
from geomorbit.check.problem import Hypothesis, Problem
from geomorbit.check.prover import Outcome
from geomorbit.check.sampling import NEIGHBOURS, Samples
from geomorbit.errors import GeometryError
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.points import Point
from geomorbit.geometry.wording import Wording
from geomorbit.results import Counterexample
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.graph import Param, Rounded, ancestry
from geomorbit.scalar.numbers import exact_spelling

if TYPE_CHECKING:
    from geomorbit.construction import Construction

_MOST_VALUES = 200


def counterexample(construction: Construction, problem: Problem, failure: Failure, wording: Wording) -> Counterexample:
    given: dict[Param, Any] = {param: value.value for param, value in failure.configuration.items()}
    values: dict[str, Any] = {}
    for thing in problem.free[:_MOST_VALUES]:
        own = [given.get(param, param.value) for param in thing.params]
        name = wording.describe(thing)
        while name in values:
            name += "′"
        if isinstance(thing, Point):
            values[name] = [float(each) + 0.0 for each in evaluate([thing.at.x, thing.at.y], given)]
        elif isinstance(thing, Conic) and thing.kind == "parabola":
            values[name] = {"focal_length": own[3], "vertex": own[:2], "tilt": own[2]}
        elif isinstance(thing, Conic):
            values[name] = {"a": own[3], "b": own[4], "center": own[:2], "tilt": own[2]}
        else:
            values[name] = own[0]
    left, right, sides = failure.left, failure.right, problem.statement.sides
    if sides is not None and failure.atom not in problem.two_sided and sides[0].scalar is not failure.atom.left:
        left, right = right, left
    places = {index: given[param] for index, param in enumerate(construction.parameters()) if param in given}
    return Counterexample(values, left, right, failure.method, places)


def fails_as_drawn(problem: Problem, failure: Failure) -> bool:
    return all(math.isclose(failure.configuration[p].value, p.value, rel_tol=1e-13) for p in problem.params)


def hint(problem: Problem, failure: Failure, samples: Samples) -> str | None:
    """Why a disproved claim may have looked true."""
    if math.isinf(failure.left) or math.isinf(failure.right):
        return "the limit is infinite" + ", on one side at least" * (failure.atom in problem.two_sided)
    if failure.atom in problem.two_sided:
        return f"the limit is {failure.left:.6g} from one side and {failure.right:.6g} from the other"
    if samples.count and (samples.gap[samples.admissible] > 1e-9).mean() <= 0.2:
        sides = [side for atom in problem.goals for side in (atom.left, atom.right)]
        rounded = dict.fromkeys(node.value for node in ancestry(sides) if isinstance(node, Rounded))
        if rounded:
            return "; ".join(
                f"the constant {number!r} is taken exactly as written, and looks rounded: write "
                + (f"{spelling} with geomorbit's" if (spelling := exact_spelling(number)) else "it with geomorbit's")
                + " sqrt or pi"
                for number in rounded
            )
    if samples.admissible[0] and not samples.failing[0] and samples.failing[1 : NEIGHBOURS + 1].all():
        return "it holds in the drawn figure only because that figure is special"
    return None


def undecided(outcome: Outcome, samples: int, suspected: bool) -> str:
    if suspected:
        return f"it seems to fail in some of {samples:,} samples, but no counterexample could be certified"
    agree = f"{samples:,} samples agree" if samples != 1 else "1 sample agrees"
    if outcome.choices is None and outcome.reason.startswith("the signs"):
        return f"{agree}, but the two sides could not be brought to one form"
    return f"{agree}, but {outcome.reason}"


def _place_of(construction: Construction, hypothesis: Hypothesis) -> tuple[str | None, int | None]:
    assumption = next((each for each in construction.assumptions if each.statement is hypothesis.owner), None)
    return (assumption.file, assumption.line) if assumption else (None, None)


def only_as_drawn(construction: Construction, hypothesis: Hypothesis, wording: Wording) -> GeometryError:
    if hypothesis.condition is None:
        message = (
            f"the assumption {wording.describe(hypothesis.owner)} needs an equation that the construction does not "
            "ensure.\nassume() takes conditions that leave room to move. Build the equation in: place the point with "
            "point_on(...) or meet(...)."
        )
    else:
        message = (
            f"{wording.describe(hypothesis.owner)} needs that {wording.condition(hypothesis.condition)}, which is so "
            "in the drawn figure but not in general.\nConstruct it to be so, with point_on(...), meet(...) or "
            "tangent(...); or draw the figure in a more general position."
        )
    return GeometryError(message, *_place_of(construction, hypothesis))


def no_configuration(construction: Construction, hypothesis: Hypothesis, wording: Wording) -> GeometryError:
    if hypothesis.condition is None:
        message = (
            f"no admissible configuration was found: the assumption {wording.describe(hypothesis.owner)} fails in the "
            "drawn figure, and no sample meets all the assumptions at once.\nThey may be contradictory: correct or "
            "remove one. If they are not, draw the figure where they hold."
        )
    elif hypothesis.atom.relation == "==":
        message = (
            f"{wording.describe(hypothesis.owner)} needs that {wording.condition(hypothesis.condition)}, which is "
            "nearly so but not exactly.\nNumbers are exact here: use geomorbit's sqrt and pi in place of a rounded "
            "constant, or make the point with point_on(...) or meet(...)."
        )
    else:
        message = (
            f"no admissible configuration was found: the claim needs {wording.condition(hypothesis.condition)}, which "
            "fails in the drawn figure and in every sample.\nRewrite the claim without that step."
        )
    return GeometryError(message, *_place_of(construction, hypothesis))
