"""Kepler surveys the Earth's orbit from Mars (Ben-Ari, sections 4.1 and 4.2).

Mars is back at M after each of its years, while the Earth is somewhere new. The angles β at Mars and γ at the Earth
give the Earth's distance from the supposed centre O. The figure is drawn from Tycho's angles, which give 0.6682,
0.6721, 0.6785 and 0.6805 of OM: so O is not the centre. Three of the places fix the true one, O′, too near to draw.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_point,
    circle,
    cos,
    degrees,
    length,
    meet,
    perpendicular_bisector,
    pi,
    polyline,
    sin,
    triangle,
)


def sighted(beta, gamma, side):
    """Where the Earth is drawn, for angles in degrees."""
    alpha = degrees(180 - beta - gamma)
    share = 10 * sin(degrees(beta)) / sin(degrees(gamma))
    return any_point(share * cos(alpha), side * share * sin(alpha))


with Construction("Kepler: the Earth's orbit from Mars") as kepler:
    O, M = any_point(0, 0), any_point(10, 0)
    E1, E2, E3, E4 = sighted(20.8, 32.1, 1), sighted(35.8, 60.5, 1), sighted(42.4, 96.4, 1), sighted(3.4, 175.0, -1)
    beta, gamma = angle(O, M, E2), angle(O, E2, M)
    O_ = meet(perpendicular_bisector(E1, E2), perpendicular_bisector(E2, E3))

    kepler.claim(length(O, E2) == length(O, M) * sin(beta) / sin(gamma), source="Ben-Ari 4.1")
    kepler.claim(angle(M, O, E2) == pi - beta - gamma, "Two of the angles are enough", source="Ben-Ari 4.2")
    kepler.claim(length(O_, E1) == length(O_, E3), "Three places fix the orbit's centre", source="Ben-Ari 4.2")

    kepler.draw(circle(O_, E1), color="gray")
    kepler.draw((polyline(O, E, M) for E in (E1, E3, E4)), dashed=True)
    kepler.draw(triangle(O, E2, M), fill="blue")
    kepler.draw(angle_mark(M, O, E2), label=r"$\alpha$")
    kepler.draw(angle_mark(O, M, E2), label=r"$\beta$")
    kepler.draw(angle_mark(O, E2, M), label=r"$\gamma$")
    kepler.hide(O_)
    kepler.draw(M, color="red", thick=True)
    kepler.frame(x=(-7.5, 11.2), y=(-2.2, 7.8))
