"""The committed figures are those of today's catalogue, by their scene digests and not by matplotlib's bytes."""

import cmath
import math
import operator
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from commands import FALSE, TRUE, run, source, write

from geomorbit import Construction, angle_mark, circle, load, point, rotate
from geomorbit.cli.build import output_names
from geomorbit.draw import render, scene_digest
from geomorbit.draw.compose import build_scene
from geomorbit.loading import read_inputs
from geomorbit.loading.search import find_files
from geomorbit.scalar.arrays import evaluate

ROOT = Path(__file__).parents[1]
RELATIONS = {"==": operator.eq, "!=": operator.ne, ">": operator.gt, ">=": operator.ge}


def reraise(error):
    raise error


def wanted_figures(sources):
    """For each SVG's name, its construction, and the claim that it refutes if it is a counterexample."""
    files = find_files([str(sources)], reraise)
    entries = read_inputs(files, reraise)
    names, wanted = output_names(files, entries), {}
    for entry in entries:
        construction = entry.build()
        wanted[f"{names.of(entry)}.svg"] = construction, None
        for number, claim in enumerate(construction.claims):
            if claim.expect == "disproved":
                wanted[f"{names.counterexample(entry, number)}.svg"] = construction, claim
    return wanted


def holds(atom, values):
    left, right = map(float, evaluate([atom.left, atom.right], values))
    equal = math.isclose(left, right, rel_tol=1e-12, abs_tol=1e-14)
    return RELATIONS[atom.relation](0 if equal else left - right, 0)


def is_fresh(path, construction, claim):
    """Another machine may find another counterexample, so one is redrawn where its own file says that it is."""
    root = ElementTree.parse(path).getroot()
    if claim is None:
        return root.get("data-scene-digest") == scene_digest(construction)
    stored = {int(place): float(value) for place, value in re.findall(r"(\d+):(\S+)", root.get("data-parameters", ""))}
    params = construction.parameters()
    if any(place >= len(params) for place in stored):
        return False
    values = {params[place]: value for place, value in stored.items()}
    refutes = not all(holds(atom, values) for atom in claim.statement.atoms)
    return refutes and root.get("data-scene-digest") == build_scene(construction, stored).digest


def faults(sources, figures):
    wanted = wanted_figures(sources)
    stored = {path.relative_to(figures).as_posix(): path for path in figures.rglob("*.svg")}
    return {
        name: "missing" if name not in stored else "orphaned" if name not in wanted else "stale"
        for name in sorted(wanted | stored)
        if not (name in stored and name in wanted and is_fresh(stored[name], *wanted[name]))
    }


def test_the_committed_figures_are_fresh():
    found = faults(ROOT / "constructions", ROOT / "figures")
    assert not found, f"Run make figures, and delete any orphans: {found}"


def test_each_kind_of_fault_is_noticed_and_other_bytes_are_not(tmp_path):
    book, out = tmp_path / "book", tmp_path / "out"
    misprint = source(f"{FALSE}, expect='disproved'")
    write(book, {"same.py": source(TRUE), "gone.py": source(TRUE), "sub/misprint.py": misprint})
    assert run(tmp_path, "build", "book", "-o", "out").returncode == 0
    (out / "same.svg").write_bytes((out / "same.svg").read_bytes().replace(b"<path ", b"<path  "))
    assert faults(book, out) == {}

    (book / "gone.py").rename(book / "new.py")
    write(book, {"sub/misprint.py": misprint + '    c.label(M, "middle")\n'})
    assert faults(book, out) == {
        "gone.svg": "orphaned",
        "new.svg": "missing",
        "sub/misprint.svg": "stale",
        "sub/misprint-counterexample.svg": "stale",
    }


@pytest.mark.parametrize(("x", "found"), [(7.25, {}), (9.5, {}), (4.5, {"far-counterexample.svg": "stale"})])
def test_any_counterexample_will_do_while_it_breaks_the_claim(tmp_path, x, found):
    write(tmp_path, {"far.py": source("length(A, B) < 6, expect='disproved'")})
    (construction,) = load(tmp_path / "far.py")
    place = [param.value for param in construction.parameters()].index(4)
    (tmp_path / "far.svg").write_bytes(render(construction, "svg"))
    (tmp_path / "far-counterexample.svg").write_bytes(render(construction, "svg", {place: x}))
    assert faults(tmp_path, tmp_path) == found


def test_the_digest_survives_last_digits_where_a_figure_has_ties():
    def digest(seed):
        jitter = random.Random(seed)

        def near(z):
            return point(*(part * (1 + jitter.uniform(-1e-15, 1e-15)) for part in (z.real, z.imag)))

        with Construction("Ties") as c:
            O = near(1 + 1j)
            arms = [near(1 + 1j + cmath.rect(size, 0.7 * turn)) for turn, size in enumerate([0.3, 2, 2, 0.3, 2, 2])]
            c.draw(angle_mark(arms[turn], O, arms[turn + 1]) for turn in range(5))
            c.draw(circle(O, through=rotate(arms[1], O, 1)), fill="blue")
            c.frame(x=(0, 4), y=(-2, 4))
        return scene_digest(c)

    assert len({digest(seed) for seed in range(12)}) == 1
