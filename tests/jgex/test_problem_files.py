"""Files as people save them, and bad problems."""

import pickle
import random

import pytest

from geomorbit import GeomorbitError
from geomorbit.files import read_text
from geomorbit.jgex import looks_like_jgex, read_problems

THALES = "a b = segment a b; o = midpoint o a b; c = on_circle c o a ? perp c a c b"
MIDLINE = "a b c = triangle; m = midpoint a b; n = midpoint a c ? para m n b c"
CLEAN = f"Thalès\n{THALES}\nthe midline\n{MIDLINE}\n"


def summary(text):
    constructions = [problem.build() for problem in read_problems(text, "f.txt")]
    return [(c.title, {name: P.value for name, P in c.variables.items()}) for c in constructions]


def test_a_problem_is_one_construction_with_one_claim():
    problem = pickle.loads(pickle.dumps(read_problems(CLEAN, "f.txt")[1]))
    construction = problem.build()
    (claim,) = construction.claims
    assert problem.name == construction.title == claim.name == "the midline"
    assert (construction.file, construction.line) == (claim.file, claim.line) == ("f.txt", problem.line) == ("f.txt", 4)
    assert claim.as_drawn and claim.expect == "proved"


@pytest.mark.parametrize(
    "text",
    [
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.rstrip(),
        "\n \n" + CLEAN.replace("\n", "\n\n\t\n"),
        " " + CLEAN.replace(" ", " \t\u00a0").replace("\n", "  \n  "),
        CLEAN.replace(" = ", "=").replace("; ", ";").replace(" ? ", "?"),
        CLEAN.replace(" ?", "; ?").replace("c b\n", "c b;\n"),
        "# two problems\n" + CLEAN,
    ],
)
def test_layout_changes_nothing(text):
    assert looks_like_jgex(text)
    assert summary(text) == summary(CLEAN)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encoding_changes_nothing(tmp_path, encoding):
    path = tmp_path / "problems.txt"
    path.write_bytes(CLEAN.replace("\n", "\r\n").encode(encoding))
    assert summary(read_text(path)) == summary(CLEAN)


@pytest.mark.parametrize("text", ["", "numpy>=1.26\n", "Is x = 3? Yes.\n", "M = midpoint(A, B)  # why?\n"])
def test_other_text_is_not_jgex(text):
    assert not looks_like_jgex(text)


@pytest.mark.parametrize(
    ("middle", "expected"),
    [
        ("lost", [("lost", 3)]),
        (MIDLINE, [("line 3", 3)]),
        ("bad\nnonsense", [("bad", 4)]),
        ("bad\na b = segmnt ? coll a b", [("bad", 4)]),
        ("a b = segmnt ? coll a b", [("line 3", 3)]),
        (f"is AB = AC?\n{MIDLINE}", [("is AB = AC?", 4)]),
    ],
)
def test_the_file_stays_in_step(middle, expected):
    text = f"first\n{THALES}\n{middle}\nlast\n{THALES}"
    found = [(problem.name, problem.line) for problem in read_problems(text)]
    assert found == [("first", 2), *expected, ("last", text.count("\n") + 1)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a b = segment", "no goal"),
        ("a b = segment ?", "no goal after"),
        ("? coll a b c", "no construction before"),
        ("a b = segment ? cong a b a b ? cong a b a b", "more than one `?`"),
        ("a b = segment; m midpoint a b ? coll a b m", "one `=` is needed"),
        ("a b = segment; = midpoint a b ? coll a b a", "no point is named"),
        ("a b = segment; m = ? coll a b m", "a construction is missing"),
        ("a b = segment; m = midpiont a b ? coll a b m", "Did you mean midpoint?"),
        ("a b = segment; m = midpoint a ? coll a b m", "`x = midpoint x a b` or `x = midpoint a b`"),
        ("a b = segment; m = midpoint a b a ? coll a b m", "do not repeat the new points"),
        ("a b = segment; m = midpoint m a ? coll a b m", "m is made from itself"),
        ("a b = segment; m = midpoint a z ? coll a b m", "no point `z` yet"),
        ("a b = segment; a = free ? coll a b a", "made a second time"),
        ("a b = triangle ? coll a b a", "makes 3 points, not 2"),
        ("a 2 = segment ? coll a a a", "`2` cannot name a point"),
        ("a@1 b = segment ? coll a b a", "`@1` is not a place"),
        ("a@nan_0 b = segment ? coll a b a", "is not a place"),
        ("a@1e999_0 b = segment ? coll a b a", "which is the limit"),
        ("a b = segment; c = s_angle a b 1/0 ? coll a b c", "is not an angle"),
        ("a b = segment; c = midpoint a b, on_line a b ? coll a b c", "cannot meet another"),
        ("a b = segment; c = on_line a b, on_dia a b, on_bline a b ? coll a b c", "two fix a point"),
        ("a b = segment ? col a b a", "Did you mean coll?"),
        ("a b = segment ? straight a b a", "Use one of circle, coll,"),
        ("a b = segment ? cong a b a", "Give it 4,"),
        ("a b = segment ? coll a b z", "no point `z` yet"),
        ("a b = segment ? perp a a a b", "a is given twice"),
        ("a b = segment; c = on_line a a ? coll a b c", "a is given twice"),
        ("a b = segment; m = midpoint a b; o = circle a b m ? coll a b o", "a, b and m are collinear"),
        ("a b c = triangle; x = on_line a b, on_pline c a b ? coll a b x", "the lines are parallel"),
        ("a b c = triangle; x = on_circle a b, on_circle a c ? coll a b x", "do not cross"),
        ("a b = segment; m = midpoint a b; x y = tangent m a b ? coll a x y", "not outside the circle"),
        ("a b c d = quadrangle; x y = e5128 a b c d ? coll a x y", "not equally far"),
        ("a b = segment; c = __import__('os').abort() ? coll a b c", "is not a construction"),
        pytest.param("; ".join(f"p{n} = free" for n in range(201)) + " ? coll p1 p2 p3", "200 points", id="points"),
        pytest.param("a = free ? " + "coll a a a; " * 101, "100 goals", id="goals"),
        pytest.param("a = free ? coll" + " a" * 30_000, "50,000 characters", id="characters"),
    ],
)
def test_a_bad_problem_is_reported_and_the_rest_still_build(text, words):
    first, bad, last = read_problems(f"first\n{THALES}\n\nbad\n{text}\nlast\n{MIDLINE}", "f.txt")
    with pytest.raises(GeomorbitError) as raised:
        bad.build()
    assert str(raised.value).startswith("f.txt:5: bad: ")
    assert words in raised.value.message
    assert [first.build().title, last.build().title] == ["first", "last"]


def test_a_name_with_no_problem():
    with pytest.raises(GeomorbitError, match=r"f\.txt:5: lost: this name has no problem"):
        read_problems(CLEAN + "lost", "f.txt")[2].build()


def test_damaged_problems_give_only_our_errors():
    generator = random.Random(0)
    text = "a b c = triangle ; o = circle a b c ; d = on_circle o a , angle_bisector b a c ? cyclic a b c d"
    built = 0
    for _ in range(150):
        words = text.split()
        words[generator.randrange(len(words))] = generator.choice([*words, "", "a@0_0", "{0}", "\x00"])
        try:
            built += len(read_problems("p\n" + " ".join(words))[0].build().claims)
        except GeomorbitError as error:
            assert error.line == 2
    assert 10 < built < 140
