"""The velocities of a planet, drawn from one origin O, end on a circle, and go round it as the planet goes round S.

The circle is found from the velocities at the two apses, which end at a and a′. After Ben-Ari's Figures 7.9 and 7.10.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_ellipse,
    any_number,
    any_point,
    circle,
    is_parallel,
    length,
    lies_on,
    line,
    midpoint,
    pi,
    point_on,
    rotate,
    segment,
    tangent,
    vector,
    velocity,
)

with Construction("The velocity circle") as c:
    orbit = any_ellipse(a=4, b=3.4)
    S = orbit.foci[1]
    A_, A = orbit.vertices
    P = point_on(orbit, near=(0.6, 3.4))
    kappa = any_number(4, above=0)

    # At an apse the velocity is square to the radius, and the areal rate gives its size.
    v_A = rotate(A - S, S, pi / 2) * (2 * kappa / length(S, A) ** 2)
    v_A_ = rotate(A_ - S, S, pi / 2) * (2 * kappa / length(S, A_) ** 2)
    v = velocity(P, about=S, areal_rate=kappa)
    O = any_point(9, -1.4)
    a, a_, p = O + v_A, O + v_A_, O + v
    C = midpoint(a, a_)
    hodograph = circle(C, through=a)

    c.claim(is_parallel(line(O, p), tangent(orbit, P)), "The velocity is along the tangent", "Ben-Ari Figure 7.9")
    c.claim(lies_on(p, hodograph), "The velocity circle", "Ben-Ari Figure 7.10")
    c.claim(angle(A, S, P) == angle(a, C, p), source="Ben-Ari Figure 7.10")
    c.claim(length(O, p) <= length(O, a), "The planet is fastest at perihelion", "Ben-Ari Figure 7.10")

    c.draw(orbit, hodograph, segment(S, A), segment(S, P), segment(C, p))
    c.draw(segment(A_, S), segment(a_, O), color="gray", dashed=True)
    c.draw(v_A.at(A), color="red", label="$v_A$")
    c.draw(vector(O, a), color="red")
    c.draw(v, vector(O, p), color="blue", label="$v$")
    c.draw(angle_mark(A, S, P), angle_mark(a, C, p), label=r"$\alpha$")
