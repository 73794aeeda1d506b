"""What a book would call an object that has no name, by the form of its recipe."""

from __future__ import annotations

# The words in square brackets are left out when the construction has only one conic.
PHRASES = {
    "midpoint": "the midpoint of {0:pair}",
    "foot": "the foot of {0} on {1}",
    "meet": "the meet of {0} and {1}",
    "reflect": "the reflection of {0} in {1}",
    "rotate": "{0} turned by {2} about {1}",
    "centroid": "the centroid of {0:run}",
    "circumcenter": "the circumcentre of {0:run}",
    "orthocenter": "the orthocentre of {0:run}",
    "incenter": "the incentre of {0:run}",
    "excenter": "the excentre of {0:run} opposite {0}",
    "parallel": "the parallel to {0} through {1}",
    "perpendicular": "the perpendicular to {0} through {1}",
    "perpendicular_bisector": "the perpendicular bisector of {0:pair}",
    "bisector": "the bisector of ∠{0:run}",
    "external_bisector": "the external bisector of ∠{0:run}",
    "tangent": "the tangent[ to {0}] at {1}",
    "normal": "the normal[ to {0}] at {1}",
    "polar": "the polar of {1}[ in {0}]",
    "tangents({0}, {1})[0]": "the first tangent from {1}[ to {0}]",
    "tangents({0}, {1})[1]": "the second tangent from {1}[ to {0}]",
    "conjugate_diameter": "the diameter[ of {0}] conjugate to that through {1}",
    "circumcircle": "the circle {0:run}",
    "incircle": "the incircle of {0:run}",
    "excircle": "the excircle of {0:run} opposite {0}",
    "ellipse": "the ellipse through {2} with foci {0} and {1}",
    "hyperbola": "the hyperbola through {2} with foci {0} and {1}",
    "parabola": "the parabola of {0} and {1}",
    "conic": "the conic of {0} and {1} with eccentricity {2}",
    "conic_through": "the conic {0:run}",
    "arc": "the arc {1:run}[ of {0}]",
    "{0}.center": "the centre[ of {0}]",
    "{0}.focus": "the focus[ of {0}]",
    "{0}.vertex": "the vertex[ of {0}]",
    "{0}.axis": "the axis[ of {0}]",
    "{0}.directrix": "the directrix[ of {0}]",
    "{0}.point_at({1})": "the point[ of {0}] at eccentric anomaly {1}",
}
_PAIRS = {
    "foci": "focus[ of {0}]",
    "vertices": "vertex[ of {0}]",
    "covertices": "covertex[ of {0}]",
    "directrices": "directrix[ of {0}]",
    "asymptotes": "asymptote[ of {0}]",
    "ends": "end of {0}",
}
PHRASES |= {
    f"{{0}}.{pair}[{index}]": f"the {which} {words}"
    for pair, words in _PAIRS.items()
    for index, which in enumerate(("first", "second"))
}
CIRCLE_THROUGH = "the circle about {0} through {1}"
CIRCLE_OF_RADIUS = "the circle about {0} of radius {1}"

# Plain text and TeX for measures of points that all have letters.
LETTERED = {
    "signed_ratio": ("signed({0}{1}/{1}{2})", r"\frac{\overline{{0}{1}}}{\overline{{1}{2}}}"),
    "signed_area": ("signed area({0:run})", r"\mathrm{signed\ area}({0:run})"),
    "vector({0}, {1})": ("vector({0:run})", r"\overrightarrow{{0:run}}"),
}
