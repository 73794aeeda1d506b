"""Eratosthenes measures the Earth with a shadow (Ben-Ari, section 2.1).

The Sun is overhead at A. At B, due north, its rays make the angle α with an upright stick BT. They are parallel, so α
is also the angle at the Earth's centre, and the radius is the arc AB over α: 800 km and 7.5° give about 6100 km.
The angle is drawn larger than that.
"""

from geomorbit import (
    Construction,
    angle,
    angle_mark,
    any_number,
    any_point,
    arc,
    circle,
    derivative,
    dilate,
    foot,
    integral,
    length,
    line,
    meet,
    parallel,
    pi,
    right_angle_mark,
    rotate,
    segment,
    tan,
    tangent,
    vector,
)

with Construction("Eratosthenes: the radius of the Earth") as eratosthenes:
    O, A = any_point(0, 0), any_point(5, 0)
    earth = circle(O, A)
    r = length(O, A)
    phi = any_number(0.55, above=0, below=pi / 2)
    B = rotate(A, O, phi)
    k = any_number(1.3, above=1)
    T = dilate(B, O, k)

    # The ray past the stick's top reaches the level ground at C.
    sunlight = parallel(line(O, A), T)
    C = meet(sunlight, tangent(earth, B))
    alpha = angle(B, T, C)

    u = any_number(0.2)
    _walker = rotate(A, O, u)
    d = integral(derivative(_walker, u).length, u, 0, phi)

    eratosthenes.claim(alpha == angle(A, O, B), "The shadow's angle is the angle at the centre", source="Ben-Ari 2.1")
    eratosthenes.claim(tan(alpha) == length(B, C) / length(B, T), source="Ben-Ari 2.1")
    eratosthenes.claim(r == d / alpha, "The radius is the distance over the angle", source="Ben-Ari 2.1")

    _sun = 0.8 * (A - O)
    eratosthenes.draw(earth, segment(O, B), right_angle_mark(T, B, C))
    eratosthenes.draw(segment(O, A), label="$r$")
    eratosthenes.draw(arc(earth, A, B), color="red", thick=True, label="$d$")
    eratosthenes.draw(vector(A + _sun, A), vector(C + _sun + (A - foot(C, line(O, A))), C), color="orange")
    eratosthenes.draw(segment(B, T), color="blue", thick=True)
    eratosthenes.draw(segment(B, C), color="gray", thick=True)
    eratosthenes.draw(angle_mark(A, O, B), angle_mark(B, T, C), label=r"$\alpha$")
    eratosthenes.frame(x=(-0.8, 9.4), y=(-1.2, 5.4))
