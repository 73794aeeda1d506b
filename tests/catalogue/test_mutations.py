"""The catalogue's claims bite: change a factor or a point in a proved equation, and it is disproved.

A mutant keeps its claim's hypotheses. It counts only if the drawn figure's own floats show it to be false, so a change
that makes no difference, such as a factor on a side that is zero, is neither a pass nor a failure.
"""

import copy
import math
from dataclasses import replace
from fractions import Fraction

import pytest
from catalogue_claims import all_claims, is_false_as_drawn

from geomorbit import (
    Construction,
    Line,
    Point,
    Quantity,
    Statement,
    Vector,
    angle,
    any_point,
    circumcircle,
    collinear,
    length,
    lies_on,
    midpoint,
    pi,
    signed_area,
)
from geomorbit.geometry.base import Atom, Thing, lineage
from geomorbit.geometry.plane import QuadraticForm, Vec
from geomorbit.scalar.graph import Scalar, constant
from geomorbit.scalar.program import Program
from geomorbit.scalar.transform import substitute

FACTOR = Fraction(101, 100)
# A share of the figure's size, in a direction that no figure favours.
SHIFT = Fraction(3, 200), Fraction(7, 300)

EQUATIONS = [
    listed
    for listed in all_claims()
    if listed.claim.expect == "proved" and any(atom.relation == "==" for atom in listed.claim.statement.atoms)
]


def written(statement):
    """The objects that a statement is written in: down through its arithmetic, to its points, lines and curves."""
    found, pending = {}, [statement]
    while pending:
        for part in pending.pop(0).recipe.args:
            if isinstance(part, Thing) and id(part) not in found:
                found[id(part)] = part
                pending += [part] if isinstance(part, Quantity | Statement | Vector) else []
    return list(found.values())


def with_nodes(statement, replacements):
    sides = substitute([side for atom in statement.atoms for side in (atom.left, atom.right)], replacements)
    atoms = [Atom(atom.relation, *sides[2 * i : 2 * i + 2]) for i, atom in enumerate(statement.atoms)]
    return Statement(atoms, statement.recipe, statement.conditions)


def is_real(mutant):
    values = [side.value for atom in mutant.atoms for side in (atom.left, atom.right)]
    return all(map(math.isfinite, values)) and any(map(is_false_as_drawn, mutant.atoms))


def factor_mutants(statement):
    """One side scaled; or, where the sides are zero or are not quantities, the first term that matters."""
    if statement.sides:
        left, right = statement.sides
        if is_real(mutant := left * FACTOR == right):
            return [(left, mutant)]
    for term in written(statement):
        if isinstance(term, Quantity) and term.scalar.op != "const":
            mutant = with_nodes(statement, {term.scalar: term.scalar * constant(FACTOR)})
            if is_real(mutant):
                return [(term, mutant)]
    return []


def nodes_of(part):
    """The scalars that place a point, a line or a curve."""
    if isinstance(part, Scalar):
        return [part]
    if isinstance(part, Vec):
        return [part.x, part.y]
    if isinstance(part, QuadraticForm):
        return [node for each in (part.origin, part.level, *part.entries) for node in nodes_of(each)]
    if isinstance(part, Thing):
        return [node for each in vars(part).values() if not isinstance(each, Thing) for node in nodes_of(each)]
    return []


def moved(statement, thing, fixed=()):
    """The statement with a point shifted, or a line or a vector turned, while the `fixed` objects stay."""
    if isinstance(thing, Point):
        pair, size = thing.at, statement.reach
    else:
        pair = thing.direction if isinstance(thing, Line) else thing.components
        size = pair.size
    size = Fraction(2) ** round(math.log2(size or 1))
    replacements = {node: node for each in fixed for node in nodes_of(each)}
    for node, share in zip((pair.x, pair.y), SHIFT, strict=True):
        # One constant node may stand for the same number anywhere in the graph.
        if node.op != "const":
            replacements[node] = node + constant(share * size)
    return with_nodes(statement, replacements)


def moved_alone(statement):
    """Each point that the statement names, moved while the other points, lines and curves that it names stay."""
    named = [thing for thing in written(statement) if not isinstance(thing, Quantity | Statement | Vector)]
    return [(P, moved(statement, P, fixed=named)) for P in named if isinstance(P, Point)]


def moved_on_one_side(statement):
    """The same as a wrong letter on one side, for a law such as the sine rule that holds wherever its points are."""
    for P, mutant in moved_alone(statement) if statement.sides else ():
        ((old,), (new,)) = statement.atoms, mutant.atoms
        for atom in (old._replace(left=new.left), old._replace(right=new.right)):
            yield P, Statement([atom], statement.recipe, statement.conditions)


def moved_behind(statement):
    """The nearest thing behind the statement that matters: it may name no point, or only one that it differentiates."""
    behind = lineage([statement])[::-1]
    for kind in (Point, Line | Vector):
        for thing in behind:
            if isinstance(thing, kind) and is_real(mutant := moved(statement, thing)):
                return [(thing, mutant)]
    return []


def point_mutants(statement):
    for mutate in (moved_alone, moved_on_one_side, moved_behind):
        if found := [(thing, mutant) for thing, mutant in mutate(statement) if is_real(mutant)]:
            return found
    return []


def is_one_computation(atom):
    """Whether both sides are the same arithmetic on the same numbers, so that the equation says nothing."""
    left, right = Program([atom.left, atom.right]).outputs
    return left == right


def survivors(construction, claim, mutants):
    """What was changed, and the verdict, for each mutant that is not disproved."""
    mutated = copy.copy(construction)
    mutated.claims = [replace(claim, statement=mutant) for _, mutant in mutants]
    wording = construction.wording()
    return [
        (wording.describe(changed), result.verdict, result.reason)
        for (changed, _), result in zip(mutants, mutated.check(timeout=30), strict=True)
        if result.verdict != "disproved"
    ]


@pytest.mark.parametrize("listed", EQUATIONS, ids=str)
def test_changing_a_factor_or_a_point_disproves_the_equation(listed):
    statement = listed.claim.statement
    assert not is_real(statement), "the claim itself looks false as drawn, so no mutant can be judged"
    factors, points = factor_mutants(statement), point_mutants(statement)
    assert factors or not statement.sides, "no factor makes a difference"
    assert points or not moved_alone(statement), "no point makes a difference"
    assert factors or points, "nothing makes a difference"
    assert survivors(listed.construction, listed.claim, factors + points) == []


def test_no_equation_computes_both_its_sides_in_one_way():
    assert [str(listed) for listed in EQUATIONS if all(map(is_one_computation, listed.claim.statement.atoms))] == []


def test_most_of_the_catalogue_is_mutated():
    assert len(EQUATIONS) > 0.8 * len(all_claims()) > 0


def test_a_side_written_twice_is_one_computation():
    A, B = any_point(0, 0), any_point(3, 1)
    assert is_one_computation(*(length(A, B) == length(A, B)).atoms)
    assert not is_one_computation(*(length(A, B) == 2 * length(A, midpoint(A, B))).atoms)


def test_a_law_of_any_points_is_changed_on_one_side():
    A, B, C = any_point(0, 0), any_point(3, 1), any_point(1, 2)
    law = angle(A, B, C) == pi - angle(B, C, A) - angle(C, A, B)
    assert not any(is_real(mutant) for _, mutant in moved_alone(law))
    assert [P for P, _ in point_mutants(law)] == [A, A, B, B, C, C]


def test_a_named_curve_does_not_follow_the_moved_point():
    A, B, C = any_point(0, 0), any_point(3, 1), any_point(1, 2)
    ((P, mutant),) = moved_alone(lies_on(B, circumcircle(A, B, C)))
    assert P is B
    assert is_real(mutant)


def test_a_factor_on_a_side_that_is_zero_is_no_mutant():
    A, B = any_point(0.1, 0.7), any_point(3, 1)
    assert factor_mutants(signed_area(A, midpoint(A, B), B) == 0) == []


def test_each_named_point_moves_alone():
    A, B = any_point(0, 0), any_point(3, 1)
    M = midpoint(A, B)
    assert [P for P, _ in point_mutants(collinear(A, M, B))] == [A, M, B]


def test_a_mutant_that_is_still_true_survives():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(3, 1)
        claim = c.claim(collinear(A, midpoint(A, B), B))
    # With no point fixed, the midpoint follows A.
    assert survivors(c, claim, [(A, moved(claim.statement, A))]) == [("A", "proved", None)]
