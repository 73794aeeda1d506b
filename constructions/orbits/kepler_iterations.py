"""Two ways to solve Kepler's equation, which asks where the curve y = M + e sin E crosses the line y = E.

The fixed-point step goes across from the curve to the line, and Newton's step goes along the tangent. From
Karsmakers, formulas 34 and 35.
"""

from geomorbit import (
    Construction,
    any_number,
    cos,
    derivative,
    line,
    locus,
    meet,
    parallel,
    point,
    polyline,
    segment,
    sin,
)

with Construction("Kepler's equation by fixed point and by Newton's method") as solving:
    M, e = any_number(0.35), any_number(0.85, above=0, below=1)
    E = any_number(0.62)
    level = line(point(0, 0), point(1, 0))
    diagonal = line(point(0, 0), point(1, 1))

    P = point(E, M + e * sin(E))
    F = meet(parallel(level, P), diagonal)
    N = meet(parallel(derivative(P, E), P), diagonal)

    solving.claim(
        abs(derivative(F.x, E)) <= e, "A fixed-point step leaves at most e times the error", source="Karsmakers 34"
    )
    solving.claim(N.x == E + (M + e * sin(E) - E) / (1 - e * cos(E)), "Newton's step", source="Karsmakers 35")
    solving.claim(
        derivative(N.x, E) == -e * sin(E) * (M + e * sin(E) - E) / (1 - e * cos(E)) ** 2,
        "At the root Newton's step is stationary, so it converges quadratically",
        source="Karsmakers 35",
    )

    _stairs = [point(E, E), P, F]
    for _ in range(4):
        _stairs.append(point(_stairs[-1].x, M + e * sin(_stairs[-1].x)))
        _stairs.append(meet(parallel(level, _stairs[-1]), diagonal))
    solving.draw(locus(P, E), label=r"$y = M + e\,\sin E$")
    solving.draw(diagonal, color="gray", label="$y = E$")
    solving.draw(polyline(*_stairs), color="blue")
    solving.draw(segment(P, F), color="blue", label="fixed point")
    solving.draw(segment(P, N), color="red", arrow=True, label="Newton")
    solving.frame(x=(0.45, 1.6), y=(0.55, 1.4))
