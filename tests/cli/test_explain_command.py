import sys

import pytest
from commands import FALSE, PROBLEMS, STUCK, TRUE, run, source, write


def test_each_claim_is_explained_and_the_status_is_that_of_check(command, tmp_path):
    write(tmp_path, {"true.py": source(TRUE), "mixed.py": source(TRUE, FALSE)})
    ran = command("explain", "true.py")
    assert (ran.status, ran.err) == (0, "")
    assert ran.out.startswith("Halves  (true.py:3)\n\nClaim 1: AM = MB\n  Proved\n") and "M = (s/2, 0)" in ran.out
    ran = command("explain", "mixed.py")
    assert ran.status == 1 and "Claim 2: AM = AB\n  Disproved\n    FAILED: expected proved, at mixed.py:7" in ran.out
    assert command("explain", "mixed.py", "--claim", "1").status == 0


def test_a_jgex_problem_is_chosen_by_name_or_place(command, tmp_path):
    write(tmp_path, {"problems.txt": PROBLEMS})
    named = command("explain", "problems.txt", "--claim", "sets/b/altitudes.gex")
    assert named == command("explain", "problems.txt", "--claim", "2")
    assert named.status == 0 and named.out.count("Goal: ") == 1 and "CH ⟂ AB" in named.out


def test_an_unknown_claim_lists_the_known_ones(command, tmp_path):
    write(tmp_path, {"a.py": source(TRUE, f"{TRUE}, name='halves'")})
    ran = command("explain", "a.py", "--claim", "3", "--script", "out.py")
    assert (ran.status, ran.out) == (2, "") and "  1: AM = MB\n  2: halves" in ran.err
    assert not (tmp_path / "out.py").exists()


def test_a_broken_file_is_reported_and_the_rest_explained(command, tmp_path):
    write(
        tmp_path,
        {"a.py": "import geomorbit\n1 / 0\n", "b.py": source(TRUE), "c.txt": "bad\na = nonsense a ? coll a a a\n"},
    )
    ran = command("explain", "a.py", "c.txt", "b.py", "--latex")
    assert ran.status == 2 and "a.py:2: ZeroDivisionError" in ran.err and "c.txt:2: " in ran.err
    assert ran.out.startswith(r"\documentclass") and ran.out.count(r"\subsection*") == 1


def test_one_script_holds_every_file_and_replaces_only_a_script(command, tmp_path):
    write(tmp_path, {"a.py": source(TRUE), "problems.txt": PROBLEMS})
    for _ in range(2):
        assert command("explain", "a.py", "problems.txt", "--script", "out/replay.py") == (0, "out/replay.py\n", "")
    script = (tmp_path / "out/replay.py").read_text(encoding="utf-8")
    assert script.count("CLAIMS.append(") == 3
    ran = command("explain", "problems.txt", "--script", "a.py")
    assert ran.status == 2 and "a.py: this file is not a replay script" in ran.err
    assert (tmp_path / "a.py").read_text() == source(TRUE)
    assert command("explain", "absent.py", "--script", "out/replay.py").status == 2
    assert (tmp_path / "out/replay.py").read_text(encoding="utf-8") == script


def test_latex_and_script_exclude_each_other(command):
    ran = command("explain", "a.py", "--latex", "--script", "out.py")
    assert ran.status == 2 and "not allowed with" in ran.err


def test_an_ascii_console_gets_ascii(tmp_path):
    write(tmp_path, {"a.py": source(TRUE)})
    ran = run(tmp_path, "explain", "a.py", PYTHONIOENCODING="ascii")
    assert ran.returncode == 0 and "AM^2 = s^2/4" in ran.stdout


@pytest.mark.skipif(sys.platform == "win32", reason="only a forked worker can be killed")
def test_a_claim_that_outlasts_its_time_is_undecided_and_not_replayed(tmp_path):
    write(tmp_path, {"a.py": STUCK + source(TRUE)})
    ran = run(tmp_path, "explain", "a.py", "--timeout", "0.3")
    assert ran.returncode == 1 and "Undecided" in ran.stdout and "The time limit of 0.3 s ran out." in ran.stdout
    assert run(tmp_path, "explain", "a.py", "--timeout", "0.3", "--script", "out.py").returncode == 1
    assert "it is undecided: the time limit" in (tmp_path / "out.py").read_text(encoding="utf-8")
