"""Figures for the live pages' tests."""

from geomorbit import (
    Construction,
    angle,
    any_ellipse,
    any_hyperbola,
    any_number,
    any_parabola,
    any_point,
    arc,
    between,
    circle,
    collinear,
    conic,
    conic_through,
    intersections,
    length,
    limit,
    line,
    log,
    meet,
    midpoint,
    pi,
    point,
    point_on,
    ray,
    segment,
    sin,
    sqrt,
    triangle,
)

with Construction("Equilateral") as c:
    A, B = any_point(0, 0), any_point(2, 0)
    first, second = circle(A, through=B), circle(B, through=A)
    C = meet(first, second, near=(1, 2))
    c.claim(length(A, C) == length(B, C))
    c.draw(first, second, triangle(A, B, C))

with Construction("A chord") as c:
    O, A, B = point(0, 0), any_point(-3, 1), any_point(3, 1)
    ring = circle(O, radius=2)
    X, Y = intersections(line(A, B), ring)
    M = midpoint(X, Y)
    spoke = segment(O, X)
    c.claim(length(O, X) == 2)
    c.claim(collinear(A, M, B))
    c.draw(ring, line(A, B), spoke)
    c.frame(x=(-4, 4), y=(-4, 4))

with Construction("Tracks") as c:
    curve, cup = any_hyperbola(2, 1.5), any_parabola(1, vertex=(-1, 0))
    S, H = curve.foci
    A, B = point(-4, -3), point(-1, -3)
    P, Q = point_on(curve, near=(3, 1.7)), point_on(cup, near=(0, 2))
    U, V = point_on(segment(A, B)), point_on(ray(B, S), near=(-1.5, -2))
    W = point_on(arc(circle(point(0, 0), radius=4), point(4, 0), point(0, 4)), near=(1, 4))
    Z = point_on(line(point(0, -4), point(1e9, -4)), near=(2, -4))
    c.claim(abs(length(S, P) - length(H, P)) == 2 * curve.a)
    c.draw(curve, cup)
    c.frame(x=(-6, 6), y=(-5, 5))

with Construction("Two ellipses") as c:
    fixed = conic_through(point(2, 0), point(0, 1), point(-2, 0), point(0, -1), point(1.2, 0.8))
    turned = any_ellipse(2.2, 0.8, tilt=1.5)
    W, X, Y, Z = intersections(fixed, turned)
    c.draw(fixed, turned)

with Construction("Order") as c:
    A, B = point(0, 0), point(4, 0)
    P = point_on(line(A, B), near=(1, 0))
    c.assume(between(A, P, B))
    c.claim(length(A, P) + length(P, B) == length(A, B))
    c.claim((length(A, P) < 2) & (length(B, P) > 2), expect="disproved")
    c.draw(line(A, B))
    c.frame(x=(-3, 7), y=(-2, 2))

with Construction("Numbers") as c:
    t, e = any_number(0.5), any_number(0.6, above=0)
    S, A = point(0, 0), point(1, 0)
    curve = conic(S, line(point(2, 0), point(2, 1)), e)
    T = point(t ** (1 / 3), log(e) + angle(A, S, point(t, 1)))
    c.claim(limit(sin(3 * t) / t, t, to=0) == 3)
    c.claim(limit(1 + sqrt(abs(t)), t, to=0) == 1)
    c.claim(limit(t * t, t, to=0) == 0)
    c.claim(limit((sin(t) - t + t**3 / 6 - t**5 / 120) / t**7, t, to=0) == -1 / 5040)
    c.claim(limit((log(1 + t / 7) - t / 7) / t**2, t, to=0) == -1 / 98)
    c.claim(limit(((8 + t) ** (1 / 3) - 2) / (angle(A, S, point(t, 1)) - pi / 2), t, to=0) == -1 / 12)
    c.draw(curve)
    c.frame(x=(-6, 8), y=(-5, 5))
