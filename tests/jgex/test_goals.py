"""The goals, and the search for a figure in which they hold."""

import math
from itertools import combinations

import pytest

from geomorbit.geometry.circles import Circle
from geomorbit.geometry.lines import Segment
from geomorbit.jgex import read_problems
from geomorbit.jgex.drawing import GOAL_COLOR
from geomorbit.jgex.goals import PREDICATES

MEDIAL = "a b c = triangle; d = midpoint b c; e = midpoint c a; f = midpoint a b; h = foot a b c; o = circle a b c"
GOALS = [
    ("coll b d h c", "coll b d h e", "B, D, H, C are collinear"),
    ("cyclic d e f h", "cyclic d e f o", "D, E, F, H are concyclic"),
    ("cyclic a e o f", "cyclic b d h c", "A, E, O, F are concyclic"),
    ("cong e f b d", "cong e f b h", "EF = BD"),
    ("para e f b c", "para e f b a", "EF ∥ BC"),
    ("perp o d e f", "perp o d e h", "OD ⟂ EF"),
    ("circle f a b h", "circle f a b d", "FA = FB and FA = FH"),
    ("midp d c b", "midp o c b", "D is the midpoint of CB"),
    ("eqangle a b a h a o a c", "eqangle a b a h a c a o", "∡(AB, AH) = ∡(AO, AC)"),
    ("eqratio a f a b e f b c", "eqratio a f a b b c e f", "AF/AB = EF/BC"),
    ("simtri a b c h f e", "simtri a b c h e f", "△ABC ∼ △HFE"),
    ("contri a f e d e f", "contri a f e a b c", "△AFE ≅ △DEF"),
    ("para e f b c; midp d b c", "para e f b c; midp h b c", "EF ∥ BC and D is the midpoint of BC"),
]


def build(text, seed=0):
    return read_problems(text)[0].build(seed)


def holds(construction):
    atoms = construction.claims[0].statement.atoms
    return all((abs(atom.left.value - atom.right.value) < 1e-7) == (atom.relation == "==") for atom in atoms)


def test_every_goal_has_a_case():
    assert {true.split()[0] for true, _, _ in GOALS} == set(PREDICATES)


@pytest.mark.parametrize(("true", "false", "words"), GOALS)
def test_goal(true, false, words):
    construction = build(f"{MEDIAL} ? {true}")
    assert holds(construction)
    assert construction.wording().describe(construction.claims[0].statement) == words
    assert not holds(build(f"{MEDIAL} ? {false}"))
    at = {name.lower(): complex(*P.value) for name, P in construction.variables.items()}
    for text, expected in ((true, True), (false, False)):
        goals = [goal.split() for goal in text.split(";")]
        assert all(PREDICATES[word].miss(*map(at.get, names)) < 1e-9 for word, *names in goals) == expected


NAPOLEON = (
    "a b c = triangle; d = eq_triangle b c; e = eq_triangle c a; f = eq_triangle a b;"
    "p = circle b c d; q = circle c a e; r = circle a b f ? cong p q q r"
)
# A side halves an inner angle of the triangle of the feet only in an obtuse triangle.
OBTUSE = "a b c = triangle; d = foot a b c; e = foot b c a; f = foot c a b; x = angle_bisector d e f ? coll x a c"
ARC = "a b c = triangle; o = circle a b c; m = on_bline b c, on_circle o a; i = incenter a b c ? coll a i m"


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("text", [NAPOLEON, ARC, OBTUSE])
def test_the_search_finds_the_branch_or_the_region_where_the_goal_holds(text, seed):
    assert holds(build(text, seed))


@pytest.mark.parametrize("seed", range(6))
def test_the_figure_is_well_spread(seed):
    gaps = [math.dist(P.value, Q.value) for P, Q in combinations(build(NAPOLEON, seed).variables.values(), 2)]
    assert min(gaps) > 0.03 * max(gaps)


def test_the_search_is_seeded():
    first, again, other = ([P.value for P in build(NAPOLEON, seed).variables.values()] for seed in (1, 1, 2))
    assert first == again != other


def test_a_goal_that_needs_a_special_figure_gets_a_general_one():
    assert not holds(build("a b c = triangle; i = incenter a b c; d = on_line a i, on_line b c ? midp d b c"))


def test_coordinates_say_where_points_are_drawn():
    points = build("a@0_0 b@4_-0.5 c@1e0_3. = triangle; d@2_9 = on_tline a a c; e = free ? perp a d a c").variables
    assert [points[name].value for name in "ABC"] == [(0, 0), (4, -0.5), (1, 3)]
    assert points["D"].value == pytest.approx((-0.9, 0.3))
    assert all(len(points[name].params) == 2 for name in "ABC")


@pytest.mark.parametrize("y", [2, -2])
def test_coordinates_choose_the_drawn_branch(y):
    points = build(f"a@0_0 b@2_0 = segment; c@1_{y} = on_circle a b, on_circle b a ? cong c a c b").variables
    assert points["C"].value == pytest.approx((1, math.copysign(math.sqrt(3), y)))


def test_coordinates_give_way_to_the_goal():
    for y in (9, -9):
        assert holds(build(ARC.replace("a b c =", "a@1_3 b@0_0 c@4_0 =").replace("m =", f"m@2_{y} =")))


def test_nothing_is_read_off_special_coordinates():
    assert not holds(build("a@0_0 b@4_0 c@0_3 = triangle ? perp a b a c"))
    # As given, C is on the circle, which would make X the other meet, with no choice.
    chord = build("a@0_0 b@5_0 c@3_4 = triangle; d@1_1 = free; x = on_line c d, on_circle a b ? cong a x a b")
    assert [p.role for p in chord.variables["X"].params] == ["side"]
    assert holds(build("a@0_0 b@0_0 c@0_0 = triangle; o = circle a b c ? cong o a o b"))


def test_a_long_chain_of_crossings_is_found():
    steps = [f"p{n + 2} = on_line p{n + 1} a, eqdistance p{n} b c; q{n} = on_dia p{n + 2} b" for n in range(10)]
    assert holds(build(f"a b c = triangle; p0 p1 = segment; {'; '.join(steps)} ? coll a p1 p11"))


def test_the_figure_has_each_line_and_circle_once_and_shows_the_goal():
    construction = build(f"{MEDIAL}; p = on_circle o b ? para e f b c")
    names = {P: name for name, P in construction.variables.items()}
    segments = [each for each in construction.drawn if isinstance(each.thing, Segment)]
    plain, colored = (
        sorted("".join(sorted(names[P] for P in each.thing.ends)) for each in segments if each.style.color == color)
        for color in (segments[0].style.color, GOAL_COLOR)
    )
    assert (plain, colored) == (["AB", "AC", "AH", "BC"], ["BC", "EF"])
    assert sum(isinstance(each.thing, Circle) for each in construction.drawn) == 1


def test_names():
    construction = build("a1 pa i_b = triangle; m' = free; x X = segment; x_1 x1 = segment ? cong a1 pa i_b m'")
    assert list(construction.variables) == ["A1", "P_a", "I_b", "M_", "x", "X", "x_1", "x1"]
