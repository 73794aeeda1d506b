import math
from fractions import Fraction

import numpy as np
import pytest
import sympy
from flint import arb, ctx

from geomorbit.scalar import graph
from geomorbit.scalar.arrays import FLOATS, evaluate
from geomorbit.scalar.balls import BALLS
from geomorbit.scalar.graph import ONE, PI, ZERO, Param, Scalar, ancestry, constant
from geomorbit.scalar.program import Program
from geomorbit.scalar.symbolic import from_sympy
from geomorbit.scalar.transform import dependents, differentiate, substitute

X, Y = sympy.symbols("x y", real=True)
# Each operation on the graph, beside the same in SymPy.
OPERATIONS = {
    "arithmetic": (lambda x, y: (2 - x) * y / (3 + x) - 1 / y, (2 - X) * Y / (3 + X) - 1 / Y),
    "powers": (lambda x, y: x**5 - y**-2 + x**0, X**5 - Y**-2 + 1),
    "sqrt": (lambda x, y: graph.sqrt(x * y * y), sympy.sqrt(X * Y * Y)),
    "abs": (lambda x, y: abs(x * y) + graph.sign(y) * x * 2, -X * Y - 2 * X),
    "hypot": (graph.hypot, sympy.sqrt(X**2 + Y**2)),
    "circular": (lambda x, y: graph.sin(x * PI) * graph.cos(x + y), sympy.sin(X * sympy.pi) * sympy.cos(X + Y)),
    "atan2": (graph.atan2, sympy.atan2(X, Y)),
    "log": (lambda x, y: graph.log(x - y), sympy.log(X - Y)),
    "root": (lambda x, y: graph.root([y * x, ZERO, ZERO, ONE], 0, 1), sympy.cbrt(-X * Y)),
}
each_operation = pytest.mark.parametrize(("build", "formula"), OPERATIONS.values(), ids=OPERATIONS)


def free(*values):
    return [Param(value, "number") for value in values]


def worth(formula, x, y):
    return formula.evalf(50, subs={X: sympy.Rational(x), Y: sympy.Rational(y)})


def in_balls(node):
    program = Program([node])
    return program.run(BALLS, [arb(param.value) for param in program.params])[program.outputs[0]]


@each_operation
def test_drawn_values_arrays_and_balls_agree_with_sympy(build, formula):
    x, y = free(0.75, -1.25)
    node = build(x, y)
    assert node.value == pytest.approx(float(worth(formula, 0.75, -1.25)), rel=1e-13)
    (values,) = evaluate([node], {x: [0.25, 1.5, 2.75]})
    assert values == pytest.approx([float(worth(formula, at, -1.25)) for at in (0.25, 1.5, 2.75)], rel=1e-13)
    with ctx.workprec(128):
        ball = in_balls(node)
        assert ball.rad() < 1e-15
        assert ball.overlaps(arb(str(worth(formula, 0.75, -1.25)), 1e-45))


@each_operation
def test_derivatives_agree_with_sympy(build, formula):
    x, y = free(0.75, -1.25)
    for variable, symbol in ((x, X), (y, Y)):
        (rate,) = differentiate([build(x, y)], variable)
        assert rate.value == pytest.approx(float(worth(formula.diff(symbol), 0.75, -1.25)), rel=1e-12)


@each_operation
def test_substitution(build, formula):
    x, y = free(0.75, -1.25)
    moved, still = substitute([build(x, y), y], {x: y * y})
    assert moved.value == pytest.approx(float(worth(formula, 1.5625, -1.25)), rel=1e-12)
    assert still is y and moved not in dependents([moved], x) and moved in dependents([moved], y)


def test_from_sympy():
    x, y = free(0.75, -1.25)
    formula = sympy.asin(X) + sympy.asinh(Y) * sympy.atan(X) - X ** sympy.Rational(-3, 2) + sympy.pi * abs(Y)
    assert from_sympy(formula, {X: x, Y: y}).value == pytest.approx(float(worth(formula, 0.75, -1.25)))
    with pytest.raises(NotImplementedError):
        from_sympy(sympy.erf(X), {X: x})


@pytest.mark.parametrize(
    "build",
    [graph.sqrt, graph.log, lambda x: x / (x - x), lambda x: graph.root([-x, ZERO, ONE], 0, 2)],
    ids=["sqrt", "log", "division", "root"],
)
def test_what_does_not_exist_has_no_finite_value(build):
    node = build(*free(-2))
    assert math.isnan(node.value)
    assert not np.isfinite(evaluate([node])[0])
    assert not in_balls(node).is_finite()


def test_roots_are_counted_from_the_least():
    cubic = [constant(term) for term in (6, -5, -2, 1)]
    roots = [graph.root(cubic, index, 3) for index in range(3)]
    assert [node.value for node in roots] == pytest.approx([-2, 1, 3])
    assert all(in_balls(node).contains(value) for node, value in zip(roots, (-2, 1, 3), strict=True))


def test_a_limit_is_estimated_but_never_enclosed():
    (x,), h = free(0.5), graph.step()
    slope = graph.limit((graph.sin(x + h) - graph.sin(x)) / h, h)
    assert slope.value == pytest.approx(math.cos(0.5), rel=1e-14)
    assert evaluate([slope], {x: [0.1, 1.0]})[0] == pytest.approx(np.cos([0.1, 1.0]))
    assert not in_balls(slope).is_finite()
    pole = graph.limit(x / h, h)
    assert math.isnan(pole.value) and np.isnan(evaluate([pole])[0])


def test_constants_fold_exactly():
    assert (constant(Fraction(1, 10)) * 3 - constant(Fraction(3, 10))) is ZERO
    assert graph.sqrt(constant(Fraction(9, 4))).data == Fraction(3, 2)
    assert graph.sqrt(constant(2)).op == "sqrt"


def test_a_zero_factor_does_not_hide_a_missing_value():
    assert math.isnan((ZERO * graph.sqrt(*free(-1))).value)


def test_repeated_squaring_stops_folding():
    node = constant(3)
    for _ in range(200):
        node = node * node
    assert max(part.data.numerator.bit_length() for part in ancestry([node]) if part.op == "const") < 5000


def test_a_program_merges_repeated_work():
    x, y = free(1, 2)
    first, second, other = Program([graph.sqrt(x * y + 5), graph.sqrt(5 + y * x), graph.sqrt(x / y + 5)]).outputs
    assert first == second != other


def test_parameters_come_after_those_that_bound_them():
    a = Param(5, "length", ZERO)
    b = Param(3, "length", ZERO, a)
    assert Program([b]).params == [a, b]
    assert a not in ancestry([b]) and a in ancestry([b], with_bounds=True)


def test_a_long_program_frees_what_it_no_longer_needs():
    (x,) = free(1)
    node: Scalar = x
    for _ in range(6000):
        node = node + x
    program = Program([node])
    values = program.run(FLOATS, [np.float64(2)])
    assert values[program.outputs[0]] == 12002
    assert sum(value is not None for value in values) == 2
