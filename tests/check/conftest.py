import pytest

import geomorbit

SETTINGS = {
    "numbers": """
x, y = any_number(0.7), any_number(-1.3)
p, q = any_number(2, above=0), any_number(0.5, above=0)
t = any_number(0.4, above=0, below=1)
""",
    "triangle": """
A, B, C = any_point(0.8, 3), any_point(-2, 0), any_point(2.5, 0.1)
a, b, c = length(B, C), length(C, A), length(A, B)
M, F = midpoint(B, C), foot(A, line(B, C))
O, G, H, I = circumcenter(A, B, C), centroid(A, B, C), orthocenter(A, B, C), incenter(A, B, C)
R, r = length(O, A), distance(I, line(B, C))
X = point_on(line(B, C), near=(1.5, 0))
Y = point_on(segment(B, C), near=(-1, 0))
""",
    "circle": """
O, A = any_point(0, 0), any_point(3, 0.2)
ring = circle(O, through=A)
B, C, D = (point_on(ring, near=place) for place in ((0.5, 3), (-2.5, 1), (-1, -3)))
""",
    "ellipse": """
curve = any_ellipse(a=5, b=3)
a, b, C, (S, H) = curve.a, curve.b, curve.center, curve.foci
P, Q = point_on(curve, near=(3, 2)), point_on(curve, near=(-1, 3))
""",
    "hyperbola": """
curve = any_hyperbola(a=2, b=1.5)
a, b, C, (S, H) = curve.a, curve.b, curve.center, curve.foci
P, Q = point_on(curve, near=(3, 1.7)), point_on(curve, near=(2.5, -1))
""",
    "parabola": """
curve = any_parabola(1)
S, A = curve.focus, curve.vertex
P, Q = point_on(curve, near=(2, 3)), point_on(curve, near=(1, -2))
""",
}


@pytest.fixture
def judge():
    """Check one statement, written as text, in one of the settings above, after any further steps."""

    def judged(setting, statement, assume=None, steps="", **options):
        scope = {name: getattr(geomorbit, name) for name in geomorbit.__all__}
        scope["figure"] = figure = geomorbit.Construction()
        exec(SETTINGS[setting] + steps, scope)
        figure.name({name: x for name, x in scope.items() if isinstance(x, geomorbit.Point | geomorbit.Conic)})
        figure.name({name: x for name, x in scope.items() if isinstance(x, geomorbit.Quantity) and x.params})
        if assume:
            figure.assume(eval(assume, scope))
        figure.claim(eval(statement, scope), **options)
        (result,) = figure.check(timeout=120)
        return result

    return judged
