"""Two conics about one focus, as two orbits are. Their meets lie on two known lines, and so need no quartic."""

from __future__ import annotations

from geomorbit.geometry.base import PARALLEL, Atom, Condition
from geomorbit.geometry.circles import Circle
from geomorbit.geometry.conics import Conic
from geomorbit.geometry.focal_conics import FocalConic
from geomorbit.geometry.plane import Vec
from geomorbit.scalar.graph import Scalar, sqrt


def common_chords(u: Conic, v: Conic) -> list[tuple[Vec, Vec, Condition]] | None:
    """Each line as a point, a direction and what it needs. None unless the conics were made with one focus.

    On each conic the distance from the focus is the size of a linear function, so at a meet the two are equal or
    opposite.
    """
    focus = next((S for S in _foci(u) for H in _foci(v) if S.x is H.x and S.y is H.y), None)
    if focus is None:
        return None
    (p, slope), (q, other) = _focal_distance(u, focus), _focal_distance(v, focus)
    chords = []
    for level, normal in ((p - q, slope - other), (p + q, slope + other)):
        if normal.size > PARALLEL * (slope.size + other.size):
            span = normal.squared()
            unlike = Condition(Atom("!=", span), "{0} and {1} differ in eccentricity or axis", (u, v))
            chords.append((focus - normal * (level / span), normal.left(), unlike))
        elif not abs(level.value) > PARALLEL * p.value:
            # One curve twice, which the general method reports.
            return None
    return chords


def _foci(conic: Conic) -> list[Vec]:
    """Those that another conic could have been made from."""
    found = [S.at for S in vars(conic).get("foci", ())]
    if isinstance(conic, FocalConic):
        found.append(conic.pole)
    return [conic.middle] if isinstance(conic, Circle) else found


def _focal_distance(conic: Conic, focus: Vec) -> tuple[Scalar, Vec]:
    """p > 0 and n such that the conic's equation is a multiple of |X|² - (p + n·X)², where X runs from the focus."""
    level, gradient = conic.form.at(focus), conic.form.gradient(focus)
    xx, _, yy = conic.form.entries
    multiple = (xx + yy - gradient.squared() / level) / 2
    p = sqrt(-level / multiple)
    return p, gradient * (p / level)
