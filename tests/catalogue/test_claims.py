"""Every claim of the catalogue gets the verdict that it expects, and none settles for less than a full one."""

import re
from collections import Counter
from pathlib import Path

import pytest
from catalogue_claims import CATALOGUE, FILES, all_claims, constructions_in, is_false_as_drawn, is_unmet_as_drawn

from geomorbit import Result
from geomorbit.loading import Entry
from geomorbit.running import ClaimOf, ClaimPool

CLAIMS = all_claims()
MISPRINTS = [listed for listed in CLAIMS if (listed.claim.source or "").endswith(" as printed")]
COVERED = {
    "Ben-Ari": "5.1 5.2 5.4 5.5 6.1 6.2 6.3 6.4 7.1 7.2 7.3 7.4 7.12 9.4 9.6 9.7 9.9 9.10 9.11 9.12 9.13 "
    "10.1 10.2 10.3 10.4 10.5 10.6 10.7 11.1 11.2 11.3 11.4 11.5 11.6 11.7 11.8 11.9 11.10 11.11 11.12 "
    "A.1 A.2 A.4 A.5 A.6",
    "Karsmakers": "6 20 27 30 32 41 45 58 74 K",
    "Dorazio": "2.6 3.5",
}


@pytest.fixture(scope="module")
def pool():
    tasks = [ClaimOf(Entry.of(listed.construction, listed.file), listed.number) for listed in CLAIMS]
    with ClaimPool(tasks, timeout=60, seed=0, jobs=1) as workers:
        yield workers


@pytest.mark.parametrize("index", range(len(CLAIMS)), ids=map(str, CLAIMS))
def test_claim_gets_its_expected_verdict(pool, index):
    claim = CLAIMS[index].claim
    assert claim.expect in ("proved", "disproved")
    assert not claim.as_drawn
    ((_, result),) = pool.results([index])
    assert isinstance(result, Result), str(result)
    assert result.verdict == claim.expect, str(result)


@pytest.mark.parametrize("file", FILES)
def test_file_holds_one_construction(file):
    assert len(constructions_in(file)) == 1


def test_file_names_are_unique_across_folders():
    assert [name for name, count in Counter(Path(file).name for file in FILES).items() if count > 1] == []


@pytest.mark.parametrize("author", COVERED)
def test_each_numbered_theorem_has_a_claim_to_prove(author):
    sources = {listed.claim.source for listed in CLAIMS if listed.claim.expect == "proved"}
    assert [number for number in COVERED[author].split() if f"{author} {number}" not in sources] == []


def test_a_third_of_the_further_theorems_are_on_each_open_conic():
    counts = Counter(Path(file).parent.name for file in FILES)
    further = counts["classics"] + counts["parabola"] + counts["hyperbola"]
    assert further >= 25
    assert 3 * min(counts["parabola"], counts["hyperbola"]) >= further


def test_manual_lists_every_misprint_and_only_files_that_exist():
    page = (CATALOGUE.parent / "docs" / "catalogue.md").read_text(encoding="utf-8")
    named = set(re.findall(r"\(\.\./constructions/(\S+?\.py)\)", page))
    assert {listed.file for listed in CLAIMS if listed.claim.expect == "disproved"} <= named <= set(FILES)


def test_known_misprints_are_all_there():
    numbers = "9.11", "10.4", "10.6", "10.7", "11.4", "11.5", "11.6", "11.9", "11.11"
    known = {f"Ben-Ari {number} as printed" for number in numbers}
    assert known <= {listed.claim.source for listed in MISPRINTS}


@pytest.mark.parametrize("listed", MISPRINTS, ids=str)
def test_misprint_fails_in_its_own_figure_beside_its_correction(listed):
    assert listed.claim.expect == "disproved"
    assert any(is_false_as_drawn(atom) or is_unmet_as_drawn(atom) for atom in listed.claim.statement.atoms)
    assert any(claim.expect == "proved" for claim in listed.construction.claims)
