"""A mistake is reported at the user's file and line, with the user's letters, the cause and the fix."""

import inspect

import pytest

import geomorbit as g
from geomorbit.cli import main

HEAD = """\
import math
from geomorbit import *
with Construction("Mistakes") as c:
    A, B, C_, D = any_point(0, 0), any_point(4, 0), any_point(1, 3), any_point(0, 0)
    orbit, base, x = any_ellipse(5, 3), line(A, B), any_number(2)
    P = point_on(orbit, near=(0, 3))
"""
WRONG_KIND = [
    ("foot(base, C_)", "foot() needs a point here, but base is a line", "foot(P, line)"),
    ("line(A, (1, 2))", "got (1, 2)", "point(x, y)"),
    ("collinear([A, B, C_])", "the list (A, B, C′)", "Unpack"),
    ("circle(A, 3)", "a point as its second argument", "circle(A, radius=...)"),
    ("length(A)", "two points, a segment or a vector here, but A is a point", "length(P, Q"),
    ("length(A, B) == C_", "C′ is a point", "Measure it"),
    ("(A + B) / 2", "A is a point, and points cannot be added", "midpoint"),
    ("2 * C_", "C′ is a point", "add a vector"),
    ("(B - A) * (C_ - A)", "two products", "dot(...)"),
    ("c.claim(A == B)", "reduced this one to False", "coincide"),
    ("assert length(A, B) > 1", "AB > 1 has no truth value", "claim("),
    ("0 < x < 3", "x > 0 has no truth value", "with &"),
    ("x ^ 2", "not ^", "**"),
    ("math.sqrt(x)", "x is an exact quantity", "geomorbit's sqrt"),
    ("c.claim(x > 0, expect='true')", "'true' is not a verdict", "'proved'"),
    ("orbit.focus", "orbit is an ellipse, which has no .focus", ".foci"),
    ("touches(orbit, circle(A, B))", "got orbit and circle(A, B)", "the tangent to one"),
    ("derivative(P.y, P.x)", "x(P) is not a free number", "along="),
    ("velocity(A, B, 1)", "velocity() needs something that moves by itself, but A", "point_on"),
]
IMPOSSIBLE = [
    ("meet(base, parallel(base, C_))", "base and parallel(base, C′) are parallel", "Move one"),
    ("meet(circle(C_, radius=1), base)", "circle(C′, 1) does not meet the base", "Move them"),
    ("meet(segment(A, B), orbit)", "segment(A, B) and orbit meet only when produced", "whole lines"),
    ("meet(line(P, A), orbit)", "line(P, A) meets the orbit twice, at (0.00, 3.00) and (0.00, -3.00)", "other_than=P"),
    ("tangents(orbit, B)", "B is inside the orbit", "Move it outside"),
    ("tangent(orbit, C_)", "C′ is not on it", "tangents("),
    ("line(A, D)", "A and D coincide at (0.00, 0.00)", "Move one"),
    ("angle(B, A, D)", "A and D coincide", "Move one"),
    ("circle(A, through=D)", "A and D coincide", "Move one"),
    ("circumcircle(A, B, midpoint(A, B))", "A, B, midpoint(A, B) are collinear", "Move one"),
    ("any_point(math.nan, 0)", "any_point() needs a finite number here, but got nan", "Check the arithmetic"),
    ("point_on(orbit, near=(0, math.inf))", "got inf", "Check the arithmetic"),
    ("x * math.nan", "* needs a finite number here, but got nan", "Check the arithmetic"),
    ("x / length(A, D)", "divides by AD, which is zero in the figure", "more general position"),
    ("sqrt(1 - x)", "1 − x, which is -1 in the figure", "where it is not negative"),
    ("circle(A, radius=-1)", "must be positive, but got −1", "above 0"),
    ("any_number(1, above=2, below=3)", "not strictly between 2 and 3", "Draw it inside"),
    ("any_ellipse(3, 5)", "a > b", "swap them"),
    ("limit(x, P, to=A)", "a point on orbit, but A is not on it", "point_on"),
    ("locus(A, P)", "A does not move with P", "traced point first"),
    ("meet(line(A, point(1e160, 0)), orbit)", "too large", "nearer size 1"),
]


@pytest.mark.parametrize(
    ("kind", "step", "cause", "fix"),
    [(g.ArgumentError, *case) for case in WRONG_KIND] + [(g.GeometryError, *case) for case in IMPOSSIBLE],
    ids=[case[0] for case in WRONG_KIND + IMPOSSIBLE],
)
def test_a_mistake_has_its_place_its_cause_and_its_fix(kind, step, cause, fix):
    with pytest.raises(kind) as caught:
        exec(compile(f"{HEAD}    {step}\n", "mine.py", "exec"), {})
    assert str(caught.value).startswith("mine.py:7: ")
    assert cause in caught.value.message and fix in caught.value.message


@pytest.mark.parametrize(
    ("steps", "words"),
    [("line(A, D)", "A and D coincide"), ("c.assume(x > 1); c.assume(x < 0); c.claim(x == 7)", "x < 0")],
)
def test_the_command_gives_status_2_and_no_traceback(steps, words, tmp_path, capsys):
    (tmp_path / "mine.py").write_text(f"{HEAD}    {steps}\n")
    assert main(["check", str(tmp_path / "mine.py")]) == 2
    printed = "".join(capsys.readouterr())
    assert "mine.py:7" in printed and words in printed and "Traceback" not in printed


FUNCTIONS = [name for name in g.__all__ if inspect.isfunction(getattr(g, name)) and name != "load"]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_no_function_fails_in_its_own_code_on_arguments_of_the_wrong_kind(name):
    function, A = getattr(g, name), g.any_point(1, 2)
    count = sum(
        4 if each.kind is each.VAR_POSITIONAL else each.default is each.empty
        for each in inspect.signature(function).parameters.values()
    )
    for wrong in ("A", None, [], A.x > 0):
        with pytest.raises(g.ArgumentError):
            function(*[wrong] * max(count, 1))
