"""The replay script: what it checks, what it leaves out, and that it fails when it is tampered with."""

import ast
import re
from functools import cache
from pathlib import Path

import pytest

import geomorbit as g
from geomorbit.explain import record, script

HERE = Path(__file__).parent
SPECIMENS = {c.title: c for c in g.load(HERE / "specimens_of_proofs.py")}
SPECIMENS |= {
    c.title: c for name in ("proposition_xi", "verdicts") for c in g.load(HERE.parent / f"examples/{name}.py")
}
NEWTON = "Newton's Proposition XI"
PROBLEMS = """\
orthocentre
a b c = triangle a b c; h = on_tline h a b c, on_tline h b a c ? perp c h a b
simson
a b c = triangle a b c; o = circle o a b c; p = on_circle p o a; d = foot d p b c; e = foot e p c a; \
f = foot f p a b ? coll d e f
incentre and midpoint of an arc
a b c = triangle a b c; o = circle o a b c; i = incenter i a b c; m = on_line m a i, on_circle m o a ? cong m i m b
nine points
a b c = triangle a b c; l = midpoint l b c; m = midpoint m c a; n = midpoint n a b; d = foot d a b c ? cyclic l m n d
two goals
a b c = triangle a b c; m = midpoint m a b; n = midpoint n a c ? para m n b c; simtri a m n a b c
equilateral on two sides
a b c = triangle a b c; d = eq_triangle d a b; e = eq_triangle e c a ? cong c d b e
"""


@cache
def written(title, claim=None):
    return SPECIMENS[title].explain(claim, format="script")


def statuses(output):
    return re.findall(r"  => (.*)", output)


def tampered(text, pattern, replacement):
    """With the first match among the claims replaced."""
    kernel, claims = text.split("# ---- The claims.")
    changed = re.sub(pattern, replacement, claims, count=1)
    assert changed != claims
    return kernel + changed


def test_the_script_stands_alone(replay):
    text = written(NEWTON)
    nodes = list(ast.walk(ast.parse(text)))
    imported = {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    imported |= {name.name for node in nodes if isinstance(node, ast.Import) for name in node.names}
    assert not {name.split(".")[0] for name in imported} & {"geomorbit", "flint", "z3", "numpy"}
    assert not any(isinstance(node, ast.Assert) for node in nodes)
    assert not {node.id for node in nodes if isinstance(node, ast.Name)} & {"eval", "exec", "sympify", "simplify"}
    ran = replay(text)
    assert (ran.returncode, ran.stderr, statuses(ran.stdout)) == (0, "", ["checked"] * 5)
    assert "given: orbit_c = 2*k*m >= 0" in ran.stdout


def test_a_failure_is_the_exit_status(replay):
    ran = replay(tampered(written(NEWTON), r"S_x = -orbit_c", "S_x = -2 * orbit_c"))
    assert (ran.returncode, statuses(ran.stdout)) == (1, ["FAILED"] + ["checked"] * 4)
    assert "the two sides differ by" in ran.stdout


def test_the_steps_are_the_constructions_own():
    text = written(NEWTON, 1)
    assert "    # E = meet(radius, line(D, K))\n" in text
    assert "    P_x = orbit_a * cos_theta_P\n" in text
    assert "    case.equal(EP_squared, CA_squared)\n" in text


def test_a_limit_is_replayed_from_both_sides_and_where_the_tangent_is_infinite(replay_quickly):
    status, output = replay_quickly(written(NEWTON, 5))
    main, special = output.split("Where theta_P = pi")
    for part in (main, special):
        assert "throughout: 2 identities hold" in part
    assert status == 0


@pytest.mark.parametrize(
    "title", ["Sines", "Logarithms and roots", "Limits", "A triangle", "Conics", "Tangents from a point", "A quartic"]
)
def test_each_kind_of_step_is_replayed(title, replay_quickly):
    status, output = replay_quickly(written(title))
    assert (status, statuses(output)) == (0, ["checked"] * len(SPECIMENS[title].claims)), output


def test_calculus_is_not_called_checked(replay_quickly):
    status, output = replay_quickly(written("Calculus"))
    assert (status, statuses(output)) == (3, ["partly checked"] * 4)
    assert re.findall(r"not replayed: the (integral|curved area|derivative) ", output) == [
        *("integral", "curved area", "derivative", "derivative")
    ]


def test_a_proof_for_any_points_is_the_one_replayed(replay_quickly):
    text = written("A triangle", "any three points")
    status, output = replay_quickly(text)
    assert status == 0 and "are any points at all" in output
    assert "midpoint" not in text and "# The claim: ∠CAM" in text


def test_a_claims_conditions_are_among_what_is_given(replay_quickly):
    (result,) = SPECIMENS["Tangents from a point"].check()
    _, output = replay_quickly(written("Tangents from a point"))
    assert result.conditions and all(f"  given: {condition}\n" in output for condition in result.conditions)


def test_a_script_that_checks_nothing_does_not_succeed(replay_quickly):
    assert replay_quickly(written("Not equations", "false"))[0] == 3
    assert replay_quickly(script.whole_script([])) == (3, "No claims\n")


@pytest.mark.parametrize("title", ["Sines", "Logarithms and roots", "Limits", "A triangle", "Conics", NEWTON])
def test_a_changed_factor_fails_every_claim(title, replay_quickly):
    text = re.sub(r"    case\.equal\((.*), (.*)\)", r"    case.equal(\1, 2 * (\2) + 1)", written(title))
    status, output = replay_quickly(text)
    assert (status, set(statuses(output))) == (1, {"FAILED"})
    assert "holds" not in output


@pytest.mark.parametrize(
    ("title", "claim", "pattern", "replacement", "cause"),
    [
        (NEWTON, 1, r"P_y = orbit_b", "P_y = orbit_a", "sides differ"),
        (NEWTON, 2, r"R_x = P_x \+", "R_x = P_x -", "sides differ"),
        (NEWTON, 1, r"'2\*k\*m'", "'3*k*m'", "is not its radicand"),
        (NEWTON, 1, r"'2\*k\*m'", "'2*k*m + 0'", "not a product"),
        (NEWTON, 1, r" +'orbit_c': .*\n", "", "is not its radicand"),
        (NEWTON, 1, r"case\.equal\(.*\)", "pass", "no identity"),
        (NEWTON, 5, r"1 / L", "2 / L", "sides differ"),
        (NEWTON, 5, r"Q_y = orbit_b", "Q_y = 2 * orbit_b", "is not its radicand"),
        (NEWTON, 5, r"return QR / QT_squared", "return QR / QT_squared**2", "without bound"),
        (NEWTON, 5, r"-1 \* epsilon", "-1 * epsilon + theta_P", "is not its radicand"),
        (NEWTON, 5, r"case\.equal\(limit, limit_from_below\)", "pass", "2 identities, but 1"),
        (NEWTON, 5, r"(?s)cases=\[.*?\n            \],", "cases=[],", "it has no case"),
        ("A triangle", "area", r"': '-1'", "': '-2'", "not 1 or -1"),
        ("Conics", "radii", r"'SP': '", "'SP': '-", "sides differ"),
        ("Limits", "odd power", r", power=2", "", "odd power"),
        ("Logarithms and roots", "conjugate", r"\^2 = x \+ 1", "^2 = x + 2", "is not its radicand"),
        ("Logarithms and roots", "cube root", r"\^3 = x", "^3 = 2*x", "is not a root"),
        ("Logarithms and roots", "log", r"'\(3\)'", "'(5)'", "is not its logarithm"),
        ("A quartic", 1, r"('root1': ')", r"\g<1>2*", "is not a root"),
        ("Sines", "pentagon", r"pi / 5", "pi / 7", "are not theirs"),
        ("A triangle", "angle sum", r", pi\)", ", 2 * pi)", "sides differ"),
        ("A triangle", "angle sum", r"('angle_ABC': ')", r"\1-", "is not the angle"),
        ("A triangle", "angle sum", r"(\('w1', ).*\)", r"\1'0', '0')", "no direction"),
        ("A triangle", "in line", r"case\.equal\((.*), ", r"case.equal(\1 + s, ", "sides differ"),
    ],
)
def test_a_tampered_script_fails(title, claim, pattern, replacement, cause, replay_quickly):
    status, output = replay_quickly(tampered(written(title, claim), pattern, replacement))
    assert (status, statuses(output)) == (1, ["FAILED"])
    assert cause in output


def test_a_sum_of_angles_is_not_taken_on_trust(replay_quickly):
    text = tampered(written("A triangle", "angle sum"), r"case\.equal\(.*\)", "case.equal(case.read('(w1 + w2)'), 0)")
    status, output = replay_quickly(re.sub(r"sums=\['.*'\]", "sums=['(w1 + w2)']", text))
    assert status == 1 and "is not a multiple of pi" in output


def test_the_factors_only_save_time(replay_quickly):
    text = written(NEWTON, 2)
    assert replay_quickly(tampered(text, r"(?s)factors=\[.*?\]", "factors=['m + 7', '0', '-k']"))[0] == 0


def test_what_is_not_an_equation_is_not_called_checked(replay_quickly):
    status, output = replay_quickly(written("Not equations"))
    assert (status, statuses(output)) == (3, ["not replayed", "partly checked", "not replayed"])
    assert output.endswith("1 partly checked, 2 not replayed\n")


def test_a_conditional_proof_is_replayed_in_the_drawn_case_alone(replay_quickly):
    _, output = replay_quickly(written("Order on a line", "as drawn"))
    assert output.count("the identity holds") == 1
    assert "only the drawn case is claimed" in output


def test_cases_past_the_limit_are_owned_up_to(monkeypatch, replay_quickly):
    for module in (record, script):
        monkeypatch.setattr(module, "MOST_CASES", 1)
    _, output = replay_quickly(SPECIMENS["Conics"].explain("both branches", format="script"))
    assert statuses(output) == ["partly checked"] and "1 case after the first 1" in output


def test_jgex_problems(tmp_path, replay_quickly):
    (tmp_path / "problems.txt").write_text(PROBLEMS)
    for problem in g.load(tmp_path / "problems.txt"):
        text = problem.explain(format="script")
        status, output = replay_quickly(text)
        assert (status, statuses(output)) == (0, ["checked"]), output
        # Moving a free point would only give another figure in which the theorem holds.
        last = re.findall(r"(?m)^    ([A-Z])_[xy] = ", text)[-1]
        moved = re.sub(rf"(?m)^    {last}_[xy] = .*", r"\g<0> + s / 7", text)
        assert replay_quickly(moved)[0] == 1, problem.title


def test_users_words_cannot_become_code(tmp_path, replay):
    evil = "open('made', 'w')"
    words = f"\"\"\"'''\n{evil}\r{evil}\x0c{evil}\u2028{evil}\x1b[2J\ud800 # coding: utf-7 \\"
    names = [f"x = {evil}; y", f"\n{evil}\n", "case", "lambda", "__debug__", "Fraction", "pi", "é", "ｃａｓｅ", "1"]
    c = g.Construction(words)
    numbers = [g.any_number(1 + n, above=0) for n in range(len(names))]
    points = [g.any_point(n, n * n) for n in range(len(names))]
    middles = [g.midpoint(P, points[0]) for P in points]
    c.name(dict(zip(names, numbers, strict=True)))
    c.name({name + "'": P for name, P in zip(names, points, strict=True)})
    c.name({name + '"': M for name, M in zip(names, middles, strict=True)})
    c.claim(g.sin(sum(numbers[:2])) * g.pi * sum(numbers) / 2 == sum(numbers) * g.pi * g.sin(sum(numbers[:2])) / 2)
    for P, M in zip(points[1:], middles[1:], strict=True):
        c.claim(g.length(P, M) * 2 == g.length(P, points[0]), name=words, source=words)
    ran = replay(c.explain(format="script"))
    assert (ran.returncode, set(statuses(ran.stdout))) == (0, {"checked"}), ran.stderr
    assert not (tmp_path / "made").exists() and "\x1b" not in ran.stdout
