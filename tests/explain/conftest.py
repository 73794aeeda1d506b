import json
import subprocess
import sys

import pytest

# Runs a script as a program, where neither geomorbit nor FLINT can be imported.
_ALONE = (
    "import runpy, sys; sys.modules.update(geomorbit=None, flint=None, z3=None); "
    "runpy.run_path(sys.argv[1], run_name='__main__')"
)
_ONE_AFTER_ANOTHER = """
import contextlib, io, json, sys, traceback
sys.modules.update(geomorbit=None, flint=None, z3=None)
for line in sys.stdin:
    output, status = io.TextIOWrapper(io.BytesIO(), "utf-8", newline="\\n", write_through=True), None
    with contextlib.redirect_stdout(output):
        try:
            exec(json.loads(line), {"__name__": "__main__"})
        except SystemExit as end:
            status = end.code
        except Exception:
            traceback.print_exc(file=output)
    print(json.dumps([status, output.buffer.getvalue().decode()]), flush=True)
"""


@pytest.fixture
def replay(tmp_path):
    """Run a script's text in a process of its own, with assertions off."""

    def run(script):
        (tmp_path / "replay.py").write_text(script, encoding="utf-8")
        command = [sys.executable, "-X", "utf8", "-O", "-c", _ALONE, "replay.py"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=600)

    return run


@pytest.fixture(scope="session")
def replay_quickly():
    """The same in one process for all scripts, which imports SymPy once: the exit status, and what was printed."""
    command = [sys.executable, "-O", "-c", _ONE_AFTER_ANOTHER]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="ascii") as process:

        def run(script):
            print(json.dumps(script), file=process.stdin, flush=True)
            return tuple(json.loads(process.stdout.readline()))

        yield run
        process.kill()
