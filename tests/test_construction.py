import inspect
import re
from pathlib import Path

import pytest
import sympy

import geomorbit
from geomorbit import (
    ArgumentError,
    Construction,
    GeometryError,
    any_ellipse,
    any_number,
    any_point,
    area,
    circle,
    length,
    line,
    midpoint,
    point_on,
    segment,
)
from geomorbit.geometry.base import MAX_DEPTH
from geomorbit.geometry.quantities import MAX_EXPONENT
from geomorbit.scalar.program import MAX_NODES

REFERENCE = (Path(__file__).parents[1] / "docs" / "language.md").read_text(encoding="utf-8")
HALVES = """\
with Construction("Halves") as c:
    A_, P1 = any_point(0, 0), any_point(4, 1)
    alpha = midpoint(A_, P1)
    _helper = midpoint(A_, alpha)
    c.claim(length(A_, alpha) == 2 * length(_helper, alpha))
"""


def statements(c):
    return [c.wording().describe(claim.statement) for claim in c.claims]


def labels(c):
    from matplotlib.figure import Figure

    return sorted(text.get_text() for text in c.plot(Figure().add_subplot()).texts)


@pytest.mark.parametrize("opening", ["if True:", "def make():", "class Holder:"])
def test_objects_take_the_names_of_the_callers_variables(opening):
    scope, made = dict(vars(geomorbit)), []
    body = "".join(f"    {text}\n" for text in [*HALVES.splitlines(), "made.append(c)"])
    exec(f"{opening}\n{body}" + "make()" * ("def" in opening), scope | {"made": made})
    assert statements(made[0]) == ["A′α = 2·length(helper, α)"]
    assert labels(made[0]) == sorted(["$A'$", "$P_{1}$", r"$\alpha $"])


def test_a_label_overrides_a_name_in_the_figure():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(4, 1)
        c.label(A, "Sun")
        c.label(B, "")
    assert labels(c) == ["Sun"]


def test_a_second_variable_does_not_rename():
    with Construction() as c:
        A, B = any_point(0, 0), any_point(4, 1)
        for P in (A, B):
            c.claim(length(P, A) >= 0)
    assert statements(c) == ["AA ≥ 0", "BA ≥ 0"]


def test_an_earlier_object_is_named_only_if_it_is_used():
    A, Z = any_point(0, 0), any_point(9, 9)
    with Construction() as c:
        B = any_point(4, 1)
        c.draw(segment(A, B))
    assert labels(c) == ["$A$", "$B$"] and Z not in c.objects()


def test_constructions_keep_their_own_names():
    A = any_point(0, 0)
    with Construction() as first:
        B = any_point(4, 1)
        first.claim(length(A, B) >= 0)
    with Construction() as second:
        C, B = B, any_point(2, 2)
        second.claim(length(C, B) >= 0)
    assert statements(first) + statements(second) == ["AB ≥ 0", "CB ≥ 0"]


def test_objects_in_a_list_are_named_by_hand():
    c, points = Construction(), [any_point(k, k * k) for k in range(3)]
    c.name({f"P{k}": P for k, P in enumerate(points)})
    c.claim(area(*points) >= 0)
    assert statements(c) == ["area(P₀P₁P₂) ≥ 0"]


def test_objects_never_change():
    A, B = any_point(0, 0), any_point(4, 1)
    for thing, part in ((A, "x"), (A, "colour"), (circle(A, B), "radius"), (line(A, B), "start"), (A.x, "value")):
        with pytest.raises(ArgumentError, match="objects never change"):
            setattr(thing, part, 1)
        with pytest.raises(AttributeError, match="objects never change"):
            delattr(thing, part)
    assert A.x.value == 0


def test_a_claim_records_its_place_and_passes_with_the_expected_verdict():
    with Construction("Squares") as c:
        x = any_number(2)
        here = inspect.currentframe().f_lineno
        c.claim(x * x >= 0, name="never negative", source="Euclid")
        c.claim(x > 0, expect="disproved")
        c.claim(x > 0)
        c.claim(abs(x) == x, as_drawn=True)
    report = c.check()
    assert [result.verdict for result in report] == ["proved", "disproved", "disproved", "conditional"]
    assert [result.passed for result in report] == [True, True, False, True] and not report
    first = report[0]
    assert (first.name, first.source, first.file, first.line) == ("never negative", "Euclid", __file__, here + 1)


def test_assumptions_hold_for_every_claim_and_must_leave_a_configuration():
    with Construction() as c:
        x = any_number(2)
        c.claim(x > 0)
        c.assume(x > 1)
    assert c.check()[0].verdict == "proved"
    c.assume(x < 1)
    with pytest.raises(GeometryError, match="x < 1"):
        c.check()


def test_formulas_are_in_the_named_parameters():
    with Construction() as c:
        orbit, k = any_ellipse(), any_number(2, above=0)
        S, H = orbit.foci
        P = point_on(orbit)
    quantities = (length(S, P) + length(P, H), k / orbit.latus_rectum, area(orbit), length(S, midpoint(S, H)) ** 2)
    formulas = [c.formula(quantity) for quantity in quantities]
    a, b, k = sorted(formulas[1].free_symbols, key=str)
    assert (a.name, b.name, k.name) == ("a", "b", "k")
    assert list(map(sympy.expand, formulas)) == [2 * a, a * k / (2 * b**2), sympy.pi * a * b, a**2 - b**2]


def test_the_reference_has_every_name_with_its_arguments():
    code = " ".join(re.findall(r"`([^`\n]+)`", re.sub(r"(?s)```.*?```", "", REFERENCE)))
    for name in geomorbit.__all__:
        assert re.search(rf"(?<![\w.]){name}\b", code), name
        if inspect.isfunction(function := getattr(geomorbit, name)):
            arguments = r"(?:=(?:\(0, 0\)|[^,)]*))?, (?:\*, )?\*?".join(inspect.signature(function).parameters)
            assert re.search(rf"\b{name}\(\*?{arguments}\b", code), name


def test_the_reference_has_every_method_and_the_limits():
    for name, _ in inspect.getmembers(Construction, inspect.isfunction):
        assert name.startswith("_") or f"c.{name}(" in REFERENCE, name
    for limit in (MAX_DEPTH, MAX_NODES, MAX_EXPONENT):
        assert f"| {limit:,}" in REFERENCE
