"""Seeded properties over random constructions. The prover is called directly, so that no sample can shield it."""

import math
import random
from fractions import Fraction

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from random_figures import Figure

import geomorbit as g
from geomorbit.check import check_claim
from geomorbit.check.certify import Enclosures, certify, configuration_near
from geomorbit.check.exact import Evaluator, first_settings, with_enough_room
from geomorbit.check.problem import Problem
from geomorbit.check.prover import Effort, Prover
from geomorbit.check.sampling import sample, suspects
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.graph import constant

SEEDS = st.integers(0, 10**6)
EFFORT = Effort(cells=60, solver_seconds=0.3, work=2e7)


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))


@seeded(60)
@given(SEEDS)
def test_the_evaluators_agree(seed):
    figure = Figure(random.Random(seed), steps=3)
    quantity = figure.attempt(figure.quantity)
    problem = Problem(quantity >= 0)
    (floats,) = evaluate([quantity.scalar])
    drawn = {param: constant(Fraction(param.value)) for param in problem.params}
    ball, _ = Enclosures(problem, drawn).sides(problem.goals[0])
    room = first_settings(problem.operations)
    rational = configuration_near(problem, [param.value for param in problem.params], 15)
    exact = with_enough_room(lambda: float(Evaluator([], rational, room).value(quantity.scalar).as_drawn()), room)
    expected = pytest.approx(quantity.value, rel=1e-7, abs=1e-7)
    assert float(floats) == expected
    assert exact == expected
    # Arb gives up on an angle that is exactly straight, since its ball meets the cut.
    assert float(ball) == expected or ball.rad() > 1


@seeded(15)
@given(SEEDS)
def test_sympy_agrees_with_the_drawn_figure(seed):
    rng = random.Random(seed)
    with g.Construction() as c:
        A, B, C = (g.any_point(rng.uniform(-4, 4), rng.uniform(-4, 4)) for _ in range(3))
        quantity = rng.choice([g.area, g.angle])(A, g.midpoint(A, B), C) + g.distance(A, g.line(B, C))
    formula = c.formula(quantity)
    drawn = {
        f"{axis}_{name}": value for name in "ABC" for axis, value in zip("xy", c.variables[name].value, strict=True)
    }
    assert float(formula.subs(drawn)) == pytest.approx(quantity.value)


@seeded(80)
@given(SEEDS)
def test_no_proved_claim_fails_on_any_sample(seed):
    figure = Figure(random.Random(seed), steps=2)
    problem = Problem(figure.attempt(figure.statement))
    if Prover(problem, EFFORT).prove().proved:
        samples = sample(problem, seed)
        for column in suspects(problem, samples)[:10]:
            assert certify(problem, configuration_near(problem, samples.values(column), 17), insist=True) is None


def test_the_random_statements_are_a_real_test():
    figures = [Figure(random.Random(seed), steps=2) for seed in range(40)]
    proved = [Prover(Problem(figure.attempt(figure.statement)), EFFORT).prove().proved for figure in figures]
    assert 8 <= sum(proved) <= 32


@seeded(50)
@given(SEEDS, st.integers(1, 40), st.booleans())
def test_a_perturbed_identity_is_never_proved(seed, digits, scaled):
    figure = Figure(random.Random(seed), steps=2)
    left, right = figure.attempt(figure.identity)
    nudge = Fraction(1, 10**digits)
    perturbed = left == (right * (1 + nudge) if scaled else right + nudge)
    outcome = Prover(Problem(perturbed), EFFORT).prove()
    assert not outcome.proved
    assert outcome.choices is None

    c = g.Construction()
    assert check_claim(c, c.claim(perturbed)).verdict == "disproved"
    assert check_claim(c, c.claim(left == right)).verdict == "proved"
    assert math.isclose(left.value, right.value, rel_tol=1e-6)
