"""Each statement is proved of a figure built to satisfy it, and disproved of a near miss."""

import pytest
from geometry.kit import corners, verdict

import geomorbit as g

A, B, C = corners()
M, N, L = g.midpoint(A, B), g.midpoint(A, C), g.midpoint(B, C)
base, ring, x = g.line(A, B), g.circle(A, through=B), g.any_number(2)
beyond, mirrored, around = g.reflect(A, B), g.reflect(C, base), g.circumcircle(A, B, C)
P, on_ring, off_base = g.point_on(around), g.point_on(ring), g.rotate(B, A, g.degrees(90))
hyperbola = g.any_hyperbola()
chords = g.line(C, A), g.line(C, B), g.line(P, A), g.line(P, B)

CASES = {
    "==": (x + x == 2 * x, x * x == 2 * x),
    "!=": (x * x != -1, x * x != 1),
    "<": (x < x + 1, -x * x < 0),
    "<=": (-x * x <= 0, x <= x * x),
    ">": (x * x + 1 > 0, x * x > 0),
    ">=": (x * x >= 0, x >= 0),
    "&": ((x < x + 1) & (x * x >= 0), (x < x + 1) & (x >= 0)),
    "collinear": (g.collinear(A, M, B, beyond), g.collinear(A, M, B, C)),
    "many collinear": (
        g.collinear(*(A + k * (B - A) for k in range(7))),
        g.collinear(*(A + k * (B - A) for k in range(6)), C),
    ),
    "a repeated point": (g.collinear(A, A, B), g.collinear(A, A, B, C)),
    "concyclic": (g.concyclic(A, B, C, P), g.concyclic(A, B, C, P, M)),
    "a line is no circle": (g.concyclic(M, N, L, g.foot(C, base)), g.concyclic(A, M, B, beyond)),
    "concurrent": (
        g.concurrent(g.line(A, L), g.line(B, N), g.line(C, M)),
        g.concurrent(g.line(A, L), g.line(B, N), g.perpendicular(base, C)),
    ),
    "parallels do not concur": (
        g.concurrent(base, g.line(A, M), g.line(B, C)),
        g.concurrent(base, g.line(N, L), g.parallel(base, C)),
    ),
    "coincide": (g.coincide(g.midpoint(A, beyond), B), g.coincide(g.foot(C, base), M)),
    "equal vectors": (g.coincide(L - N, M - A), g.coincide(L - N, A - M)),
    "is_parallel": (g.is_parallel(g.line(N, L), A - B), g.is_parallel(g.line(M, L), base)),
    "is_perpendicular": (g.is_perpendicular(off_base - A, base), g.is_perpendicular(g.line(C, M), base)),
    "equal_directed_angles": (g.equal_directed_angles(*chords), g.equal_directed_angles(*chords[:2], *chords[:1:-1])),
    "on a segment": (g.lies_on(B, g.segment(A, B)), g.lies_on(beyond, g.segment(A, B))),
    "on a ray": (g.lies_on(beyond, g.ray(A, B)), g.lies_on(beyond, g.ray(B, A))),
    "on an arc": (
        g.lies_on(g.reflect(B, A), g.arc(ring, off_base, B)),
        g.lies_on(g.reflect(B, A), g.arc(ring, B, off_base)),
    ),
    "touches": (g.touches(g.perpendicular(base, B), ring), g.touches(g.perpendicular(base, M), ring)),
    "circles touch": (g.touches(g.circle(M, through=B), ring), g.touches(g.circle(C, through=B), ring)),
    "an asymptote is no tangent": (
        g.touches(g.tangent(hyperbola, g.point_on(hyperbola)), hyperbola),
        g.touches(hyperbola.asymptotes[0], hyperbola),
    ),
    "between": (g.between(A, M, B) & g.between(A, A, B), g.between(A, beyond, B)),
    "same_side": (g.same_side(off_base, g.midpoint(off_base, B), base), g.same_side(off_base, M, base)),
    "opposite_sides": (g.opposite_sides(off_base, g.reflect(off_base, M), base), g.opposite_sides(C, mirrored, base)),
    "inside": (g.inside(M, ring), g.inside(on_ring, ring)),
    "outside": (g.outside(beyond, ring), g.outside(on_ring, ring)),
    "similar": (g.similar((A, M, N), g.triangle(A, B, mirrored)), g.similar((A, M, N), (A, C, B))),
    "congruent": (g.congruent((A, M, N), (L, N, M)), g.congruent((A, M, N), (A, B, C))),
    "equal sides are not enough": (
        g.congruent((A, M, L, N), (L, N, A, M)),
        g.congruent((A, B, B + (off_base - A), off_base), (A, B, B + (on_ring - A), on_ring)),
    ),
}


@pytest.mark.parametrize(("true", "false"), CASES.values(), ids=CASES)
def test_a_statement_and_its_near_miss(true, false):
    assert (verdict(true), verdict(false)) == ("proved", "disproved")


def test_a_statement_may_be_assumed():
    X = g.point_on(base, near=(1, 0))
    adds_up = g.length(A, X) + g.length(X, B) == g.length(A, B)
    assert (verdict(adds_up), verdict(adds_up, g.between(A, X, B))) == ("disproved", "proved")
