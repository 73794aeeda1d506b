"""From text to verdict: an open choice is never proved on the strength of its drawn branch."""

import pytest

from geomorbit.check import check_claim
from geomorbit.jgex import read_problems

ARC = "a b c = triangle; o = circle a b c; m = on_bline b c, on_circle o a; i = incenter a b c"
CHORD = "a b c = triangle; o = free; x = on_line a b, on_circle o c; y = on_line a b, on_circle o c; f = foot o a b"
# C is on the line that gives P for only one of its two positions.
ONE_BRANCH = "a b = segment; c = eq_triangle a b; p = s_angle b a 60, on_circle a b"


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("a b = segment a b; o = midpoint o a b; c = on_circle c o a ? perp c a c b", "proved"),
        (f"{ARC} ? cong m b m c", "proved"),
        (f"{ARC} ? coll a i m", "conditional"),
        (f"{ARC} ? cong m b m c; coll a i m", "conditional"),
        (f"{ARC} ? cong m b m c; coll a i o", "disproved"),
        (f"{CHORD} ? midp f x y", "proved"),
        (f"{CHORD} ? midp x f y", "disproved"),
        (f"{ONE_BRANCH} ? cong a p a c", "proved"),
        (f"{ONE_BRANCH} ? midp a p c", "conditional"),
        ("a b c d = isquare; e = psquare a b ? midp a d e", "conditional"),
        ("a b = segment; c d = square a b; e = nsquare a b ? midp a d e", "proved"),
        ("a b = segment; c = eq_triangle a b; d = eq_triangle a b; m = midpoint a b ? midp m c d", "proved"),
        ("a@0_0 b@4_0 c@0_3 = triangle ? perp a b a c", "disproved"),
        ("a b c = triangle; d = on_line b c; e = on_line b c ? cyclic b c d e", "disproved"),
    ],
)
def test_verdict(text, verdict, seed):
    construction = read_problems(text)[0].build(seed)
    assert check_claim(construction, construction.claims[0]).verdict == verdict
