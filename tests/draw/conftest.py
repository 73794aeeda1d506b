import subprocess
from pathlib import Path

import pytest
from tools import require_tool

import geomorbit


@pytest.fixture(scope="session")
def specimens():
    return {each.title: each for each in geomorbit.load(Path(__file__).with_name("specimens.py"))}


@pytest.fixture
def pdflatex(tmp_path):
    """Compiles pictures, given by name, one to a page with only the tikz package, and returns the PDF's path."""
    program = require_tool("pdflatex")

    def compile_all(pictures, linewidth="20cm"):
        pages = "".join(
            f"\\typeout{{picture {number}}}\\setbox0\\hbox{{%\n{picture}\\unskip}}"
            "\\pdfpagewidth\\wd0 \\pdfpageheight\\ht0 \\shipout\\box0\n"
            for number, picture in enumerate(pictures.values())
        )
        start = "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\hoffset-1in \\voffset-1in\n"
        start += f"\\linewidth={linewidth}\n"
        (tmp_path / "all.tex").write_text(start + pages + "\\end{document}\n", encoding="utf-8")
        command = [program, "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "all.tex"]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace", timeout=600)
        reached = run.stdout.count("\npicture ")
        assert run.returncode == 0, f"in {list(pictures)[reached - 1]}:\n{run.stdout[-1500:]}"
        assert f"({len(pictures)} page" in run.stdout.replace("\n", "")
        assert "Missing character" not in (tmp_path / "all.log").read_text(errors="replace")
        return tmp_path / "all.pdf"

    return compile_all
