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
    any_point,
    collinear,
    length,
    midpoint,
    signed_area,
)
from geomorbit.geometry.base import Atom, Thing, lineage
from geomorbit.scalar.graph import constant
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


def moved(statement, thing, fixed=()):
    """The statement with a point shifted, or a line or a vector turned, while the `fixed` points stay."""
    if isinstance(thing, Point):
        pair, size = thing.at, statement.reach
    else:
        pair = thing.direction if isinstance(thing, Line) else thing.components
        size = pair.size
    size = Fraction(2) ** round(math.log2(size or 1))
    replacements = {node: node for P in fixed for node in (P.at.x, P.at.y)}
    for node, share in zip((pair.x, pair.y), SHIFT, strict=True):
        # One constant node may stand for the same number anywhere in the graph.
        if node.op != "const":
            replacements[node] = node + constant(share * size)
    return with_nodes(statement, replacements)


def named_points(statement):
    return [thing for thing in written(statement) if isinstance(thing, Point)]


def point_mutants(statement):
    """Each point that the statement names, moved alone. If it names none, the nearest thing behind it that matters."""
    if points := named_points(statement):
        return [(P, mutant) for P in points if is_real(mutant := moved(statement, P, fixed=points))]
    behind = lineage([statement])[::-1]
    for kind in (Point, Line | Vector):
        for thing in behind:
            if isinstance(thing, kind) and is_real(mutant := moved(statement, thing)):
                return [(thing, mutant)]
    return []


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
    assert points or not named_points(statement), "no point makes a difference"
    assert factors or points, "nothing makes a difference"
    assert survivors(listed.construction, listed.claim, factors + points) == []


def test_most_of_the_catalogue_is_mutated():
    assert len(EQUATIONS) > 0.8 * len(all_claims()) > 0


def test_a_claim_true_of_any_points_has_no_point_mutant():
    A, B = any_point(0, 0), any_point(3, 1)
    assert point_mutants(length(A, B) == length(B, A)) == []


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
