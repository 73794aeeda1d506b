"""The proof of Ben-Ari's Theorem 11.6 has BC² = AS·HA′. It must be AH·HA′.

AS and HA′ are equal, so the printed product is the small square, not the rectangle that equals the square on BC.
"""

from geomorbit import Construction, any_ellipse, degrees, length, polygon, rotate, segment

with Construction("Ben-Ari 11.6 as printed: the parts of the axis") as c:
    curve = any_ellipse(a=5, b=4)
    C, B = curve.center, curve.covertices[0]
    S, H = curve.foci
    A, A_ = curve.vertices

    BC, HA_ = length(B, C), length(H, A_)
    c.claim(BC**2 == length(A, S) * HA_, source="Ben-Ari 11.6 as printed", expect="disproved")
    c.claim(BC**2 == length(A, H) * HA_, name="Corrected", source="Ben-Ari 11.6")

    _down, _side = rotate(A_, H, degrees(-90)) - H, rotate(B, C, degrees(-90)) - C
    c.draw(curve, segment(A, A_))
    c.draw(polygon(C, C + _side, B + _side, B), fill="blue", label="$BC^2$")
    c.draw(polygon(A, H, H + _down, A + _down), fill="blue", label=r"$AH \cdot HA'$")
    c.draw(polygon(A, S, S - _down, A - _down), fill="red", label=r"$AS \cdot HA'$")
