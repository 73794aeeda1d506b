"""Random constructions for property tests, built from a seeded `random.Random`."""

import math

import geomorbit as g


class Figure:
    """A few free objects, and points made from them at random."""

    def __init__(self, rng, steps):
        self.rng, self.conic, self.on_conic = rng, None, []
        if rng.random() < 0.5:
            self.points = [g.any_point(*self.place()) for _ in range(3)]
        else:
            make = rng.choice(
                [lambda: g.any_ellipse(4, 2.5, tilt=0.3), lambda: g.any_hyperbola(2, 1.5), g.any_parabola]
            )
            self.conic = make()
            self.on_conic = [g.point_on(self.conic, near=self.place()) for _ in range(2)]
            self.points = [*self.on_conic, self.conic.focus if self.conic.kind == "parabola" else self.conic.foci[1]]
        if rng.random() < 0.15:
            self.points.append(g.point(1, 2))
        for _ in range(steps):
            self.points.append(self.attempt(self.new_point))

    def place(self):
        return round(self.rng.uniform(-4, 4), 2), round(self.rng.uniform(-4, 4), 2)

    def some(self, count):
        return self.rng.sample(self.points, count)

    def attempt(self, make):
        """Random steps are often degenerate as drawn."""
        for _ in range(200):
            try:
                return make()
            except g.GeometryError:
                continue
        raise AssertionError("no step could be made")

    def new_point(self):
        A, B, C = self.some(3)
        steps = [
            lambda: g.midpoint(A, B),
            lambda: g.reflect(A, g.line(B, C)),
            lambda: g.foot(A, g.line(B, C)),
            lambda: g.point_on(g.line(A, B), near=self.place()),
            lambda: g.point_on(g.segment(A, B), near=g.midpoint(A, B)),
            lambda: g.point_on(g.circle(A, through=B), near=self.place()),
            lambda: g.meet(g.parallel(g.line(A, B), C), g.perpendicular(g.line(A, C), B)),
            lambda: g.meet(g.line(A, B), g.circle(C, through=A), other_than=A),
            lambda: g.meet(g.ray(A, B), g.circle(A, through=C)),
            lambda: g.rotate(A, B, g.degrees(60)),
        ]
        if self.conic is not None:
            steps += [
                lambda: g.foot(A, g.tangent(self.conic, self.on_conic[0])),
                lambda: g.meet(*(g.tangent(self.conic, P) for P in self.on_conic)),
            ]
        made = self.rng.choice(steps)()
        if any(math.dist(made.value, P.value) < 1e-3 for P in self.points) or max(map(abs, made.value)) > 100:
            raise g.GeometryError("not in general position")
        return made

    def quantity(self):
        A, B, C = self.some(3)
        return self.rng.choice(
            [
                lambda: g.length(A, B),
                lambda: g.length(A, B) + g.length(B, C),
                lambda: g.length(A, B) - g.length(B, C),
                lambda: g.distance(A, g.line(B, C)),
                lambda: g.area(A, B, C),
                lambda: g.angle(A, B, C),
                lambda: g.length(A, B) / g.length(A, C),
            ]
        )()

    def identity(self):
        """The two sides of a theorem, applied to random points of the figure."""
        A, B, C = self.some(3)
        a, b, c = g.length(B, C), g.length(C, A), g.length(A, B)
        return self.rng.choice(
            [
                lambda: (2 * g.area(A, B, C) + a, a * g.distance(A, g.line(B, C)) + a),
                lambda: (2 * (b**2 + c**2), a**2 + 4 * g.length(A, g.midpoint(B, C)) ** 2),
                lambda: (g.length(g.midpoint(A, B), g.midpoint(A, C)), a / 2),
                lambda: (g.angle(A, B, C) + g.angle(B, C, A) + g.angle(C, A, B), g.pi),
                lambda: (a**2, b**2 + c**2 - 2 * b * c * g.cos(g.angle(B, A, C))),
            ]
        )()

    def statement(self):
        """A statement that may be true, false, or true only in part. It is turned so as to hold as drawn if it can."""
        A, B, C = self.some(3)
        D = self.rng.choice(self.points)
        left, right = self.rng.choice(
            [
                self.identity,
                lambda: (self.quantity(), self.quantity()),
                lambda: (g.length(A, B) + g.length(B, C), g.length(A, C)),
                lambda: (g.length(A, B), g.distance(A, g.line(B, C))),
                lambda: (g.area(A, B, D) + g.area(B, C, D), g.area(A, B, C) + g.area(A, C, D)),
                lambda: (g.angle(A, B, D) + g.angle(D, B, C), g.angle(A, B, C)),
                lambda: (g.angle(A, B, C) + g.angle(B, C, A), g.pi),
            ]
        )()
        if abs(left.value - right.value) < 1e-9 and self.rng.random() < 0.7:
            return left == right
        larger, smaller = (left, right) if left.value >= right.value else (right, left)
        return larger >= smaller if self.rng.random() < 0.6 else larger > smaller
