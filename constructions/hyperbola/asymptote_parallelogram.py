"""The hyperbola referred to its asymptotes, xy = constant: the parallels to them through P close a constant area."""

from geomorbit import Construction, any_hyperbola, area, distance, length, meet, parallel, point_on, polygon

with Construction("The hyperbola referred to its asymptotes") as c:
    curve = any_hyperbola(a=2, b=1.6)
    C, (rising, falling) = curve.center, curve.asymptotes
    a, b = curve.a, curve.b
    P = point_on(curve, near=(2.4, 1))
    M, N = meet(rising, parallel(falling, P)), meet(falling, parallel(rising, P))

    c.claim(length(P, M) * length(P, N) == (a**2 + b**2) / 4, "The power of the hyperbola", "Apollonius")
    c.claim(area(C, M, P, N) == a * b / 2, "The constant parallelogram", "Apollonius")
    c.claim(distance(P, rising) * distance(P, falling) == a**2 * b**2 / (a**2 + b**2), "The distances from them")

    c.draw(curve)
    c.draw(rising, falling, color="gray", dashed=True)
    c.draw(polygon(C, M, P, N), color="blue", fill=True)
    c.frame(x=(-3.5, 4.5), y=(-2.5, 3))
