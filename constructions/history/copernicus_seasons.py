"""Copernicus finds the centre of the Earth's orbit from the unequal seasons (Ben-Ari, section 3.2).

The Earth runs evenly on a circle about O. The equinoxes A and C and the solstices B and D are at right angles as seen
from the Sun S, so the lengths of spring and summer give the angles AOB and BOC. His 92.85 and 93.24 days put O at
0.03 of the radius from S, about 6.5° from SB. The offset is drawn much larger.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_number,
    any_point,
    arc,
    circle,
    foot,
    length,
    line,
    meet,
    pi,
    right_angle_mark,
    rotate,
    segment,
    sin,
    sqrt,
    tan,
    triangle,
)

with Construction("Copernicus: the centre of the orbit from the seasons") as copernicus:
    O, A = any_point(0, 0), any_point(4.8, -1.4)
    orbit = circle(O, A)
    r = length(O, A)

    # The angles that spring and summer take at the centre.
    sigma, tau = any_number(1.68, above=0, below=pi), any_number(2.03, above=0, below=pi)
    B = rotate(A, O, sigma)
    C = rotate(B, O, tau)
    S = foot(B, line(A, C))
    D = meet(line(B, S), orbit, other_than=B)
    T = foot(O, line(A, C))

    alpha, beta = (sigma + tau - pi) / 2, (tau - sigma) / 2
    a, b, c = length(O, T), length(T, S), length(O, S)

    copernicus.claim(a == r * abs(sin(alpha)), source="Ben-Ari 3.2")
    copernicus.claim(b == r * abs(sin(beta)), source="Ben-Ari 3.2")
    copernicus.claim(c == r * sqrt(sin(alpha) ** 2 + sin(beta) ** 2), "The offset", source="Ben-Ari 3.2")
    lambda_ = angle(B, S, O)
    copernicus.claim(abs(tan(lambda_)) == abs(sin(beta) / sin(alpha)), "Its direction", source="Ben-Ari 3.2")

    copernicus.draw(orbit, segment(A, C), segment(B, D), right_angle_mark(A, S, D))
    copernicus.draw(arc(orbit, A, B), color="green", thick=True, label="spring")
    copernicus.draw(arc(orbit, B, C), color="orange", thick=True, label="summer")
    copernicus.draw(segment(O, A), segment(O, B), segment(O, C), dashed=True)
    copernicus.draw(triangle(O, T, S), fill="blue")
    copernicus.draw(angle_mark(A, O, B), color="green", label=r"$\sigma$")
    copernicus.draw(angle_mark(B, O, C, arcs=2), color="orange", label=r"$\tau$")

    near = copernicus.view("The Sun and the centre", around=[O, T, S], inherit=False)
    near.draw(triangle(O, T, S), fill="blue")
    near.draw(line(A, C), line(B, D), right_angle_mark(O, T, S))
    near.label(segment(O, T), "$a$")
    near.label(segment(T, S), "$b$")
    near.label(segment(O, S), "$c$")
    near.draw(angle_mark(B, S, O), label=r"$\lambda$")
    near.frame(O, T, S, margin=0.35)
