"""A request that cannot be drawn is an error at the user's line, with the cause."""

import pytest

import geomorbit
from geomorbit import Construction, GeomorbitError, point
from geomorbit.draw import render

START = """from geomorbit import *
with Construction() as c:
    A, B, C = point(0, 0), point(4, 0), point(0, 3)
"""


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        ("c.draw(A, color='bleu')", "color='bleu' is not a colour. Use one of black, blue"),
        ("c.draw(A, color='none')", "is not a colour"),
        ("c.draw(triangle(A, B, C), fill=0.5)", "fill=0.5 is not a colour"),
        ("c.draw(segment(A, B), fill='red')", "segment(A, B) has no inside"),
        ("c.draw(A, width=-1)", "width= is in points"),
        ("c.draw(A, width=float('nan'))", "finite number"),
        ("c.draw(A, dashed=True, dotted=True)", "not both"),
        ("c.draw(length(A, B))", "is a quantity"),
        ("c.draw(A, 'red')", "but got 'red'"),
        ("c.draw(A, label=3)", "text in quotes"),
        ("c.label(angle(A, B, C), 'x')", "angle_mark(A, B, C) for an angle"),
        ("c.label(A, 'x' * 201)", "the limit is 200"),
        (r"c.label(A, '$\theta$')", "Put r before the quotes"),
        (r"c.label(A, r'$\nosuch$')", r"cannot be typeset: Unknown symbol: \nosuch."),
        (r"c.label(A, r'$\input{x}$')", "cannot be typeset"),
        ("c.label(A, '$' + '{' * 90 + 'x' + '}' * 90 + '$')", "cannot be typeset"),
        ("c.view('$x^$')", "cannot be typeset"),
        ("c.view(A)", "text in quotes"),
        ("c.view('near', around=(1, 2))", "view() needs a point"),
        ("c.frame()", "needs objects to show"),
        ("c.frame(x=(3, 1))", "low < high"),
        ("c.frame(x=3)", "x=(low, high)"),
        ("c.frame(A, margin=-1)", "margin="),
        ("c.hide('A')", "but got 'A'"),
        ("c.draw(right_angle_mark(A, B, C))", "∠ABC is 36.9° in the figure"),
        ("c.draw(angle_mark(A, A, C))", "two different points"),
        ("c.draw(angle_mark(A, B, C, arcs=0))", "from 1 to 4"),
        ("c.draw(equal_marks(segment(A, B), segment(A, C)))", "segment(A, C) is 3 long"),
        ("c.draw(equal_marks(A, B))", "needs a segment"),
        ("c.draw(polyline(A))", "at least two points"),
        ("c.save('figure.jpg')", "End it with one of .svg, .pdf"),
        ("c.save(None)", "needs a path"),
        ("c.plot([1, 2])", "one matplotlib Axes"),
    ],
)
def test_the_error_names_the_line_and_the_cause(tmp_path, request_, words):
    file = tmp_path / "figure.py"
    file.write_text(f"{START}    {request_}\n", encoding="utf-8")
    with pytest.raises(GeomorbitError) as caught:
        render(geomorbit.load(file)[0], "svg")
    assert (caught.value.file, caught.value.line) == (str(file), 4)
    assert words in caught.value.message


def test_other_matplotlib_colours_are_accepted():
    c = Construction()
    for color in ("teal", "#336699", (1, 0, 0), "Grey"):
        c.draw(point(0, 0), color=color)
    assert [each.style.color for each in c.drawn] == ["#008080", "#336699", "#ff0000", "#808080"]


def test_a_failed_save_keeps_the_earlier_figure(tmp_path):
    c, path = Construction(), tmp_path / "figure.svg"
    c.save(path)
    before = path.read_bytes()
    c.label(point(0, 0), "$x^$")
    with pytest.raises(GeomorbitError, match="cannot be typeset"):
        c.save(path)
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]


def test_too_many_labels_an_unknown_format_and_foreign_parameters_are_refused():
    c = Construction()
    with pytest.raises(GeomorbitError, match="'gif' is not a format"):
        render(c, "gif")
    with pytest.raises(GeomorbitError, match="0 parameters"):
        render(c, "svg", {3: 1.0})
    c.name({f"P{index}": point(index, 0) for index in range(301)})
    with pytest.raises(GeomorbitError, match="301 labels, and the limit is 300"):
        render(c, "svg")
