"""Conics made in every way, beside their measures worked out in complex numbers."""

import cmath
import math
from dataclasses import dataclass

import pytest

from geomorbit import (
    Construction,
    any_ellipse,
    any_hyperbola,
    any_parabola,
    any_point,
    circle,
    circumcircle,
    conic,
    conic_through,
    ellipse,
    hyperbola,
    line,
    parabola,
)
from geomorbit.check import check_claim


def z(P):
    return complex(*P.value)


def xy(place):
    return place.real, place.imag


def free(place):
    return any_point(place.real, place.imag)


def corners():
    return any_point(0, 0), any_point(4, 0.3), any_point(1.2, 3)


def close(value, size=1.0, within=1e-9):
    return pytest.approx(value, rel=0, abs=within * size)


def heading(straight):
    direction = complex(*straight.direction.value)
    return direction / abs(direction)


def assert_line(straight, through, direction, size=1.0):
    assert (heading(straight) / (direction / abs(direction))).imag == close(0)
    assert ((through - complex(*straight.start.value)) / heading(straight)).imag == close(0, size)


def verdict(statement, *assumptions):
    c = Construction()
    for assumption in assumptions:
        c.assume(assumption)
    return check_claim(c, c.claim(statement), timeout=10).verdict


@dataclass(frozen=True)
class Model:
    """The conic with a = 5 and b = 3, the circle of radius 5, or y² = 8x, scaled, turned and moved."""

    kind: str
    maker: str
    origin: complex = 0j
    tilt: float = 0.0
    size: float = 1.0

    def __str__(self):
        return f"{self.kind}-{self.maker}-{self.tilt:.2f}-{self.size:g}"

    @property
    def c(self):
        return {"circle": 0, "ellipse": 4, "hyperbola": math.sqrt(34), "parabola": 2}[self.kind]

    def vector(self, local):
        return local * cmath.rect(self.size, self.tilt)

    def place(self, local):
        return self.origin * self.size + self.vector(local)

    def local(self, t):
        """A hyperbola's left branch has the parameters above 5."""
        if self.kind == "hyperbola":
            return complex(5 * math.cosh(t), 3 * math.sinh(t)) if t < 5 else -self.local(t - 10)
        if self.kind == "parabola":
            return complex(2 * t * t, 4 * t)
        return complex(5 * math.cos(t), (5 if self.kind == "circle" else 3) * math.sin(t))

    def at(self, t):
        return self.place(self.local(t))

    def slope(self, t):
        x, y = xy(self.local(t))
        slopes = {"circle": (-y, x), "ellipse": (-y / 9, x / 25), "hyperbola": (y / 9, x / 25), "parabola": (y, 4)}
        return self.vector(complex(*slopes[self.kind]))

    def make(self):
        kind, size, c = self.kind, self.size, self.c
        if self.maker == "points":
            five = [free(self.at(t)) for t in (-1.1, -0.4, 0.2, 0.8, 1.3)]
            return circumcircle(*five[::2]) if kind == "circle" else conic_through(*five)
        if kind == "circle":
            center = free(self.place(0))
            return circle(center, radius=5 * size) if self.maker == "free" else circle(center, free(self.at(1)))
        if self.maker == "free":
            if kind == "parabola":
                return any_parabola(2 * size, xy(self.place(0)), self.tilt)
            return (any_ellipse if kind == "ellipse" else any_hyperbola)(
                5 * size, 3 * size, xy(self.place(0)), self.tilt
            )
        focus = free(self.place(c))
        if self.maker == "foci":
            return (ellipse if kind == "ellipse" else hyperbola)(focus, free(self.place(-c)), through=free(self.at(1)))
        x = -2 if kind == "parabola" else 25 / c
        directrix = line(free(self.place(x - 1j)), free(self.place(x + 2j)))
        return parabola(focus, directrix) if kind == "parabola" else conic(focus, directrix, c / 5)


MAKERS = {
    "circle": ("free", "through", "points"),
    "ellipse": ("free", "foci", "directrix", "points"),
    "hyperbola": ("free", "foci", "directrix", "points"),
    "parabola": ("free", "directrix", "points"),
}
POSES = [(0j, 0, 1), (3 - 2j, math.pi / 2, 1), (-7 + 1j, -1.1, 1e-9), (2 + 9j, 0.6, 1e9)]


def each_conic(*kinds):
    models = [Model(kind, maker, *pose) for kind in kinds or MAKERS for maker in MAKERS[kind] for pose in POSES]
    return pytest.mark.parametrize("model", models, ids=str)
