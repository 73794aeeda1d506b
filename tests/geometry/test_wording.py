import pytest
from matplotlib.mathtext import MathTextParser

import geomorbit as g
from geomorbit.geometry.base import lineage
from geomorbit.geometry.wording import Name

FIGURE = """
from geomorbit import *
A, B, C, alpha, x = any_point(0, 0), any_point(4, 0.3), any_point(1.2, 3), any_number(1), any_number(2)
M = midpoint(A, B)
curve = any_parabola(1)
P, Q = point_on(curve, near=(1, 2)), point_on(curve, near=(4, -4))
"""


def built(source, more=""):
    scope = {}
    exec(FIGURE + more, scope)
    thing, c = eval(source, scope), g.Construction()
    c.name({name: value for name, value in scope.items() if hasattr(value, "recipe") and name != "pi"})
    c.name({"_it": abs(thing) if isinstance(thing, g.Quantity) else thing})
    return c, thing


@pytest.mark.parametrize(
    ("variable", "text", "tex"),
    [
        ("A_", "A′", "A'"),
        ("P12__", "P₁₂′′", "P_{12}''"),
        ("M_a", "M_a", "M_{a}"),
        ("alpha", "α", r"\alpha "),
        ("Omega2", "Ω₂", r"\Omega _{2}"),
        ("lambda_", "λ", r"\lambda "),
        ("θ", "θ", r"\theta "),
        ("nine_points", "nine_points", r"\mathrm{nine\_points}"),
    ],
)
def test_names(variable, text, tex):
    assert (Name.of(variable).text, Name.of(variable).tex) == (text, tex)


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ("length(A, B) * length(A, C) / (2 * area(A, B, C))", "AB·AC/(2·area(ABC))"),
        ("x - (alpha - 1) + -x", "x − (α − 1) + (−x)"),
        ("x / (alpha * x) * (x + 1) ** 2", "x/(αx)·(x + 1)²"),
        ("(-x) ** 2 - x**2 * 3", "(−x)² − x²·3"),
        ("2 * x * alpha**2 + 4 * sqrt(3) + 2 / 3 * x + 0.1", "2xα² + 4√3 + 2/3·x + 0.1"),
        ("angle(A, B, C) <= degrees(90)", "∠ABC ≤ 90°"),
        ("limit(length(P, Q), Q, to=P) == 1 / curve.latus_rectum", "lim(PQ, Q → P) = 1/L"),
        ("signed_ratio(A, M, B) == signed_area(A, B, C)", "signed(AM/MB) = signed area(ABC)"),
        ("coincide(C - (B - A), midpoint(A, C))", "C − vector(AB) = the midpoint of AC"),
        ("similar((A, B, C), (A, M, C))", "△ABC ∼ △AMC"),
        ("lies_on(P, ray(A, B))", "P lies on ray AB"),
        ("lies_on(A, curve) & inside(B, circumcircle(A, B, C))", "A lies on the curve and B is inside the circle ABC"),
        ("lies_on(A, curve.directrix)", "A lies on the directrix"),
        ("is_parallel(tangent(curve, P), line(A, B))", "the tangent at P ∥ AB"),
        ("touches(perpendicular(curve.axis, A), curve)", "the perpendicular to the axis through A touches the curve"),
        (
            "touches(normal(curve, P), circle(A, B))",
            "the normal to the curve at P touches the circle about A through B",
        ),
        ("is_parallel(bisector(A, B, C), curve.axis)", "the bisector of ∠ABC ∥ the axis"),
        ("between(A, midpoint(M, midpoint(A, B)), B)", "the midpoint of M and the midpoint of AB is between A and B"),
        (
            "lies_on(A, parallel(parallel(parallel(line(A, B), C), P), Q))",
            "A lies on parallel(parallel(parallel(line(A, B), C), P), Q)",
        ),
    ],
)
def test_statements_read_as_in_a_book(source, text):
    c, thing = built(source)
    assert c.wording().describe(thing) == text
    assert MathTextParser("path").parse(f"${c.wording(tex=True).describe(thing)}$").width > 0


@pytest.mark.parametrize(
    ("more", "source", "text"),
    [
        ("at_P = tangent(curve, P)", "lies_on(A, at_P)", "A lies on the tangent at P"),
        ("t = tangent(curve, P)", "lies_on(A, t)", "A lies on t"),
        ("touching = tangent(curve, P)", "lies_on(A, touching)", "A lies on the touching line"),
        ("axis = line(A, B)", "is_parallel(axis, curve.axis)", "the axis ∥ the axis of the curve"),
        ("oval = any_ellipse()", "curve.latus_rectum == oval.latus_rectum", "L(curve) = L(oval)"),
        ("L = any_point(9, 9)", "curve.latus_rectum == length(L, A)", "L(curve) = LA"),
        ("ratio = x / alpha; k = 2 * x", "ratio == k", "x/α = k"),
    ],
)
def test_names_are_used_where_they_are_clear(more, source, text):
    c, thing = built(source, more)
    assert c.wording().describe(thing) == text


@pytest.mark.parametrize(
    ("source", "needs"),
    [
        ("line(point(0, 0), point(1, 0))", []),
        ("line(point(0, 0), point(x, 0))", ["(0, 0) ≠ (x, 0)"]),
        ("meet(tangent(curve, P), curve.axis)", ["the tangent at P not parallel to the axis"]),
        (
            "meet(curve, ray(A, C), near=(1, 2))",
            [
                "ray AC cuts the curve",
                "ray AC not parallel to the axis of the curve",
                "the curve meets ray AC, not its extension",
            ],
        ),
        ("x / (length(A, B) ** 2 * area(A, B, C) * sqrt(alpha))", ["A ≠ B", "A, B, C not collinear", "α ≠ 0"]),
    ],
)
def test_conditions_read_as_in_a_book(source, needs):
    c, thing = built(source)
    assert [c.wording().condition(condition) for condition in thing.conditions] == needs
    for condition in (condition for step in lineage([thing]) for condition in step.conditions):
        assert MathTextParser("path").parse(f"${c.wording(tex=True).condition(condition)}$").width > 0


def test_a_description_stays_short_however_much_is_shared():
    x = g.any_number(0.5)
    for _ in range(100):
        x = x * x + x
    assert "…" in repr(x) and len(repr(x)) < 5000
