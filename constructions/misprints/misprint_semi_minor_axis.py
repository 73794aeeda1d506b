"""In the proof of Ben-Ari's Theorem 9.11, the middle expression for b has e² where it needs e. The result is right.

The printed length, laid off from O, ends at B₁, short of the ellipse.
"""

from geomorbit import (
    Construction,
    any_number,
    any_point,
    conic,
    dilate,
    length,
    line,
    meet,
    parallel,
    perpendicular,
    segment,
    sqrt,
)

with Construction("Ben-Ari 9.11 as printed: the semi-minor axis") as c:
    S, X = any_point(0, 0), any_point(-3, 0)
    directrix = perpendicular(line(S, X), X)
    d, e = length(S, X), any_number(0.6, above=0, below=1)
    curve = conic(S, directrix, e)
    O = curve.center
    B = meet(parallel(directrix, O), curve, near=(2, 3))

    b, printed = length(O, B), d * e**2 / (1 - e**2) * sqrt(1 - e**2)
    c.claim(b == printed, source="Ben-Ari 9.11 as printed", expect="disproved")
    c.claim(b == d * e / (1 - e**2) * sqrt(1 - e**2), name="Corrected", source="Ben-Ari 9.11")

    B1 = dilate(B, O, printed / b)
    c.draw(curve, directrix, segment(X, curve.vertices[1]))
    c.draw(segment(B1, B), color="blue")
    c.draw(segment(O, B1), color="red", label="$b$ as printed")
