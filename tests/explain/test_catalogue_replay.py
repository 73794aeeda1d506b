"""Every equation of the catalogue, checked again by a script that cannot import geomorbit."""

import re
from pathlib import Path

import pytest

from geomorbit.explain import assemble, explain_claims
from geomorbit.loading import read_input
from geomorbit.loading.search import find_files
from geomorbit.running import claims_of

CATALOGUE = Path(__file__).parents[2] / "constructions"
FILES = find_files([str(CATALOGUE)], lambda error: pytest.fail(str(error)))


def explained(file, form):
    outcomes = list(explain_claims(claims_of(read_input(file)), form, timeout=300, seed=0, jobs=1))
    assert not [str(outcome) for _, outcome in outcomes if isinstance(outcome, Exception)]
    return outcomes


@pytest.mark.parametrize("file", FILES, ids=lambda file: Path(file.path).relative_to(CATALOGUE).as_posix())
def test_each_proved_equation_is_replayed(file, replay_quickly):
    outcomes = explained(file, "script")
    exit_status, output = replay_quickly("".join(assemble(outcomes, "script")))
    reports = re.findall(r"(?s)(.*?)  => ([^\n]*)\n", output)
    assert exit_status == (0 if all(status == "checked" for _, status in reports) else 3), output
    for ((entry, number), explanation), (report, status) in zip(outcomes, reports, strict=True):
        relations = {atom.relation for atom in entry.build().claims[number].statement.atoms}
        if explanation.result.verdict not in ("proved", "conditional") or "==" not in relations:
            assert status == "not replayed", report
            continue
        assert status in ("checked", "partly checked"), report
        # All that may be left out is made of signs, or is calculus.
        for part in re.findall(r"not replayed: (.*)", report):
            assert re.match("the (inequalities|derivative|integral|curved area) |.*that z3 settled", part), report


@pytest.mark.parametrize("file", FILES[::4], ids=lambda file: Path(file.path).relative_to(CATALOGUE).as_posix())
def test_each_proof_is_told(file):
    for _, (result, text) in explained(file, "text"):
        assert ("\n  Conclusion\n" in text) == (result.verdict in ("proved", "conditional"))
