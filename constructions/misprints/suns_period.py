"""Ben-Ari's section 5.3 says that the Sun's period about the centre of mass is larger than the Earth's.

The two are equal. The Sun S stays opposite the Earth E across the centre of mass O, so the area of its ellipse and its
areal rate shrink in one ratio. The section's result, the law of universal gravitation, is not affected.
"""

from geomorbit import Construction, any_ellipse, any_number, area, cross, dilate, point_on, sector, time_derivative

with Construction("The Sun's period about the centre of mass") as c:
    orbit = any_ellipse(a=5, b=4.6)
    O = orbit.foci[0]
    E = point_on(orbit, near=(2.5, 3.6))
    m, M = any_number(1, above=0), any_number(3, above=0)
    S, suns_orbit = dilate(E, O, -m / M), dilate(orbit, O, -m / M)

    kappa_E = any_number(9, above=0)
    kappa_S = cross(S - O, time_derivative(S, E, about=O, areal_rate=kappa_E)) / 2
    T_E, T_S = area(orbit) / kappa_E, area(suns_orbit) / kappa_S

    c.claim(T_S > T_E, "The Sun's period is larger", "Ben-Ari section 5.3 as printed", expect="disproved")
    c.claim(T_S == T_E, "The periods are equal", "Ben-Ari section 5.3")

    # In one time the two bodies sweep the same share of their ellipses.
    E_ = point_on(orbit, near=(-0.5, 4.2))
    S_ = dilate(E_, O, -m / M)
    c.draw(orbit, sector(orbit, O, E, E_), color="blue")
    c.draw(suns_orbit, sector(suns_orbit, O, S, S_), color="red")
