"""Each construction has its defining properties, and its freedom, as drawn and in other configurations."""

import cmath
import math

import numpy as np
import pytest

from geomorbit.geometry.base import lineage
from geomorbit.jgex import read_problems
from geomorbit.jgex.definitions import DEFINITIONS
from geomorbit.scalar.arrays import evaluate
from geomorbit.scalar.graph import ancestry


def sine(u, v):
    return (v / u).imag / abs(v / u)


def turn(a, b, c):
    return np.angle((c - b) / (a - b))


# Each is zero when its property holds.
PROPERTIES = {
    "coll": lambda a, b, c: sine(b - a, c - a),
    "para": lambda a, b, c, d: sine(b - a, d - c),
    "perp": lambda a, b, c, d: sine(1j * (b - a), d - c),
    "cong": lambda a, b, c, d: abs(b - a) / abs(d - c) - 1,
    "half": lambda a, b, c, d: 2 * abs(b - a) / abs(d - c) - 1,
    "mid": lambda m, a, b: abs((a + b - 2 * m) / (b - a)),
    "eqangle": lambda a, b, c, d, e, f, g, h: sine((d - c) / (b - a), (h - g) / (f - e)),
    "cyclic": lambda a, b, c, d: sine((a - c) / (b - c), (a - d) / (b - d)),
    "left": lambda a, b, c: 1.0 * (sine(b - a, c - a) <= 0),
    "same": lambda p, q, a, b: 1.0 * (sine(b - a, p - a) * sine(b - a, q - a) <= 0),
    "across": lambda p, q, a, b: 1.0 * (sine(b - a, p - a) * sine(b - a, q - a) >= 0),
    "between": lambda a, p, b: (abs(p - a) + abs(b - p)) / abs(b - a) - 1,
    "apart": lambda a, b: 1.0 * (abs(b - a) < 1e-7),
    "thirty": lambda a, b, c: np.sin(turn(a, b, c) - math.pi / 6),
    "third": lambda a, b, x, c: 3 * turn(a, b, x) - turn(a, b, c),
}

BISECTED = "eqangle abaxaxac, eqangle cacxcxcb"
CONTACTS = "coll xbc, perp ixbc, coll yca, perp iyca, coll zab, perp izab, cong ixiy, cong iyiz"
MIDDLES = "mid xbc, mid yca, mid zab"
TANGENT = "cong oxoa, cong wywb, perp xoxy, perp ywyx, same owxy"

# The long spelling, the free numbers and the free signs that it brings, and its properties.
CASES = [
    ("a = free a", 2, 0, ""),
    ("a b = segment a b", 4, 0, "apart ab"),
    ("a b c = triangle a b c", 6, 0, "apart ab"),
    ("a b c d = quadrangle a b c d", 8, 0, "apart ab"),
    ("a b c d e = pentagon a b c d e", 10, 0, "apart ab"),
    ("a b c = iso_triangle a b c", 5, 0, "cong abac"),
    ("a b c = r_triangle a b c", 5, 0, "perp abac"),
    ("a b c = risos a b c", 4, 1, "perp abac, cong abac"),
    ("a b c = ieq_triangle a b c", 4, 1, "cong abbc, cong bcca"),
    ("a b c = triangle12 a b c", 5, 0, "half abac"),
    ("a b c d = rectangle a b c d", 5, 0, "perp abbc, para abcd, para adbc"),
    ("a b c d = isquare a b c d", 4, 1, "perp abbc, cong abbc, para abcd, para adbc"),
    ("a b c d = trapezoid a b c d", 7, 0, "para abcd"),
    ("a b c d = eq_trapezoid a b c d", 6, 0, "para abcd, cong dabc, cyclic abcd"),
    ("a b c d = r_trapezoid a b c d", 6, 0, "para abcd, perp abad"),
    ("a b c d = eq_quadrangle a b c d", 7, 0, "cong dabc"),
    ("a b c d = eqdia_quadrangle a b c d", 7, 0, "cong dbac"),
    ("x = on_line x a b", 1, 0, "coll xab"),
    ("x = on_opline x a b", 1, 0, "between xab"),
    ("x = on_pline x a b c", 1, 0, "para xabc"),
    ("x = on_tline x a b c", 1, 0, "perp xabc"),
    ("x = on_bline x a b", 1, 0, "cong xaxb"),
    ("x = lc_tangent x a o", 1, 0, "perp axao"),
    ("x = angle_bisector x a b c", 1, 0, "eqangle babxbxbc, across acbx"),
    ("x = angle_mirror x a b c", 1, 0, "eqangle babcbcbx"),
    ("x = on_aline x a b c d e", 1, 0, "eqangle axabdcde"),
    ("x = on_aline2 x a b c d e", 1, 0, "eqangle xaxbdcde"),
    ("x = s_angle a b x 30", 1, 0, "thirty abx"),
    ("x = on_circle x o a", 1, 0, "cong oxoa"),
    ("x = on_circum x a b c", 1, 0, "cyclic abcx"),
    ("x = on_dia x a b", 1, 0, "perp xaxb"),
    ("x = eqdistance x a b c", 1, 0, "cong xabc"),
    ("x = eqangle2 x a b c", 1, 0, "eqangle abaxcxcb"),
    ("x = eqangle3 x a b d e f", 1, 0, "eqangle xaxbdedf"),
    ("x = midpoint x a b", 0, 0, "mid xab"),
    ("x = mirror x a b", 0, 0, "mid bax"),
    ("x = reflect x a b c", 0, 0, "cong babx, cong cacx, apart ax"),
    ("x = foot x a b c", 0, 0, "perp xabc, coll xbc"),
    ("x = shift x b c d", 0, 0, "cong xbcd, cong xcbd, para xbcd"),
    ("x = parallelogram a b c x", 0, 0, "para abcx, para axbc"),
    ("x = psquare x a b", 0, 0, "cong xaab, perp xaab, left abx"),
    ("x = nsquare x a b", 0, 0, "cong xaab, perp xaab, left bax"),
    ("x y = square a b x y", 0, 0, "perp abbx, cong abbx, para abxy, para aybx, left abx"),
    ("x = eq_triangle x b c", 0, 1, "cong xbbc, cong bccx"),
    ("x = circle x a b c", 0, 0, "cong xaxb, cong xbxc"),
    ("x = circumcenter x a b c", 0, 0, "cong xaxb, cong xbxc"),
    ("x = orthocenter x a b c", 0, 0, "perp xabc, perp xbca"),
    ("x = incenter x a b c", 0, 0, f"{BISECTED}, same xabc, same xbca, same xcab"),
    ("x = excenter x a b c", 0, 0, f"{BISECTED}, across xabc"),
    ("x y z i = incenter2 x y z i a b c", 0, 0, f"{CONTACTS}, between bxc, between cya"),
    ("x y z i = excenter2 x y z i a b c", 0, 0, f"{CONTACTS}, across iabc"),
    ("x y z i = centroid x y z i a b c", 0, 0, f"{MIDDLES}, coll axi, coll byi"),
    ("x y z i = ninepoints x y z i a b c", 0, 0, f"{MIDDLES}, cong ixiy, cong iyiz"),
    ("x y = trisegment x y a b", 0, 0, "mid xay, mid yxb"),
    ("x y = trisect x y a b c", 0, 0, "coll xac, coll yac, third abxc, third cbya"),
    ("x y z = 3peq x y z a b c", 1, 0, "coll zbc, coll xab, coll yac, mid zxy"),
    ("x y = tangent x y a o b", 0, 1, "cong oxob, perp axox, cong oyob, perp ayoy, apart xy"),
    ("x y = cc_tangent0 x y o a w b", 0, 1, TANGENT),
    (
        "x y z i = cc_tangent x y z i o a w b",
        *(0, 1, f"{TANGENT}, cong ozoa, cong wiwb, perp zozi, perp iwiz, same owzi, apart xz"),
    ),
    ("x y = e5128 x y a b c d", 0, 0, "cong cbcx, coll yab, coll xyd, eqangle abadxaxy, apart xd"),
    (
        "x y z i = 2l1c x y z i a b c o",
        *(0, 1, "coll xac, coll ybc, cong oaoz, between oiz, cong ixiy, cong iyiz, perp ixac, perp iybc, same iabc"),
    ),
    ("x = intersection_ll x a b c d", 0, 0, "coll xab, coll xcd"),
    ("x = intersection_lp x a b c m n", 0, 0, "coll xab, para cxmn"),
    ("x = intersection_lt x a b c d e", 0, 0, "coll xab, perp xcde"),
    ("x = intersection_pp x a b c d e f", 0, 0, "para xabc, para xdef"),
    ("x = intersection_tt x a b c d e f", 0, 0, "perp xabc, perp xdef"),
    ("x = intersection_lc x a o b", 0, 0, "coll xab, cong obox, apart xb"),
    ("x = intersection_cc x o w a", 0, 0, "cong oaox, cong wawx, apart xa"),
    # Two loci: a free sign, unless an earlier point is on both.
    ("x = on_line x a b, on_tline x c a b", 0, 0, "coll xab, perp xcab"),
    ("x = on_line x a b, on_circle x o c", 0, 1, "coll xab, cong oxoc"),
    ("x = on_circle x o a, on_circle x w b", 0, 1, "cong oxoa, cong wxwb"),
    ("x = on_circle x o a, on_line x a b", 0, 0, "coll xab, cong oxoa, apart xa"),
    ("x = on_dia x a b, on_circum x a c d", 0, 0, "perp xaxb, cyclic acdx, apart xa"),
    ("x = on_opline x a b, eqdistance x a c d", 0, 1, "between xab, cong xacd"),
]
SETUPS = {
    "e5128": "b c = segment; a = on_tline b b c; d = on_circle c b",
    "2l1c": "a c = segment; o = free; b = on_circle o a",
}


def build(text, seed=0):
    return read_problems(text)[0].build(seed)


def problem_for(clause, spelling):
    left, right = clause.split(" = ")
    new = left.split()
    given = dict.fromkeys(w for w in right.replace(",", "").split() if len(w) == 1 and w not in new)
    setup = SETUPS.get(right.split()[0], "; ".join(f"{name} = free" for name in given))
    if spelling == "short":
        right = " ".join(word for word in right.split() if word not in new)
    return f"{setup}; {left} = {right} ? cong {new[0]} {new[0]} {new[0]} {new[0]}"


def configurations(construction, count=300):
    """Every point as drawn, and then in random configurations in which they all exist."""
    generator = np.random.default_rng(1)
    values = {p: np.append(p.value, generator.normal(size=count) * 3) for p in construction.parameters()}
    values = {p: v if p.lower is None else abs(v) for p, v in values.items()}
    points = {name.lower(): P for name, P in construction.variables.items()}
    atoms = [c.atom for thing in lineage(points.values()) for c in thing.conditions if c.atom]
    margins = evaluate([a.left - a.right for a in atoms if a.relation in (">", ">=")], values)
    exists = np.all([np.ones(count + 1), *(margin > 0 for margin in margins)], axis=0)
    assert exists[0] and exists.sum() > 20
    places = {name: evaluate([P.at.x, P.at.y], values) for name, P in points.items()}
    return {name: (x + 1j * y)[exists] for name, (x, y) in places.items()}


def test_every_construction_has_a_case():
    assert {clause.split(" = ")[1].split()[0] for clause, *_ in CASES} == set(DEFINITIONS)


@pytest.mark.parametrize("spelling", ["long", "short"])
@pytest.mark.parametrize(("clause", "numbers", "signs", "properties"), CASES, ids=[case[0] for case in CASES])
def test_construction(clause, numbers, signs, properties, spelling):
    construction = build(problem_for(clause, spelling), seed=len(spelling))
    at = configurations(construction)
    for word, letters in (each.split() for each in properties.split(",") if each):
        assert np.abs(PROPERTIES[word](*[at[letter] for letter in letters])).max() < 1e-6, (word, letters)
    new = [construction.variables[name.upper()] for name in clause.split(" = ")[0].split()]
    old = [P for P in construction.variables.values() if P not in new]
    own = {p for thing in lineage(new) for p in thing.params} - {p for thing in lineage(old) for p in thing.params}
    assert sorted(p.role == "side" for p in own) == [False] * numbers + [True] * signs
    # Each parameter moves the new points in a way of its own.
    own, nodes = list(own), [c for P in new for c in (P.at.x, P.at.y)]
    moves = [np.array(evaluate(nodes, {p: -p.value if p.role == "side" else p.value + 1e-3})) for p in own]
    if own:
        assert np.linalg.matrix_rank(np.array(moves) - np.array(evaluate(nodes)), tol=1e-7) == len(own)


def test_two_points_of_the_same_curves_share_one_sign_and_stay_apart():
    construction = build(
        "a b c = triangle; o = free; x = on_line a b, on_circle o c; y = on_circle o c, on_line b a ? coll x y a"
    )
    at = configurations(construction)
    assert sum(p.role == "side" for p in construction.parameters()) == 1
    assert abs(at["x"] - at["y"]).min() > 1e-6
    assert set(np.sign(((at["x"] - at["y"]) / (at["b"] - at["a"])).real)) == {-1, 1}


def test_touching_curves_give_their_one_point():
    construction = build("a b c = triangle; f = foot a b c; t = mirror f a; x = on_dia a f, on_dia a t ? coll x a b")
    assert construction.variables["X"].value == pytest.approx(construction.variables["A"].value)


def test_rational_constructions_have_no_roots():
    construction = build(
        "a b c = triangle; o = circle a b c; d = eqangle2 a b c; e = on_aline a b c d b, on_circle o a;"
        "f = eqangle3 a d b c e, on_dia a c; g = angle_mirror a b f, eqdistance o o c ? cong g f e d"
    )
    (atom,) = construction.claims[0].statement.atoms
    assert {node.op for node in ancestry(atom[1:])} <= {"param", "const", "add", "sub", "mul", "div"}


@pytest.mark.parametrize(("angle", "degrees"), [("-15", -15), ("22.5", 22.5), ("40o", 40), ("2pi/5", 72), ("pi/3", 60)])
def test_angles(angle, degrees):
    points = build(f"a b = segment; x = s_angle a b {angle} ? cong a b a b").variables
    a, b, x = (complex(*points[name].value) for name in "ABX")
    assert sine((a - b) * cmath.rect(1, math.radians(degrees)), x - b) == pytest.approx(0, abs=1e-12)
