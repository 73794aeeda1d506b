"""Proofs as a person reads them."""

import math
import re
import subprocess
from functools import cache
from pathlib import Path

import pytest
from tools import require_tool

import geomorbit as g

HERE = Path(__file__).parent
SPECIMENS = {c.title: c for c in g.load(HERE / "specimens_of_proofs.py")}
SPECIMENS |= {
    c.title: c for name in ("proposition_xi", "verdicts") for c in g.load(HERE.parent / f"examples/{name}.py")
}
NEWTON = "Newton's Proposition XI"
DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉−·", "01234567890123456789-*")


def unwrapped(text):
    return re.sub(r"\n {10,}", " ", text)


@cache
def told(title, claim=None):
    return unwrapped(SPECIMENS[title].explain(claim))


def section(text, heading):
    return re.search(rf"\n  {heading}\n((?:    .*\n)*)", text)[1]


def worth(formula, text, known):
    """A printed formula's value, with the names in it looked up in the same text."""
    code = re.sub(r"\b(sin|cos)([²³⁴-⁹]*) (\w+)", r"\1(\3)\2", formula)
    code = re.sub(r"\b(sin|cos)([²³⁴-⁹]+)(\([^()]*\))", r"\1\3\2", code)
    code = re.sub(r"√(\d+)", r"√(\1)", re.sub(r"[⁰¹²³⁴-⁹]+", r"**\g<0>", code)).replace("√", "sqrt")
    names = {
        name.translate(DIGITS): worth(re.search(rf"(?:where|and) {name} = (.*)", text)[1], text, known)
        for name in re.findall(r"[ur][₀-₉]+", formula)
    }
    return eval(code.translate(DIGITS), vars(math) | known | names)


def places(text, known):
    lines = section(text, "Coordinates")
    pairs = re.findall(r"(?m)^    (\w+) = (\(.*?\))(?:,  from .*)?$", lines)
    pairs += [(P, f"({x}, {y})") for P, x, y in re.findall(r"(?m)^    (\w+).* has\n +x = (.*)\n +y = (.*)", lines)]
    return {name: worth(pair, text, known) for name, pair in pairs}


def as_drawn(construction, conic):
    known = {"a": conic.a.value, "b": conic.b.value, "c": conic.axes.c.value}
    for name, P in construction.variables.items():
        if getattr(P, "track", None) is conic:
            known[f"θ_{name}"] = known[f"t_{name}"] = P.params[0].value
    return known


def test_the_limit_of_proposition_xi_reads_as_an_argument():
    text = told(NEWTON, 5)
    headings = re.findall(r"(?m)^  (\w.*)", text)
    assert ", ".join(headings) == "Proved, Frame, Parameters, Coordinates, Signs, Limit, Conclusion, Special positions"
    assert "orbit is placed at the origin" in section(text, "Frame")
    assert "θ_P: the eccentric angle of P on " in section(text, "Parameters")
    assert "P = (a·cos θ_P, b·sin θ_P)\n" in section(text, "Coordinates")
    assert re.search(r"a \+ c·cos θ_P > 0: .*\(m − 1\)².*no term is negative", section(text, "Signs"))
    assert re.search(r"From the other side.*\n +QR/QT² = a/\(2·b²\) \+ O\(ε\)", section(text, "Limit"))
    assert section(text, "Conclusion").count("1/L") == 1 and "the same from both sides" in text
    assert "QR = (a/2)·ε² + O(ε³)\n        QT = b·ε + O(ε²)\n" in section(text, "Limit")
    assert "Q → P) = a/(2·b²)\n        1/L = a/(2·b²)\n" in section(text, "Conclusion")
    assert "θ_P = π: the claim holds, with both sides a/(2·b²)." in section(text, "Special positions")


@pytest.mark.parametrize("claim", [1, 2, 3, 4])
def test_the_printed_formulas_give_the_drawn_figure(claim):
    newton, text = SPECIMENS[NEWTON], told(NEWTON, claim)
    known = as_drawn(newton, newton.variables["orbit"])
    found = places(text, known)
    assert len(found) >= 7
    for name, place in found.items():
        assert place == pytest.approx(newton.variables[name].value, abs=1e-9), name
    squares = re.findall(r"(?m)^ +([A-Z])([A-Z])² = (.*)", section(text, "Conclusion"))
    assert len(squares) >= 2
    for P, Q, formula in squares:
        assert worth(formula, text, known) == pytest.approx(
            g.length(newton.variables[P], newton.variables[Q]).value ** 2
        )


@pytest.mark.parametrize("make", [g.any_ellipse, g.any_hyperbola])
def test_formulas_with_roots_give_the_drawn_figure(make):
    with g.Construction() as c:
        curve = make(3, 2)
        S, H = curve.foci
        P, Q = g.point_on(curve, near=(3.5, 1)), g.point_on(curve, near=(4, -2))
        N = g.meet(g.ray(curve.center, P), g.circle(curve.center, through=S))
        U = g.meet(g.ray(P, Q), g.circle(P, through=H))
        T = g.meet(g.tangent(curve, P), g.tangent(curve, Q))
        c.claim(g.collinear(curve.center, N, P) & g.collinear(P, U, Q) & g.collinear(T, g.midpoint(P, Q), curve.center))
    text = unwrapped(c.explain())
    found = places(text, as_drawn(c, curve))
    assert "r₁ = √(" in text and {"N", "U", "T"} <= found.keys()
    for name, place in found.items():
        assert place == pytest.approx(c.variables[name].value), name


def test_a_huge_factor_is_abridged_and_says_so():
    with g.Construction() as c:
        x, y, z = g.any_number(1), g.any_number(2), g.any_number(3)
        c.claim((x + y + z) ** 12 + 2 == 2 + (z + y + x) ** 12)
    text = unwrapped(c.explain())
    assert "+ … (abridged: it has 92 terms, and degree 12)" in text and len(text) < 1000


def test_cases_say_what_became_of_them():
    cases = section(told("Tangents from a point"), "Cases")
    assert re.search(r"1\. .*: the claim holds\.\n    2\. .*: a step of the construction has no result\.", cases)


def test_a_conditional_proof_lists_the_signs_that_it_reads_off():
    text = told("Order on a line", "as drawn")
    assert "read off the drawn figure" in text and "t_P − 1 < 0, for PB." in section(text, "Cases")
    assert "Special positions" not in text


def test_a_sum_of_angles_and_an_inequality():
    assert "is a whole number of half turns" in told("A triangle", "angle sum")
    assert re.search(r"Their difference is .* ≥ 0, since each factor", told("Not equations", "inequality"))


def test_a_proof_for_any_points_says_so():
    text = told("A triangle", "any three points")
    assert "true of any points C, A, M" in section(text, "Frame")
    assert "M = (s·x_M, s·y_M)\n" in text and "∠AMC = ω₂\n" in section(text, "Conclusion")


def test_a_limit_about_any_points_is_expanded():
    with g.Construction() as c:
        A, B, C, h = g.any_point(0, 0), g.any_point(4, 0), g.any_point(1, 3), g.any_number(0.3)
        M, N = g.midpoint(A, B), g.midpoint(A, C)
        c.claim(g.limit(g.length(M, N) * g.sin(h) / h, h, to=0) >= 0)
    text = c.explain()
    assert "true of any points" in text and section(text, "Limit").count("= s + O(ε)") == 2


def test_a_limit_at_the_end_of_a_range_has_one_side():
    with g.Construction() as c:
        h = g.any_number(0.3, above=0)
        c.claim(g.limit(abs(h) / h, h, to=0) == 1)
    text = c.explain()
    assert "the only side there is" in text and "other side" not in text and "both sides." not in text


def test_calculus_is_named_as_such():
    assert re.search(r"∫.* = x·sin x \+ cos x − 1,  from an antiderivative", told("Calculus", "integral"))
    assert "= π·a·b,  by integrating" in section(told("Calculus", "area"), "Calculus")
    assert "= 3·x²,  by the chain rule" in section(told("Calculus", "derivative"), "Calculus")


@pytest.mark.parametrize("claim", ["feet", "in line"])
def test_a_statement_is_put_as_an_equation_of_coordinates(claim):
    left, right = re.search(r"the statement says that (.*) = (.*)\.", told("A triangle", claim)).groups()
    points = SPECIMENS["A triangle"].variables
    atom = next(each for each in SPECIMENS["A triangle"].claims if each.name == claim).statement.atoms[0]
    known = {**points, "x": lambda P: P.value[0], "y": lambda P: P.value[1]}
    assert [worth(side, "", known) for side in (left, right)] == pytest.approx([atom.left.value, atom.right.value])


def test_the_lines_of_a_statement_get_letters():
    with g.Construction() as c:
        oval = g.any_ellipse(5, 3)
        P = g.point_on(oval, near=(3, 2))
        D = g.conjugate_diameter(oval, P).ends[0]
        c.claim(g.is_parallel(g.tangent(oval, D), g.line(P, g.reflect(P, oval.center))))
    text, known = unwrapped(c.explain()), as_drawn(c, oval)
    letters = {}
    for x, y, pair in re.findall(r"\((ξ.), (ζ.)\) = (.*) is the direction of", text):
        letters |= dict(zip((x.translate(DIGITS), y.translate(DIGITS)), worth(pair, text, known), strict=True))
    sides = re.search(r"the statement says that (.*) = (.*)\.", text).groups()
    printed = re.findall(r"(?:left|right) side: (.*)", text)
    assert [worth(side, text, letters) for side in sides] == pytest.approx([worth(p, text, known) for p in printed])


def test_the_vectors_of_angles_and_the_roots_of_lengths_are_plain_and_right():
    with g.Construction() as c:
        oval = g.any_ellipse(5, 3)
        S, H = oval.foci
        P = g.point_on(oval, near=(-3, -2))
        Y = g.foot(S, g.tangent(oval, P))
        D = g.conjugate_diameter(oval, P).ends[0]
        c.claim(g.angle(S, P, H) + 2 * g.angle(S, P, Y) == g.pi, as_drawn=True)
        c.claim(g.length(oval.center, D) + 1 == 1 + g.sqrt(g.length(S, P) * g.length(H, P)))
    text, known = unwrapped(c.explain(1)), as_drawn(c, oval)
    for name, vector in re.findall(r"(ω.) is the angle from the x-axis to the vector (.*)", text):
        known[name.translate(DIGITS)] = math.atan2(*worth(vector, text, known)[::-1])
        assert "/" not in vector
    assert worth(re.search(r"\n    ∠SPH = (.*)", text)[1], text, known) == pytest.approx(g.angle(S, P, H).value)
    text = unwrapped(c.explain(2))
    assert "= √(a + c·cos θ_P)\n" in text
    assert worth(re.search(r"right side: (.*)|1 \+ √.* = (.*)", text)[2], text, known) == pytest.approx(
        1 + g.length(oval.center, D).value
    )


def test_a_letter_of_the_files_is_not_used_for_a_parameter():
    with g.Construction() as c:
        A, B = g.any_point(0, 0), g.any_point(4, 0)
        s = g.length(A, B) / 2
        c.claim(s + s == g.length(A, B))
    assert "B at (s₀, 0)" in c.explain() and "B = (s₀, 0)" in c.explain()


def test_half_a_sine_does_not_read_as_the_sine_of_half():
    with g.Construction() as c:
        x = g.any_number(1)
        c.claim(g.sin(x) / 2 == g.sin(x) - g.sin(x) / 2)
    assert "sin x/2" not in c.explain() and "sin(x)/2" in section(c.explain(), "Conclusion")


def test_a_disproof_gives_its_counterexample():
    text = told("Order on a line", 1)
    A, B, P = (eval(pair) for pair in re.findall(r"[ABP] = (\(.*?\))", section(text, "Disproved")))
    assert math.dist(A, P) + math.dist(P, B) > 1.001 * math.dist(A, B)
    assert "It is true of figures like the drawn one. It holds " in text and "Conclusion" not in text


def test_a_claim_is_chosen_by_number_name_source_or_statement():
    newton = SPECIMENS[NEWTON]
    assert newton.explain(3) == newton.explain("Ben-Ari 6.3") == newton.explain("QT = QX·FP/CA")
    assert re.findall(r"(?m)^Claim \d", newton.explain("Ben-Ari 6.2")) == ["Claim 1", "Claim 2"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"claim": 0}, "1: Ben-Ari 6.2"),
        ({"claim": 1.0}, "name or its number"),
        ({"format": "pdf"}, "text, latex, script"),
        ({"timeout": 0}, "more than 0 seconds"),
    ],
)
def test_bad_arguments(arguments, message):
    with pytest.raises(g.ArgumentError, match=message) as caught:
        SPECIMENS[NEWTON].explain(**arguments)
    assert caught.value.file == __file__


def test_latex_compiles_and_users_words_stay_words(tmp_path):
    words = r"$\input{absent}$ \end{document} 100% a_b #1 ^^5c & {"
    with g.Construction(words) as c:
        A, B = g.any_point(0, 0), g.any_point(1, 2)
        A_, x = g.midpoint(A, B), g.any_number(2)
        c.claim(g.length(A, A_) + g.length(A_, B) + x**2 == g.length(A, B) + x * x, name=words, source=words)
        c.name({words: g.reflect(A, B), words + "点": g.any_number(1)})
        c.claim(g.collinear(A, B, c.variables[words]) & (c.variables[words + "点"] ** 2 >= 0))
    for number, construction in enumerate(
        [c, *(SPECIMENS[t] for t in (NEWTON, "A triangle", "Calculus", "Order on a line"))]
    ):
        (tmp_path / f"{number}.tex").write_text(construction.explain(format="latex"), encoding="utf-8")
        command = [require_tool("pdflatex"), "-halt-on-error", "-interaction=nonstopmode", f"{number}.tex"]
        ran = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace", timeout=120)
        assert ran.returncode == 0, ran.stdout[-1500:]
    assert r"\frac{a}{2 b^{2}}" in (tmp_path / "1.tex").read_text(encoding="utf-8")
