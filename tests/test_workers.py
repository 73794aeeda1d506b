import itertools
import os
import signal
import sys
import time

import psutil
import pytest
from commands import is_gone, wait_for

from geomorbit import GeometryError, GeomorbitError, InternalError
from geomorbit.workers import Pool, Stopped


def outcomes(*tasks, jobs=1, timeout=60):
    with Pool(lambda task, provisional: task(provisional), tasks, jobs=jobs, timeout=timeout) as pool:
        return list(pool.run())


def pid(provisional):
    return os.getpid()


def test_workers_last_and_then_go():
    pids = set(outcomes(*[pid] * 200, jobs=2))
    assert len(pids) == 2
    assert os.getpid() not in pids
    assert not any(map(psutil.pid_exists, pids))


def test_outcomes_keep_their_order_when_a_later_task_ends_first(tmp_path):
    def first(provisional):
        return wait_for((tmp_path / "done").exists) and "first"

    big = bytes(range(256)) * 4000
    assert outcomes(first, lambda _: big, lambda _: (tmp_path / "done").touch(), jobs=2) == ["first", big, None]


def test_the_time_limit_holds_inside_c_and_keeps_the_provisional_value():
    def stuck(provisional):
        provisional("early")
        provisional("best")
        sum(itertools.repeat(0))

    stopped, after = outcomes(stuck, lambda _: "next", timeout=1)
    assert (stopped.reason, stopped.provisional, after) == ("the time limit of 1 s ran out", "best", "next")


@pytest.mark.parametrize(
    ("death", "words"),
    [
        (lambda _: os.kill(os.getpid(), signal.SIGKILL), "killed by signal 9"),
        (lambda _: os.abort(), "aborted"),
        (lambda _: sys.exit(0), "ended early"),
    ],
)
def test_a_death_costs_one_task(death, words):
    before, dead, after = outcomes(lambda provisional: provisional("old") or 1, death, lambda _: 3)
    assert (before, dead.provisional, after) == (1, None, 3)
    assert words in dead.reason


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits memory")
def test_the_memory_limit_holds_in_python_and_in_flint(monkeypatch, capfd):
    import flint

    monkeypatch.setenv("GEOMORBIT_MEMORY_MB", "200")
    python, c, small = outcomes(
        lambda _: len(bytearray(2**29)), lambda _: flint.fmpz_mat(10**4, 10**4).nrows(), lambda _: len(bytearray(2**20))
    )
    assert "200 MB" in python.reason
    assert "200 MB" in c.reason
    assert small == 2**20
    assert capfd.readouterr().out == ""


def test_a_bad_memory_setting(monkeypatch):
    monkeypatch.setenv("GEOMORBIT_MEMORY_MB", "4G")
    with pytest.raises(GeomorbitError, match="whole number of megabytes"):
        outcomes(pid)


def test_an_idle_worker_that_dies_costs_nothing():
    with Pool(lambda task, provisional: os.getpid(), [0], jobs=1, timeout=60) as pool:
        (first,) = pool.run()
        os.kill(first, signal.SIGKILL)
        wait_for(lambda: is_gone(first))
        (second,) = pool.run()
    assert not isinstance(second, Stopped)
    assert second != first


def test_leaving_early_ends_the_busy_workers():
    before = psutil.Process().children()
    with Pool(lambda seconds, provisional: time.sleep(seconds), [0, 100, 100], jobs=2, timeout=200) as pool:
        next(running := pool.run())
        assert len(psutil.Process().children()) == len(before) + 2
    running.close()
    assert psutil.Process().children() == before


@pytest.mark.parametrize("can_fork", [True, False])
def test_errors_come_back_as_values(monkeypatch, can_fork):
    def refuses(provisional):
        raise GeometryError("no figure", "a.py", 3)

    if not can_fork:
        monkeypatch.delattr(os, "fork")
    refused, fault, where = outcomes(refuses, lambda _: {}["key"], pid)
    assert (type(refused), str(refused)) == (GeometryError, "a.py:3: no figure")
    assert isinstance(fault, InternalError)
    assert "KeyError" in fault.message
    assert (where != os.getpid()) == can_fork
