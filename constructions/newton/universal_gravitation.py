"""Two bodies that pull each other alike obey one law, with one constant G.

The Earth E, of mass m, runs on an ellipse about the centre of mass O, and so the Sun S, of mass M, runs on a small
copy of it. The figure gives the Earth far more than its share of the mass. After Ben-Ari's section 5.3.
"""

from geomorbit import (
    Construction,
    acceleration,
    any_ellipse,
    any_number,
    dilate,
    length,
    point_on,
    segment,
    time_derivative,
)

with Construction("Universal gravitation") as c:
    orbit = any_ellipse(a=5, b=4.6)
    O = orbit.foci[0]
    E = point_on(orbit, near=(2.5, 3.6))
    m, M = any_number(1, above=0), any_number(3, above=0)
    kappa = any_number(12, above=0)
    S = dilate(E, O, -m / M)

    a_E = acceleration(E, about=O, areal_rate=kappa)
    a_S = time_derivative(time_derivative(S, E, O, kappa), E, O, kappa)
    # G does not depend on where the bodies are.
    G = 8 * kappa**2 / orbit.latus_rectum * (M + m) ** 2 / M**3

    c.claim(a_E.length == G * M / length(S, E) ** 2, "The Sun's pull on the Earth", "Ben-Ari section 5.3")
    c.claim(a_S.length == G * m / length(S, E) ** 2, "The Earth's pull on the Sun", "Ben-Ari section 5.3")

    c.draw(segment(S, E), color="gray", dashed=True)
    c.draw(orbit, color="blue")
    c.draw(a_E, color="blue", label="$GM/r^2$")
    c.draw(dilate(orbit, O, -m / M), color="red")
    c.draw(a_S, color="red", label="$Gm/r^2$")
