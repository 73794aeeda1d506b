import json
import math
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from geomorbit import Counterexample, Report, Result, load
from geomorbit.reporting import strict_json
from geomorbit.typeset import Typesetter

PROVED = Result(
    *("Halves", "AM = MB", "AM = MB", "proved"),
    tex="AM = MB",
    source="Euclid I.10",
    free=("A", "B"),
    conditions=("A ≠ B",),
)
EXAMPLE = Counterexample({"A": [0.5, -0.0], "orbit": {"a": 2.0, "b": 1.0}}, 1.0, 1.00000001, "exact arithmetic")
DISPROVED = Result("Halves", "wrong", "AM = AB", "disproved", file="a.py", line=7, counterexample=EXAMPLE)


def test_text():
    undecided = Result("Halves", "x", "x", "undecided", "undecided", reason="too hard", samples=1000)
    conditional = Result("Halves", "y", "y", "conditional", as_drawn=True, conditions=("P between A and B",))
    report = Report([PROVED, DISPROVED, undecided, conditional])
    assert str(report) == repr(report)
    assert str(report).splitlines() == [
        "proved       AM = MB  [Euclid I.10]",
        "               free: A, B",
        "               provided: A ≠ B",
        "disproved    wrong: AM = AB",
        "               FAILED: expected proved, at a.py:7",
        "               counterexample: A = (0.5, 0); orbit: a = 2, b = 1",
        "               sides: left 1, right 1.00000001 (certified by exact arithmetic)",
        "undecided    x",
        "               expected: undecided",
        "               reason: too hard",
        "               samples: 1000 agree",
        "conditional  y",
        "               conditions: P between A and B",
        "4 claims: 1 proved, 1 disproved, 1 conditional, 1 undecided. 3 passed, 1 failed.",
    ]


def test_json_has_no_nan():
    result = replace(
        DISPROVED, counterexample=Counterexample({"A": (math.nan, 1.0)}, math.inf, 2.0, "exact arithmetic")
    )
    example = json.loads(strict_json(result.as_json()), parse_constant=pytest.fail)["counterexample"]
    assert (example["values"], example["left"], example["right"]) == ({"A": [None, 1.0]}, None, 2.0)


@pytest.mark.parametrize("tex", ["AM = MB", r"\frac{", ""])
def test_the_users_text_stays_text_in_html(tex):
    text = '<script>"&</script>'
    fields = {"name": text + "1", "statement": text, "source": text + "2", "reason": text, "file": text}
    result = replace(DISPROVED, tex=tex, free=(text,), conditions=(text,), **fields)
    page = ElementTree.fromstring(Report([result])._repr_html_().replace("<br>", "<br/>"))
    assert page.find(".//script") is None
    assert "".join(page.itertext()).count(text) == 7


def test_statements_are_typeset_from_outlines_on_the_page(request):
    typesetter, formulas = Typesetter(), []
    for example in sorted((request.config.rootpath / "tests/examples").glob("*.py")):
        for construction in load(example):
            words = construction.wording(tex=True)
            formulas += [typesetter.math(words.describe(claim.statement), "") for claim in construction.claims]
    page = ElementTree.fromstring(f"<div>{typesetter.definitions()}{''.join(formulas)}</div>")
    assert len(page.findall("svg[@role='img']")) == len(formulas) > 20
    assert {use.get("href") for use in page.iter("use")} == {f"#{path.get('id')}" for path in page.find("svg/defs")}
