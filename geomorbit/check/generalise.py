"""The same statement about free points. What holds for any points holds for these, and is far easier to prove."""

from __future__ import annotations

from geomorbit.check.problem import Problem
from geomorbit.check.sampling import WANTED, sample, suspects
from geomorbit.check.search import Effort
from geomorbit.geometry.base import Atom, Condition, Recipe, Thing
from geomorbit.geometry.points import Point, any_point
from geomorbit.geometry.quantities import Statement
from geomorbit.scalar.graph import Scalar
from geomorbit.scalar.transform import substitute

GENERAL_EFFORT = Effort(cells=500, solver_seconds=3.0, work=1e8)


def general_form(problem: Problem, seed: int) -> Problem | None:
    """A more general problem that is worth trying first: signs make this one hard, and the samples allow that one."""
    if "atan2" not in problem.operations and all(atom.relation == "==" for atom in problem.goals):
        return None
    general = _generalised(problem)
    if general is None:
        return None
    samples = sample(general, seed)
    return general if samples.count >= WANTED and not suspects(general, samples) else None


def _generalised(problem: Problem) -> Problem | None:
    """The problem with the points that its statement names set free, or None where that is not simply possible."""
    points: list[Point] = []
    steps: list[Thing] = []
    seen, pending = set(), list(reversed(problem.statement.parents))
    while pending:
        thing = pending.pop()
        if id(thing) not in seen:
            seen.add(id(thing))
            if isinstance(thing, Point):
                points.append(thing)
            else:
                steps.append(thing)
                pending += reversed(thing.parents)
    # Arithmetic on a constant has been folded away, so a fixed point must stay where it is.
    fixed = [P for P in points if "const" in (P.at.x.op, P.at.y.op)]
    points = [P for P in points if P not in fixed]
    coordinates = [scalar for P in points for scalar in (P.at.x, P.at.y)]
    conditions = [c for step in (problem.statement, *steps) for c in step.conditions]
    if (
        all(len(P.params) == 2 for P in points)
        or any(step.params or step.anchored for step in steps)
        or any(c.atom is None or c.atom.relation not in ("!=", ">") for c in conditions)
        # A shared node would free two coordinates as one.
        or len(set(coordinates)) < len(coordinates)
    ):
        return None
    freed = [any_point(*P.value) for P in points]
    for stand_in, P in zip(freed, points, strict=True):
        stand_in.recipe = Recipe("{0}", (P,), "{0}")
    fresh: list[Scalar] = [param for P in freed for param in P.params]
    atoms = [*problem.goals, *(c.atom for c in conditions if c.atom)]
    sides = iter(
        substitute(
            [side for atom in atoms for side in (atom.left, atom.right)], dict(zip(coordinates, fresh, strict=True))
        )
    )
    atoms = [Atom(atom.relation, next(sides), next(sides)) for atom in atoms]
    needs = [
        Condition(atom, c.words, c.subjects) for atom, c in zip(atoms[len(problem.goals) :], conditions, strict=True)
    ]
    statement = Statement(atoms[: len(problem.goals)], Recipe("{0:list}", tuple(freed)), needs)
    statement.anchored = bool(fixed)
    general = Problem(statement)
    return general if set(general.params) <= set(fresh) else None
