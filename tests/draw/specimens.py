"""Figures that between them use every drawable object and option."""

from geomorbit import (
    Construction,
    angle_mark,
    any_ellipse,
    any_hyperbola,
    any_parabola,
    any_point,
    arc,
    centroid,
    circle,
    circumcenter,
    circumcircle,
    conic_segment,
    equal_marks,
    foot,
    incenter,
    line,
    locus,
    meet,
    midpoint,
    orthocenter,
    parallel,
    point,
    point_on,
    polyline,
    ray,
    right_angle_mark,
    sector,
    segment,
    tangent,
    triangle,
    velocity,
)

with Construction("Marks") as marks:
    A, B, C = any_point(0, 0), any_point(6, 0), any_point(2, 4)
    M, F, I = midpoint(B, C), foot(C, line(A, B)), incenter(A, B, C)
    marks.draw(triangle(A, B, C))
    marks.draw(triangle(C, F, B), fill="blue", label=r"$\Delta_1$")
    marks.draw(segment(A, I), segment(A, M), dotted=True)
    marks.draw(right_angle_mark(C, F, A), equal_marks(segment(B, M), segment(M, C), ticks=2))
    marks.draw(angle_mark(B, A, I), color="red", fill=True, label=r"$\alpha$")
    marks.draw(angle_mark(A, B, C, arcs=2), label=r"$\beta$")
    marks.label(segment(A, C), r"side $b=\sqrt{20}$")

with Construction("An orbit in three views") as views:
    orbit = any_ellipse(5, 3.8)
    S, H = orbit.foci
    P, Q = point_on(orbit, near=(4.3, 1.9)), point_on(orbit, near=(3.6, 2.7))
    P1, P2_ = point_on(orbit, near=(-4, 2)), point_on(orbit, near=(-4, -2))
    R, T = meet(tangent(orbit, P), parallel(line(S, P), Q)), foot(Q, line(S, P))
    views.draw(orbit, label="orbit")
    views.draw(tangent(orbit, P), color="gray")
    views.draw(sector(orbit, S, P, Q), sector(orbit, S, P1, P2_), color="blue", label="$A$")
    views.draw(velocity(P1, S, 2), color="red", label=r"$\vec v$")
    near = views.view("Near $P$", around=[P, Q, R, T])
    near.draw(polyline(R, Q, T), right_angle_mark(Q, T, P), color="red")
    focal = views.view("The focal radii", inherit=False)
    focal.draw(polyline(S, P, H), arc(orbit, P, P1), arrow=True)

with Construction("Open curves") as open_curves:
    curve, steep = any_hyperbola(2, 1.5, tilt=0.2), any_parabola(0.02, vertex=(0, 1), tilt=1.5708)
    S, H = curve.foci
    P, Q = point_on(curve, near=(3, 2.5)), point_on(curve, near=(3.5, -1.5))
    open_curves.draw(curve, steep)
    open_curves.draw(curve.asymptotes, dashed=True, color="gray")
    open_curves.draw(conic_segment(curve, P, Q), color="green")
    open_curves.draw(ray(S, P), color="purple", label=r"$\ell$")

with Construction("A locus with poles") as poles:
    O, A, B = point(0, 0), point(3, 0), point(-1, 2.5)
    ring = circle(O, radius=2)
    P = point_on(ring, near=(1, 1.7))
    X = meet(line(O, P), line(B, midpoint(A, P)))
    poles.draw(ring, line(O, P), line(B, X))
    poles.draw(locus(X, P), color="red", label="locus of $X$")

with Construction("A crowd") as crowd:
    A, B, C = any_point(0, 0), any_point(6, 0), any_point(2.5, 4.7)
    M_a, M_b, M_c = midpoint(B, C), midpoint(C, A), midpoint(A, B)
    H_a, H_b, H_c = foot(A, line(B, C)), foot(B, line(C, A)), foot(C, line(A, B))
    O, H, G, I = circumcenter(A, B, C), orthocenter(A, B, C), centroid(A, B, C), incenter(A, B, C)
    N, N_ = midpoint(O, H), circumcenter(M_a, M_b, M_c)
    E1, E2, E3 = midpoint(A, H), midpoint(B, H), midpoint(C, H)
    crowd.draw(triangle(A, B, C), circumcircle(A, B, C), segment(A, H_a), segment(B, H_b), segment(C, H_c))
    crowd.draw(segment(A, M_a), segment(B, M_b), segment(C, M_c), dashed=True)
    crowd.draw(circumcircle(M_a, M_b, M_c), color="blue")

with Construction("A point far off") as far_off:
    A, B, C, D = any_point(0, 0), any_point(4, 0), any_point(4, 2), any_point(0, 2.05)
    Z = meet(line(A, B), line(C, D))
    far_off.draw(polyline(Z, A, D, Z), segment(B, C))
