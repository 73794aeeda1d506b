import itertools
import multiprocessing
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

import geomorbit.check
from geomorbit import ArgumentError, Construction, GeometryError, any_number, any_point, length, midpoint
from geomorbit.loading import Entry
from geomorbit.running import check_entries


def halves():
    with Construction("Halves") as c:
        A, B = any_point(0, 0), any_point(4, 1)
        M = midpoint(A, B)
        c.claim(length(A, M) == length(M, B))
        c.claim(length(A, M) == length(A, B), expect="disproved")
        c.claim(2 * length(A, M) == length(A, B))
    return c


def verdicts(**options):
    return [result.verdict for result in halves().check(**options)]


VERDICTS = ["proved", "disproved", "proved"]


def test_jobs_change_nothing():
    one, three = ([replace(result, seconds=0) for result in halves().check(jobs=jobs)] for jobs in (1, 3))
    assert one == three
    assert [result.verdict for result in one] == VERDICTS


def test_in_a_thread():
    with ThreadPoolExecutor(2) as threads:
        assert list(threads.map(lambda _: verdicts(), range(2))) == [VERDICTS] * 2


def test_in_a_daemonic_process():
    with multiprocessing.get_context("fork").Pool(1) as daemons:
        assert daemons.apply(verdicts) == VERDICTS


def test_a_claim_that_runs_out_of_time_keeps_its_best_verdict(monkeypatch):
    def slow(construction, claim, *, seed, timeout, provisional):
        nothing = geomorbit.check.unchecked(construction, claim, "")
        if claim is construction.claims[2]:
            return replace(nothing, verdict="proved")
        if claim is construction.claims[0]:
            provisional(replace(nothing, verdict="conditional", samples=1000))
        sum(itertools.repeat(0))

    monkeypatch.setattr(geomorbit.check, "check_claim", slow)
    report = halves().check(timeout=1, jobs=2)
    assert [(each.verdict, each.samples) for each in report] == [("conditional", 1000), ("undecided", 0), ("proved", 0)]
    assert report[0].reason == report[1].reason == "the time limit of 1 s ran out"
    assert report[1].statement == "AM = AB"


def test_contradictory_assumptions_are_one_error():
    with Construction() as c:
        t = any_number(2)
        c.assume(t > 1)
        c.assume(t < 0)
        c.claim(t == t)
        c.claim(t > 5)
    with pytest.raises(GeometryError) as caught:
        c.check()
    assert caught.value.file == __file__
    entries = [Entry.of(each, __file__) for each in (c, halves())]
    error, *results = (outcome for _, outcome in check_entries(entries, timeout=60, seed=0, jobs=2))
    assert str(error) == str(caught.value)
    assert [result.verdict for result in results] == VERDICTS


@pytest.mark.parametrize(
    "options", [{"timeout": 0}, {"timeout": float("nan")}, {"jobs": 0}, {"seed": -1}, {"seed": "a"}]
)
def test_bad_options(options):
    with pytest.raises(ArgumentError, match=next(iter(options))):
        halves().check(**options)
