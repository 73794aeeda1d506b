"""The pedal of a parabola about its focus is the tangent at the vertex, and SY is the mean proportional of SA and SP.

The second part is the lemma on which Newton's Proposition XIII rests.
"""

from geomorbit import (
    Construction,
    any_parabola,
    foot,
    length,
    lies_on,
    point_on,
    right_angle_mark,
    similar,
    tangent,
    triangle,
)

with Construction("The pedal of the parabola") as c:
    curve = any_parabola(1.6)
    S, A = curve.focus, curve.vertex
    P = point_on(curve, near=(3.6, 4.8))
    path, at_vertex = tangent(curve, P), tangent(curve, A)
    Y = foot(S, path)

    c.claim(lies_on(Y, at_vertex), "The pedal is the tangent at the vertex")
    c.claim(similar(triangle(S, A, Y), triangle(S, Y, P)))
    c.claim(length(S, Y) ** 2 == length(S, A) * length(S, P), "The mean proportional", "Newton")

    c.draw(curve, path, at_vertex, right_angle_mark(S, Y, P), right_angle_mark(S, A, Y))
    c.draw(curve.axis, color="gray", dashed=True)
    c.draw(triangle(S, A, Y), color="red", fill=True)
    c.draw(triangle(S, Y, P), color="blue", fill=True)
    c.frame(x=(-1.5, 6), y=(-1.8, 5.8))
