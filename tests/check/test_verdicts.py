"""Claims whose truth is known, most of them next to a near miss. Each row is a setting, a claim and an assumption."""

import pytest

TRUE = [
    ("numbers", "sqrt(x**2) * sqrt(y**2) == sqrt((x * y)**2)"),
    ("numbers", "sqrt(p**2) == p"),
    ("numbers", "sqrt(x**2) == x", "x >= 0"),
    ("numbers", "sqrt(p + q + 2 * sqrt(p * q)) == sqrt(p) + sqrt(q)"),
    ("numbers", "(p + q) / 2 >= sqrt(p * q)"),
    ("numbers", "x**2 - x * y + y**2 >= 0"),
    ("numbers", "t**2 < t"),
    ("numbers", "x * 0.1 * 10 == x"),
    ("numbers", "cos(degrees(36)) == (1 + sqrt(5)) / 4"),
    ("numbers", "8 * cos(degrees(20)) * cos(degrees(40)) * cos(degrees(80)) == 1"),
    ("numbers", "sin(x + y) == sin(x) * cos(y) + cos(x) * sin(y)"),
    ("numbers", "pi < 22 / 7"),
    ("numbers", "limit((sqrt(1 + x) - 1) / x, x, to=0) == 1 / 2"),
    ("numbers", "limit(sin(x) / x, x, to=0) == 1"),
    ("numbers", "limit(sqrt(x**2), x, to=0) == 0"),
    ("numbers", "(x + 10**100) ** 2 == x**2 + 2 * 10**100 * x + 10**200"),
    ("triangle", "a + b >= c"),
    ("triangle", "angle(A, B, C) + angle(B, C, A) + angle(C, A, B) == pi"),
    ("triangle", "16 * area(A, B, C)**2 == (a + b + c) * (b + c - a) * (c + a - b) * (a + b - c)"),
    ("triangle", "a**2 == b**2 + c**2 - 2 * b * c * cos(angle(B, A, C))"),
    ("triangle", "a == 2 * R * sin(angle(B, A, C))"),
    ("triangle", "collinear(O, G, H)"),
    ("triangle", "between(O, G, H)"),
    ("triangle", "length(O, I)**2 == R * (R - 2 * r)"),
    ("triangle", "length(A, F) <= length(A, X)"),
    ("triangle", "length(B, Y) + length(Y, C) == a"),
    ("triangle", "area(A, B, X) + area(A, X, C) == area(A, B, C)", "between(B, X, C)"),
    ("triangle", "length(B, F) + length(F, C) == a", "between(B, F, C)"),
    ("triangle", "angle(A, B, C) >= angle(A, C, B)", "b > c"),
    ("triangle", "angle(B, I, C) == pi / 2 + angle(B, A, C) / 2"),
    ("circle", "angle(A, C, B) == angle(A, D, B)", "same_side(C, D, line(A, B))"),
    ("circle", "angle(A, C, B) + angle(A, D, B) == pi", "opposite_sides(C, D, line(A, B))"),
    ("circle", "equal_directed_angles(line(C, A), line(C, B), line(D, A), line(D, B))"),
    ("circle", "length(A, B) * length(C, D) + length(B, C) * length(A, D) >= length(A, C) * length(B, D)"),
    ("circle", "length(B, C) <= 2 * ring.radius"),
    ("ellipse", "length(C, P) <= a"),
    ("ellipse", "length(S, P) > 0"),
    ("ellipse", "curve.eccentricity < 1"),
    ("ellipse", "area(curve) == pi * a * b"),
    ("ellipse", "limit(distance(Q, tangent(curve, P)) / length(P, Q), Q, to=P) == 0"),
    ("hyperbola", "length(C, P) >= a"),
    ("hyperbola", "length(S, P) == curve.eccentricity * distance(P, curve.directrices[0])"),
    ("parabola", "length(S, P) >= length(S, A)"),
]

FALSE = [
    ("numbers", "sqrt(x**2) == x"),
    ("numbers", "sqrt(x**2) == x", "x >= -1e-30"),
    ("numbers", "sqrt((x - 10**12)**2) == 10**12 - x"),
    ("numbers", "(p + q) / 2 > sqrt(p * q)"),
    ("numbers", "(x**2 - 2)**2 > 0"),
    ("numbers", "(x - 1 / 3)**2 + (y - 1 / 7)**2 >= 1e-40"),
    ("numbers", "x**2 > 0", "x >= 0"),
    ("numbers", "x + 1e-300 == x"),
    ("numbers", "x**2 + sqrt(x**2) * 10**100 != 10**200"),
    ("numbers", "pi == 3.141592653589793"),
    ("numbers", "cos(degrees(36)) == (1 - sqrt(5)) / 4"),
    ("numbers", "sin(x / 2) == sqrt((1 - cos(x)) / 2)"),
    ("numbers", "limit(sqrt(x**2) / x, x, to=0) == 1"),
    ("numbers", "limit(1 / x**2, x, to=0) == 0"),
    ("triangle", "a + b > c"),
    ("triangle", "angle(A, B, C) > angle(A, C, B)", "b > c"),
    ("triangle", "length(A, F) < length(A, X)"),
    ("triangle", "length(B, F) + length(F, C) == a"),
    ("triangle", "area(A, B, X) + area(A, X, C) == area(A, B, C)"),
    ("triangle", "length(B, Y) < a"),
    ("triangle", "angle(B, O, C) == 2 * angle(B, A, C)"),
    ("triangle", "angle(B, H, C) + angle(B, A, C) == pi"),
    ("triangle", "collinear(O, G, I)"),
    ("triangle", "between(G, O, H)"),
    ("triangle", "A.y > B.y"),
    ("triangle", "signed_area(A, B, C) == area(A, B, C)"),
    ("triangle", "length(A, point(0, 0)) == length(A, B)"),
    ("triangle", "a**2 >= a"),
    ("circle", "angle(A, C, B) == angle(A, D, B)"),
    ("circle", "length(A, B) * length(C, D) + length(B, C) * length(A, D) == length(A, C) * length(B, D)"),
    ("circle", "length(B, C) < 2 * ring.radius"),
    ("ellipse", "length(C, P) < a"),
    ("ellipse", "length(C, P) > b"),
    ("ellipse", "length(S, P) > length(H, P)"),
    ("ellipse", "S.y == H.y"),
    ("ellipse", "limit(signed_area(C, P, Q) / area(C, P, Q), Q, to=P) == 1"),
    ("hyperbola", "length(C, P) > a"),
    ("hyperbola", "a > b"),
    ("hyperbola", "length(S, P) - length(H, P) == length(S, Q) - length(H, Q)"),
    ("parabola", "length(S, P) > length(S, A)"),
]


@pytest.mark.parametrize("row", TRUE, ids=" | ".join)
def test_true_claims_are_proved(judge, row):
    result = judge(*row)
    assert result.verdict == "proved", result
    assert result.samples >= 1000 or not result.free


@pytest.mark.parametrize("row", FALSE, ids=" | ".join)
def test_false_claims_get_a_certified_counterexample(judge, row):
    result = judge(*row)
    assert result.verdict == "disproved", result
    assert result.counterexample.certified_by in ("interval arithmetic", "exact arithmetic")


@pytest.mark.parametrize("statement", ["x != pi", "(x - pi)**2 > 0", "sin(x)**2 + (x - 1000 * pi)**2 > 0"])
def test_a_claim_that_fails_only_at_a_transcendental_number_is_not_proved(judge, statement):
    assert judge("numbers", statement).verdict in ("disproved", "undecided")


def test_morleys_theorem(judge):
    steps = """
def trisector(U, V, W):
    return line(V, rotate(U, V, signed_angle(U, V, W) / 3))
D = meet(trisector(C, B, A), trisector(B, C, A))
E = meet(trisector(A, C, B), trisector(C, A, B))
F = meet(trisector(B, A, C), trisector(A, B, C))
"""
    assert judge("triangle", "length(D, E) == length(E, F)", steps=steps).verdict == "proved"


def test_a_concentric_circle_cuts_an_ellipse_in_a_rectangle(judge):
    steps = "A, B, D, E = intersections(curve, circle(C, radius=any_number(4, above=0)))"
    assert judge("ellipse", "angle(A, B, E) == degrees(90)", steps=steps, as_drawn=True).passed
    assert judge("ellipse", "concyclic(A, B, D, E)", steps=steps).verdict == "proved"
    assert judge("ellipse", "angle(A, E, B) == degrees(90)", steps=steps).verdict == "disproved"
