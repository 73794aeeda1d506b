"""The two definitions of conjugate diameters agree, and conjugacy is mutual (Ben-Ari, Definition 9.9)."""

from geomorbit import (
    Construction,
    any_ellipse,
    equal_marks,
    intersections,
    is_parallel,
    length,
    line,
    meet,
    parallel,
    point_on,
    segment,
    tangent,
)

with Construction("Conjugate diameters bisect each other's chords") as c:
    curve = any_ellipse(a=5, b=3.2)
    O = curve.center
    P = point_on(curve, near=(3.8, 2.1))
    G = meet(line(P, O), curve, other_than=P)
    touching = tangent(curve, P)
    D, K = intersections(parallel(touching, O), curve)

    # From any point of the ellipse, one chord parallel to each diameter.
    D_ = point_on(curve, near=(0, 3.2))
    K_ = meet(parallel(touching, D_), curve, other_than=D_)
    G_ = meet(parallel(line(P, G), D_), curve, other_than=D_)
    V, W = meet(line(D_, K_), line(P, G)), meet(line(D_, G_), line(D, K))

    c.claim(length(D_, V) == length(V, K_), name="PG bisects the chords parallel to DK", source="Ben-Ari 9.9")
    c.claim(length(D_, W) == length(W, G_), name="DK bisects the chords parallel to PG", source="Ben-Ari 9.9")
    c.claim(is_parallel(tangent(curve, D), line(P, G)), name="Conjugacy is mutual", source="Ben-Ari 9.9")

    c.draw(curve)
    c.draw(segment(P, G), segment(D_, G_), color="blue")
    c.draw(segment(D, K), segment(D_, K_), color="red")
    c.draw(touching, color="red", dashed=True)
    c.draw(tangent(curve, D), color="blue", dashed=True)
    c.draw(equal_marks(segment(D_, V), segment(V, K_)), equal_marks(segment(D_, W), segment(W, G_), ticks=2))
