import subprocess
import sys

import pytest

# Runs a script as a program, where neither geomorbit nor FLINT can be imported.
_ALONE = (
    "import runpy, sys; sys.modules.update(geomorbit=None, flint=None, z3=None); "
    "runpy.run_path(sys.argv[1], run_name='__main__')"
)


@pytest.fixture
def replay(tmp_path):
    """Run a script's text in a process of its own, with assertions off."""

    def run(script):
        (tmp_path / "replay.py").write_text(script, encoding="utf-8")
        command = [sys.executable, "-X", "utf8", "-O", "-c", _ALONE, "replay.py"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=600)

    return run


@pytest.fixture
def replay_here(capsys, monkeypatch):
    """The same in this process, which is quicker: its exit status, and what it printed."""
    import sympy  # noqa: F401

    monkeypatch.setenv("SYMPY_GROUND_TYPES", "python")

    def run(script):
        namespace = {"__name__": __name__}
        exec(script, namespace)
        capsys.readouterr()
        return namespace["main"](namespace["CLAIMS"]), capsys.readouterr().out

    return run
