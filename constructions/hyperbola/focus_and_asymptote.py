"""A focus of a hyperbola is b from each asymptote, and its foot there is on the directrix and the auxiliary circle."""

from geomorbit import Construction, any_hyperbola, circle, foot, length, lies_on, right_angle_mark, segment, triangle

with Construction("A focus and an asymptote") as c:
    curve = any_hyperbola(a=2, b=1.7)
    C, S, A = curve.center, curve.foci[1], curve.vertices[1]
    directrix, (rising, falling) = curve.directrices[1], curve.asymptotes
    Y = foot(S, rising)
    auxiliary = circle(C, through=A)

    c.claim(length(S, Y) == curve.b, "The distance from focus to asymptote")
    c.claim(lies_on(Y, auxiliary))
    c.claim(lies_on(Y, directrix))

    c.draw(curve, directrix, right_angle_mark(C, Y, S))
    c.draw(rising, falling, color="gray", dashed=True)
    c.draw(auxiliary, color="green")
    c.draw(triangle(C, Y, S), color="blue", fill=True)
    c.label(segment(C, Y), "$a$")
    c.label(segment(S, Y), "$b$")
    c.frame(x=(-3.5, 4), y=(-2.6, 2.6))
