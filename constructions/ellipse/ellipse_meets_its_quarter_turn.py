"""The ellipse x²/4 + y² = 1 meets its quarter turn in exactly four points, (±2/√5, ±2/√5): the corners of a square."""

from geomorbit import Construction, area, coincide, degrees, ellipse, intersections, point, polygon, rotate, sqrt

with Construction("An ellipse meets its quarter turn") as c:
    O = point(0, 0)
    curve = ellipse(point(-sqrt(3), 0), point(sqrt(3), 0), through=point(2, 0))
    turned = rotate(curve, O, degrees(90))
    P, Q, R, S = intersections(curve, turned)

    k = 2 / sqrt(5)
    c.claim(coincide(P, point(-k, -k)))
    c.claim(coincide(Q, point(-k, k)))
    c.claim(coincide(R, point(k, -k)))
    c.claim(coincide(S, point(k, k)))
    c.claim(area(P, Q, S, R) == 4 * k**2)

    c.draw(curve, color="blue", label="$x^2/4 + y^2 = 1$")
    c.draw(turned, color="red", label="$x^2 + y^2/4 = 1$")
    c.draw(polygon(P, Q, S, R), dashed=True)
