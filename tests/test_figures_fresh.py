"""The committed figures are those of today's catalogue, by their scene digests and not by matplotlib's bytes."""

import re
from pathlib import Path

from commands import FALSE, TRUE, run, source, write

from geomorbit.check import check_claim
from geomorbit.cli.build import output_names
from geomorbit.draw import scene_digest
from geomorbit.draw.compose import build_scene
from geomorbit.loading import read_inputs
from geomorbit.loading.search import find_files

ROOT = Path(__file__).parents[1]


def reraise(error):
    raise error


def wanted_digests(sources):
    files = find_files([str(sources)], reraise)
    entries = read_inputs(files, reraise)
    names, digests = output_names(files, entries), {}
    for entry in entries:
        construction = entry.build()
        digests[f"{names.of(entry)}.svg"] = scene_digest(construction)
        for number, claim in enumerate(construction.claims):
            if claim.expect == "disproved" and (example := check_claim(construction, claim).counterexample):
                digest = build_scene(construction, example.parameters).digest
                digests[f"{names.counterexample(entry, number)}.svg"] = digest
    return digests


def faults(sources, figures):
    wanted = wanted_digests(sources)
    stored = {
        path.relative_to(figures).as_posix(): re.findall(r'data-scene-digest="(\w+)"', path.read_text(encoding="utf-8"))
        for path in figures.rglob("*.svg")
    }
    return {
        name: "missing" if name not in stored else "orphaned" if name not in wanted else "stale"
        for name in sorted(wanted | stored)
        if stored.get(name) != [wanted.get(name)]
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
