"""Reflections, rotations, translations and dilations of any object."""

from __future__ import annotations

from typing import TypeVar

from geomorbit.geometry.base import Recipe, Thing, expect, fail, refuse_kind
from geomorbit.geometry.lines import Line
from geomorbit.geometry.plane import Similarity, Vec
from geomorbit.geometry.points import Point, Vector
from geomorbit.geometry.quantities import Amount, as_divisor, as_quantity
from geomorbit.scalar.graph import constant

Shape = TypeVar("Shape", bound=Thing)


def reflect(obj: Shape, point_or_line: Point | Line) -> Shape:
    """The mirror image in a line, or the half turn about a point."""
    expect(Thing, "reflect", obj)
    mirror = point_or_line
    if isinstance(mirror, Point):
        similarity = Similarity(mirror.at, mirror.at, ratio=constant(-1))
    elif isinstance(mirror, Line):
        turn = mirror.direction.turned(mirror.direction) / mirror.direction.squared()
        similarity = Similarity(mirror.start, mirror.start, turn, mirrored=True)
    else:
        refuse_kind(mirror, "a point or a line", "reflect")
    return obj._mapped(similarity, Recipe("reflect", (obj, mirror)), ())


def rotate(obj: Shape, center: Point, angle: Amount) -> Shape:
    """The image in a counter-clockwise turn about `center`, in radians. Write `degrees(60)` for an exact angle."""
    expect(Thing, "rotate", obj)
    expect(Point, "rotate", center)
    angle = as_quantity(angle, "rotate")
    similarity = Similarity(center.at, center.at, Vec.at_angle(angle.scalar))
    return obj._mapped(similarity, Recipe("rotate", (obj, center, angle)), ())


def translate(obj: Shape, by: Vector) -> Shape:
    expect(Thing, "translate", obj)
    expect(Vector, "translate", by)
    return obj._mapped(Similarity(by.tail, by.tail + by.components), Recipe("translate", (obj, by)), ())


def dilate(obj: Shape, center: Point, ratio: Amount) -> Shape:
    """The image with every distance from `center` multiplied by `ratio`, on the far side if that is negative."""
    expect(Thing, "dilate", obj)
    expect(Point, "dilate", center)
    ratio = as_quantity(ratio, "dilate")
    if ratio.value == 0 and not isinstance(obj, Point | Vector):
        fail("dilate() would shrink {0} to a point, since the ratio is zero in the figure. Use another ratio.", obj)
    conditions = () if isinstance(obj, Point | Vector) else as_divisor(ratio)
    similarity = Similarity(center.at, center.at, ratio=ratio.scalar)
    return obj._mapped(similarity, Recipe("dilate", (obj, center, ratio)), conditions)
