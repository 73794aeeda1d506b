"""What a result says besides its verdict, and what the checker refuses to judge."""

import math
from pathlib import Path

import pytest
import sympy

import geomorbit as g

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.mark.parametrize("file", ["proposition_xi.py", "verdicts.py"])
def test_the_examples_pass(file):
    results = [result for construction in g.load(EXAMPLES / file) for result in construction.check()]
    assert len(results) >= 5
    assert [result.verdict for result in results] == [result.expected for result in results]


def test_the_formula_of_proposition_xi():
    (newton,) = g.load(EXAMPLES / "proposition_xi.py")
    named = newton.variables
    formula = newton.formula(g.limit(named["QR"] / named["QT"] ** 2, named["Q"], to=named["P"]))
    assert isinstance(formula, sympy.Expr)
    assert str(formula) == "a/(2*b**2)"


def test_a_proof_names_what_was_free_and_the_cases_left_out(judge):
    result = judge("triangle", "collinear(O, G, H)")
    assert set(result.free) == {"A", "B", "C"}
    assert result.conditions == ("A, B, C not collinear",)


def test_a_counterexample_can_be_checked_by_hand(judge):
    result = judge("triangle", "length(B, X) + length(X, C) == a")
    B, X, C = (result.counterexample.values[name] for name in "BXC")
    assert result.counterexample.left == pytest.approx(math.dist(B, X) + math.dist(X, C))
    assert result.counterexample.right == pytest.approx(math.dist(B, C))
    assert result.counterexample.left > result.counterexample.right
    assert result.conditions == ("only when X is between B and C",)


def test_as_drawn_accepts_only_what_holds_near_the_drawn_figure(judge):
    near = judge("triangle", "length(B, X) + length(X, C) == a", as_drawn=True)
    assert (near.verdict, near.passed) == ("conditional", True)
    assert "X is between B and C" in near.conditions
    assert judge("triangle", "length(B, X) - length(X, C) == a", as_drawn=True).verdict == "disproved"
    assert judge("triangle", "length(B, M) == a / 2", as_drawn=True).verdict == "proved"


def test_a_rounded_constant_is_named(judge):
    result = judge("numbers", f"sqrt(2 * p**2) == {math.sqrt(2)!r} * p")
    assert result.verdict == "disproved"
    assert "1.414213562373095" in result.reason
    assert "sqrt(2)" in result.reason


def test_a_limit_that_differs_by_side_says_so(judge):
    assert "from the other" in judge("numbers", "limit(sqrt(x**2) / x, x, to=0) == 1").reason


@pytest.mark.parametrize(
    ("claim", "needs"),
    [
        ("limit(sqrt(x), x, to=y + 2) ** 2 == abs(y + 2)", ["x ≥ 0"]),
        ("limit(log(x * q), x, to=1) == log(q)", ["xq > 0"]),
        ("limit(sqrt(x) / sqrt(x), x, to=1) == 1", ["x ≥ 0"]),
        ("limit(sin(x) / x, x, to=0) == 1", []),
    ],
)
def test_a_limit_lists_what_its_moving_steps_need(judge, claim, needs):
    result = judge("numbers", claim)
    assert result.verdict == "proved"
    assert [need for need in result.conditions if "limit" in need] == [f"{n} on the way to the limit" for n in needs]


ALONG_AB = """
A, B = any_point(0, 0), any_point(4, 0)
track = {}
Q, U = point_on(track, near=(2, 0)), point_on(track, near=(1, 0))
"""
RATIO_AT_U = "limit(signed_ratio(A, Q, B), Q, to=U) == dot(U - A, B - U) / length(U, B) ** 2"


@pytest.mark.parametrize(
    "track", ["line(any_point(1, 0), any_point(3, 0))", "circle(point(2, 1), through=point(2, 0))"]
)
def test_a_limit_is_refused_if_a_moving_step_exists_only_as_drawn(judge, track):
    with pytest.raises(g.GeometryError, match=r"collinear.*not in general"):
        judge("numbers", RATIO_AT_U, steps=ALONG_AB.format(track))


def test_a_limit_may_use_an_equation_that_holds_throughout(judge):
    steps = ALONG_AB.format("line(A, B)")
    assert judge("numbers", RATIO_AT_U, steps=steps).verdict == "proved"
    assert judge("numbers", RATIO_AT_U + " + 1e-12", steps=steps).verdict == "disproved"


def test_samples_alone_never_prove(judge):
    result = judge("numbers", "sin(p) < p")
    assert (result.verdict, result.passed) == ("undecided", False)
    assert f"{result.samples:,} samples agree" in result.reason


def test_the_seed_fixes_the_counterexample():
    with g.Construction() as c:
        x = g.any_number(0.5)
        c.claim(x**2 < 1000 - x)
    assert c.check(seed=7)[0].counterexample == c.check(seed=7)[0].counterexample is not None


@pytest.mark.parametrize(
    ("assumption", "message"),
    [
        ("x**2 < 0", "no admissible configuration"),
        ("t > 1", "no admissible configuration"),
        ("(x - 0.7)**2 <= -1e-60", "no admissible configuration"),
        ("x == 0.7", "needs an equation that the construction does not ensure"),
    ],
)
def test_an_empty_or_flat_assumption_is_an_error_and_no_vacuous_proof(judge, assumption, message):
    with pytest.raises(g.GeometryError, match=message):
        judge("numbers", "x + t == x - t", assume=assumption)


def test_a_step_that_exists_only_by_rounding_is_an_error(judge):
    steps = f"T = tangent(circle(point(0, 0), radius=2), point({math.sqrt(2)!r}, {math.sqrt(2)!r}))"
    with pytest.raises(g.GeometryError, match="nearly so but not exactly"):
        judge("numbers", "distance(point(0, 0), T) == 2", steps=steps)


def test_a_step_that_exists_only_as_drawn_is_an_error(judge):
    with pytest.raises(g.GeometryError, match="not in general"):
        judge("ellipse", "touches(T, curve)", steps="T = tangent(curve, any_point(5, 0))")


def test_a_lone_tangency_is_a_configuration_too(judge):
    """The line cuts the circle only for x < 0, but touches it at x = 1, where the claim fails."""
    steps = """
x = any_number(-0.3)
height = 1 + x * (x - 1)**2
P = meet(line(point(0, height), point(1, height)), circle(point(0, 0), radius=1), near=(1, 0.5))
"""
    assert judge("numbers", "sqrt(x**2) * (2 + P.x) == -x * (2 + P.x)", steps=steps).verdict == "disproved"


def test_cases_that_cannot_occur_are_not_listed_and_those_that_can_are(judge):
    statement = "angle(S, P, H) + angle(P, H, S) + angle(H, S, P) == pi"
    assert judge("ellipse", statement).conditions == ()
    (chord,) = judge("ellipse", "angle(S, P, Q) == angle(Q, P, S)").conditions
    assert set(chord.split()) == {"P", "≠", "Q"}

    assert judge("ellipse", "lies_on(X, line(S, H))", steps="X = meet(tangent(curve, P), line(S, H))").conditions
    # The half-angle parameter misses this vertex.
    assert judge("ellipse", "angle(S, P, V) == angle(V, P, S)", steps="V = curve.vertices[0]").conditions
