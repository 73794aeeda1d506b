import json
import os
import signal
import subprocess
import sys
from importlib.metadata import version

import pytest
from commands import FALSE, GEOMORBIT, PROBLEMS, STUCK, TRUE, is_gone, run, source, start, wait_for, write

from geomorbit import midpoint

CONTRACT = "file construction name source statement verdict expected passed conditions counterexample seconds"


def test_exit_statuses(command, tmp_path):
    files = {"true.py": source(TRUE), "false.py": source(FALSE), "broken.py": "\n1 / 0"}
    write(tmp_path, files | {"expected.py": source(f"{FALSE}, expect='disproved'")})
    assert command("check", "true.py", "expected.py").status == 0
    assert command("check", "true.py", "false.py").status == 1
    status, out, err = command("check", "broken.py", "missing.py", "false.py", "true.py")
    assert status == 2
    assert out.endswith("2 claims: 1 proved, 1 disproved. 1 passed, 1 failed. 2 errors.\n")
    assert "broken.py:2: ZeroDivisionError" in err
    assert "Traceback" not in err


def test_the_report(command, tmp_path):
    write(tmp_path, {"a.py": source(f"{TRUE}, source='Euclid I.10'", FALSE, title="Red\x1b[31m")})
    _, out, err = command("check", "a.py")
    assert out.startswith("Red\\x1b[31m  (a.py:3)\n  proved       AM = ")
    for words in ("[Euclid I.10]", "free: ", "FAILED: expected proved, at a.py:7", "counterexample: ", "sides: left "):
        assert words in out
    assert err == ""
    assert "Euclid" not in command("check", "a.py", "--quiet").out


@pytest.mark.parametrize("arguments", [("--debug", "check", "a.py"), ("check", "a.py", "--debug")])
def test_debug_shows_the_traceback(command, tmp_path, arguments):
    write(tmp_path, {"a.py": "from geomorbit import *\nmidpoint(1, 2)"})
    assert "in midpoint" in command(*arguments).err


def test_a_fault_in_the_checker_is_an_error_at_the_claim(command, tmp_path, monkeypatch):
    monkeypatch.setattr("geomorbit.check.check_claim", lambda *arguments, **options: [][0])
    write(tmp_path, {"a.py": source(TRUE)})
    status, _, err = command("check", "a.py")
    assert status == 2
    assert err.startswith("a.py:6: internal error (IndexError")
    assert "in <lambda>" in command("check", "a.py", "--debug").err


def test_an_error_with_no_place_of_its_own_is_put_at_the_claim(command, tmp_path, monkeypatch):
    # The checker misuses the language, with no frame of the user's in between.
    monkeypatch.setattr("geomorbit.check.verdicts.Problem", midpoint)
    write(tmp_path, {"a.py": source(TRUE)})
    assert command("check", "a.py").err.startswith("a.py:6: midpoint() needs")


def test_json_is_alone_on_standard_output(tmp_path):
    noise = "import atexit, os, sys\nprint('a')\nos.system('echo b')\natexit.register(print, 'c')\nos.write(1, b'd')\n"
    write(tmp_path, {"a.py": source(TRUE, FALSE) + noise, "b.py": "\nx = = 1"})
    done = run(tmp_path, "check", ".", "--json")
    report = json.loads(done.stdout, parse_constant=pytest.fail)
    assert (done.returncode, report["schema"]) == (2, 1)
    assert all(set(CONTRACT.split()) <= set(claim) for claim in report["claims"])
    assert [(each["verdict"], each["passed"]) for each in report["claims"]] == [("proved", True), ("disproved", False)]
    assert [(error["file"], error["line"]) for error in report["errors"]] == [("b.py", 2)]


def test_a_bad_problem_does_not_stop_the_rest(command, tmp_path):
    write(tmp_path, {"set.txt": "bad\na b c = trangle a b c ? coll a b c\n" + PROBLEMS})
    status, out, _ = command("check", "set.txt", "--json", "--jobs", "2")
    report = json.loads(out)
    assert status == 2
    assert [(each["construction"], each["name"], each["passed"]) for each in report["claims"]] == [
        (name, name, True) for name in PROBLEMS.splitlines()[::2]
    ]
    assert [(error["file"], error["line"]) for error in report["errors"]] == [("set.txt", 2)]


def test_building_a_problem_is_under_the_time_limit(command, tmp_path, monkeypatch):
    monkeypatch.setattr("geomorbit.jgex.Problem.build", lambda problem: signal.pause())
    write(tmp_path, {"set.txt": PROBLEMS})
    status, out, _ = command("check", "set.txt", "--timeout", "0.1")
    assert status == 1
    assert out.count("the time limit of 0.1 s ran out") == 2


@pytest.mark.parametrize("option", ["--timeout=0", "--timeout=nan", "--timeout=x", "--jobs=0", "--seed=-1"])
def test_bad_options(command, option):
    status, _, err = command("check", "a.py", option)
    assert status == 2
    assert "is not a" in err


def test_version(command):
    assert command("--version")[:2] == (0, f"geomorbit {version('geomorbit')}\n")


def test_a_console_without_unicode(tmp_path):
    write(tmp_path, {"a.py": source(TRUE, title="α′ ≥ P₁² é 円")})
    done = run(tmp_path, "check", "a.py", PYTHONIOENCODING="ascii")
    assert done.returncode == 0
    assert done.stdout.startswith("alpha' >= P1^2 e \\u5186")


def test_a_closed_pipe_is_quiet(tmp_path):
    write(tmp_path, {"a.py": source(TRUE)})
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*GEOMORBIT, "check", tmp_path], stdout=writer, stderr=subprocess.PIPE, timeout=60)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_progress_shows_on_a_terminal(tmp_path):
    write(tmp_path, {"a.py": source(TRUE, TRUE)})
    screen, terminal = os.openpty()
    environment = os.environ | {"TERM": "xterm"}
    subprocess.run([*GEOMORBIT, "check", tmp_path], stdout=terminal, stderr=terminal, env=environment, timeout=60)
    shown = b""
    while b"2 passed" not in shown:
        os.set_blocking(screen, False)
        shown += os.read(screen, 2**16)
    os.close(screen)
    os.close(terminal)
    assert b"Checking" in shown


def test_checking_imports_no_drawing_and_keeps_blas_to_one_thread(tmp_path):
    spy = "import atexit, os, sys, threading\natexit.register(lambda: print(*sys.modules))\n"
    spy += "import psutil\nassert psutil.Process().num_threads() == 1\n"
    write(tmp_path, {"a.py": source(TRUE) + spy})
    done = run(tmp_path, "check", "a.py")
    assert done.returncode == 0
    assert {"numpy", "matplotlib", "sympy", "rich", "shapely"} & set(done.stderr.split()) == {"numpy"}


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_no_worker_outlives_the_command(tmp_path, number):
    if number != signal.SIGINT and sys.platform != "linux":
        pytest.skip("elsewhere an orphan lasts until its time limit")
    write(tmp_path, {"a.py": source(TRUE, TRUE) + STUCK})
    with start(
        tmp_path, "check", "a.py", "--jobs=2", "--json", stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        try:
            wait_for(lambda: len(list(tmp_path.glob("*.pid"))) == 2)
            process.send_signal(number)
            out, err = process.communicate(timeout=60)
        finally:
            process.kill()
    assert wait_for(lambda: all(is_gone(int(file.stem)) for file in tmp_path.glob("*.pid")))
    assert (process.returncode, out) == (130 if number == signal.SIGINT else -number, b"")
    assert b"Traceback" not in err
