"""One construction for each kind of step that a proof can take."""

from geomorbit import (
    Construction,
    angle,
    any_ellipse,
    any_hyperbola,
    any_number,
    any_parabola,
    any_point,
    area,
    between,
    bisector,
    circle,
    collinear,
    concyclic,
    cos,
    degrees,
    derivative,
    ellipse,
    foot,
    integral,
    length,
    limit,
    line,
    log,
    meet,
    midpoint,
    pi,
    point,
    point_on,
    reflect,
    rotate,
    sin,
    sqrt,
    tan,
    tangent,
    tangents,
)

with Construction("Sines") as sines:
    x, y = any_number(0.7), any_number(0.2)
    sines.claim(sin(x + y) == sin(x) * cos(y) + cos(x) * sin(y), name="sum")
    sines.claim(cos(x) == 1 - 2 * sin(x / 2) ** 2, name="half")
    sines.claim(sin(2 * x * y) == 2 * sin(x * y) * cos(x * y), name="product")
    sines.claim(sin(x + 1) == sin(x) * cos(1) + cos(x) * sin(1), name="radian")
    sines.claim(cos(x + pi / 3) + cos(x - pi / 3) == cos(x), name="third of pi")
    sines.claim(cos(pi / 5) == (1 + sqrt(5)) / 4, name="pentagon")
    sines.claim(cos(pi / 9) * cos(2 * pi / 9) * cos(4 * pi / 9) == 1 / 8, name="Morrie")

with Construction("Logarithms and roots") as numbers:
    x, y = any_number(2, above=0), any_number(3, above=0)
    numbers.claim(log(6 * x * y**2) == log(2 * x) + 2 * log(y) + log(3), name="log")
    numbers.claim((x ** (1 / 3) + 1) * (x ** (2 / 3) - x ** (1 / 3) + 1) == x + 1, name="cube root")
    numbers.claim((x + 1) / (x ** (1 / 3) + 1) == x ** (2 / 3) - x ** (1 / 3) + 1, name="divided by a cube root")
    numbers.claim(sqrt(x + y + 2 * sqrt(x * y)) == sqrt(x) + sqrt(y), name="denested")
    numbers.claim(1 / (sqrt(x + 1) + sqrt(x)) == sqrt(x + 1) - sqrt(x), name="conjugate")
    numbers.claim(sqrt(x - 1) * sqrt(x + 1) == sqrt(x**2 - 1) + 0 * y, name="edge of a domain")

with Construction("Limits") as limits:
    h, x = any_number(0.3), any_number(2, above=0)
    limits.claim(limit(sin(h) / h, h, to=0) == 1, name="sine")
    limits.claim(limit((tan(h) - sin(h)) / h**3, h, to=0) == 1 / 2, name="third order")
    limits.claim(limit((log(x + h) - log(x)) / h, h, to=0) == 1 / x, name="logarithm")
    limits.claim(limit((sqrt(x + h) - sqrt(x)) / h, h, to=0) == 1 / (2 * sqrt(x)), name="root")
    limits.claim(limit(sqrt(abs(h)) / sqrt(abs(sin(h))), h, to=0) == 1, name="odd power")
    O, A = any_point(0, 0), any_point(2, 0)
    ring = circle(O, through=A)
    P, Q = point_on(ring, near=(1, 2)), point_on(ring, near=(-1, 2))
    limits.claim(limit(length(P, Q) / angle(P, O, Q), Q, to=P) == length(O, A), name="chord and angle")

with Construction("A triangle") as triangle:
    A, B, C = any_point(0, 0), any_point(5, 0), any_point(1.5, 3)
    I = meet(bisector(C, A, B), bisector(A, B, C))
    D, E = foot(A, line(B, C)), foot(B, line(A, C))
    M = midpoint(A, B)
    triangle.claim(angle(A, B, C) + angle(B, C, A) + angle(C, A, B) == pi, name="angle sum")
    triangle.claim(angle(A, C, I) == angle(I, C, B), name="incentre")
    triangle.claim(angle(C, A, M) + angle(A, M, C) + angle(M, C, A) == degrees(180), name="any three points")
    triangle.claim(area(A, B, C) == length(A, B) * length(A, C) * sin(angle(B, A, C)) / 2, name="area")
    triangle.claim(2 * cos(angle(B, A, C) / 2) ** 2 == 1 + cos(angle(B, A, C)), name="half angle")
    triangle.claim(4 * cos(angle(B, A, C) / 3) ** 3 - 3 * cos(angle(B, A, C) / 3) == cos(angle(B, A, C)), name="third")
    triangle.claim(concyclic(A, B, D, E), name="feet")
    triangle.claim(collinear(C, M, reflect(C, M)), name="in line")
    triangle.claim(length(B, rotate(B, A, degrees(60))) == length(A, B), name="equilateral")

with Construction("Conics") as conics:
    oval, curve, bowl = any_ellipse(5, 3), any_hyperbola(2, 1.5), any_parabola()
    S, H = oval.foci
    P = point_on(oval, near=(3, 2))
    Y, Z = foot(S, tangent(oval, P)), foot(H, tangent(oval, P))
    conics.claim(length(S, Y) * length(H, Z) == oval.b**2, name="feet on a tangent")
    conics.claim(length(oval.center, P) ** 2 + length(S, P) * length(H, P) == oval.a**2 + oval.b**2, name="radii")
    F, G = curve.foci
    Q = point_on(curve, near=(3, 1.7))
    conics.claim(abs(length(F, Q) - length(G, Q)) == 2 * curve.a, name="both branches")
    R = point_on(bowl, near=(2, 2))
    conics.claim(length(R, bowl.focus) == length(R, foot(R, bowl.directrix)), name="parabola")
    N = meet(line(P, S), circle(S, through=H), near=P)
    conics.claim(length(S, N) == 2 * sqrt(oval.a**2 - oval.b**2), name="on a circle")

with Construction("Tangents from a point") as touching:
    O, A, P = any_point(0, 0), any_point(1, 0), any_point(3, 1)
    first, second = tangents(circle(O, through=A), P)
    T, U = foot(O, first), foot(O, second)
    touching.claim(length(P, T) == length(P, U), name="equal tangents")

with Construction("A quartic") as quartic:
    oval, r = ellipse(point(-4, 0), point(4, 0), through=point(0, 3)), any_number(4, above=0)
    X = meet(oval, circle(point(1, 1), radius=r), near=(4, -2))
    quartic.claim(length(X, point(1, 1)) == r, name="conic and circle")

with Construction("Calculus") as calculus:
    oval, x, u, h = any_ellipse(5, 3), any_number(2), any_number(1), any_number(0.3)
    calculus.claim(integral(u * cos(u), u, 0, x) == x * sin(x) + cos(x) - 1, name="integral")
    calculus.claim(area(oval) == pi * oval.a * oval.b, name="area")
    calculus.claim(derivative(x**3, x) == 3 * x**2, name="derivative")
    calculus.claim(limit(derivative(sin(h), h), h, to=0) == 1, name="derivative in a limit")

with Construction("Not equations") as others:
    A, B, C = any_point(0, 0), any_point(5, 0), any_point(1.5, 3)
    M = midpoint(A, B)
    others.claim(length(A, B) + length(B, C) >= length(A, C), name="inequality")
    others.claim(between(A, M, B), name="mixed")
    others.claim(length(C, M) == length(A, M), name="false", expect="disproved")
