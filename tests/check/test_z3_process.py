"""z3 answers from a process of its own, and a question that runs out of time costs nothing else."""

import os
import random
import time
from fractions import Fraction

import psutil
import pytest
import z3

from geomorbit.check.z3_process import Question, ask

HALF = Question("(declare-const x Real)(assert (= (* 2 x) 1))", ["x"])


def hard():
    rng, names = random.Random(0), [f"x{i}" for i in range(9)]

    def polynomial():
        return " ".join(f"(* {rng.randint(1, 99)} {' '.join(rng.choices(names, k=5))})" for _ in range(12))

    declared = "".join(f"(declare-const {name} Real)" for name in names)
    return Question(declared + "".join(f"(assert (= (+ {polynomial()}) (+ 1 {polynomial()})))" for _ in names), [])


def test_replies_carry_exact_numbers():
    assert ask(HALF, 60) == ("sat", [Fraction(1, 2)])
    assert ask(Question("(declare-const x Real)(assert (< (* x x) 0))", ["x"]), 60).status == "unsat"
    (root,) = ask(Question("(declare-const x Real)(assert (= (* x x) 2))(assert (> x 0))", ["x"]), 60).numbers
    assert (root.polynomial, root.rank) == ([-2, 0, 1], 2)
    assert float(root.near) == pytest.approx(2**0.5)


def test_questions_out_of_time_leave_no_process_or_pipe_behind():
    me = psutil.Process()
    assert ask(HALF, 60).status == "sat"
    before = len(me.children()), me.num_fds()
    assert {ask(hard(), 0.001 * n).status for n in range(12)} == {"unknown"}
    assert ask(HALF, 60).status == "sat"
    assert len(me.children()) <= before[0]
    assert me.num_fds() <= before[1]


def test_a_forked_worker_does_not_use_its_parents_process():
    assert ask(HALF, 60).status == "sat"
    if (pid := os.fork()) == 0:
        os._exit(ask(hard(), 0.01).status != "unknown")
    assert os.waitpid(pid, 0)[1] == 0
    assert ask(HALF, 60).status == "sat"


def test_without_fork_z3_runs_here(monkeypatch):
    monkeypatch.delattr(os, "fork")
    assert ask(HALF, 60) == ("sat", [Fraction(1, 2)])


def test_starting_z3_is_not_charged_to_the_first_question(monkeypatch, judge):
    loaded, tactic = [], z3.With

    def slow_at_first(*args, **options):
        if not loaded:
            loaded.append(time.sleep(0.5))
        return tactic(*args, **options)

    monkeypatch.setattr(z3, "With", slow_at_first)
    result = judge("triangle", "length(B, X) + length(X, C) == a")
    assert result.conditions == ("only when X is between B and C",)
