"""Time geomorbit beside Newclid on files of JGEX problems, from a problem's text to its verdict.

    python -m venv newclid-env && newclid-env/bin/pip install 'newclid[yuclid]' pyyaml
    python benchmarks/jgex.py SUITE... --newclid newclid-env
    python benchmarks/jgex.py SUITE... --scaling

Each solver has one process, and they run one after the other. Times are wall time, without imports and after one
warm-up problem. `--scaling` times the whole command `geomorbit check` instead.
"""

import argparse
import importlib.metadata
import json
import os
import platform
import queue
import signal
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

WARM_UP = "a b c = triangle a b c; m = midpoint m a b; n = midpoint n a c ? para m n b c"
START_SECONDS = 120
SOLVED = ("proved", "conditional")


class Outcome(NamedTuple):
    verdict: str
    seconds: float


def geomorbit_solver() -> Callable[[str], str]:
    from geomorbit import GeomorbitError, InternalError
    from geomorbit.check import check_claim
    from geomorbit.jgex import read_problems

    def solve(text: str) -> str:
        try:
            construction = read_problems(text)[0].build()
            return check_claim(construction, construction.claims[0]).verdict
        except GeomorbitError as error:
            return "internal error" if isinstance(error, InternalError) else "refused"

    return solve


def newclid_solver() -> Callable[[str], str]:
    from newclid.api import GeometricSolverBuilder
    from newclid.jgex.problem_builder import JGEXProblemBuilder

    def solve(text: str) -> str:
        try:
            setup = JGEXProblemBuilder(rng=0).with_problem_from_txt(text).build()
        except Exception:
            return "refused"
        try:
            return "proved" if GeometricSolverBuilder(rng=0).build(setup).run() else "not proved"
        except Exception:
            return "internal error"

    return solve


def work(solver: str) -> None:
    """Solve the problems on standard input, with a line of output for the warm-up and for each of them."""
    report, sys.stdout = sys.stdout, sys.stderr
    solve = {"geomorbit": geomorbit_solver, "newclid": newclid_solver}[solver]()
    version = importlib.metadata.version(solver)
    for text in [WARM_UP, *json.load(sys.stdin)]:
        start = time.perf_counter()
        verdict = solve(text)
        print(json.dumps([verdict, time.perf_counter() - start, version]), file=report, flush=True)


def run(solver: str, python: Path, texts: list[str], timeout: float) -> tuple[str, list[Outcome]]:
    """The solver's version and its outcomes. Its process is replaced only after a problem that hangs or kills it."""
    environment = os.environ | {"PATH": f"{python.parent}{os.pathsep}{os.environ['PATH']}"}
    outcomes: list[Outcome] = []
    version = ""
    while len(outcomes) < len(texts):
        command = [str(python), __file__, "--worker", solver]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        with subprocess.Popen(command, **pipes, text=True, env=environment, start_new_session=True) as process:
            lines: queue.Queue[str] = queue.Queue()
            threading.Thread(target=forward, args=(process.stdout, lines), daemon=True).start()
            try:
                json.dump(texts[len(outcomes) :], process.stdin)
                process.stdin.close()
                first = lines.get(timeout=START_SECONDS)
                if not first or json.loads(first)[0] != "proved":
                    sys.exit(f"{solver} did not prove the warm-up problem. Check its environment, {python}.")
                version = json.loads(first)[2]
                while len(outcomes) < len(texts):
                    start = time.perf_counter()
                    try:
                        line = lines.get(timeout=timeout)
                    except queue.Empty:
                        outcomes.append(Outcome("timed out", timeout))
                        break
                    if not line:
                        outcomes.append(Outcome("crashed", time.perf_counter() - start))
                        break
                    outcomes.append(Outcome(*json.loads(line)[:2]))
            finally:
                os.killpg(process.pid, signal.SIGKILL)
    return version, outcomes


def forward(stream, lines: queue.Queue[str]) -> None:
    for line in stream:
        lines.put(line)
    lines.put("")


def median_and_total(outcomes: list[Outcome]) -> tuple[float, float]:
    seconds = [outcome.seconds for outcome in outcomes]
    return statistics.median(seconds), sum(seconds)


def compare(problems: list, options: argparse.Namespace) -> None:
    pythons = {"geomorbit": Path(sys.executable)}
    if options.newclid:
        pythons["newclid"] = options.newclid.absolute() / "bin" / "python"
    results = {}
    for solver, python in pythons.items():
        version, results[solver] = run(solver, python, [problem.text for problem in problems], options.timeout)
        counts = Counter(outcome.verdict for outcome in results[solver])
        median, total = median_and_total(results[solver])
        verdicts = ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())
        print(f"  {solver} {version}: {verdicts}; median {median * 1e3:.1f} ms, total {total:.2f} s", flush=True)
    if options.newclid:
        pairs = list(zip(results["geomorbit"], results["newclid"], strict=True))
        both = [pair for pair in pairs if all(outcome.verdict in SOLVED for outcome in pair)]
        for title, chosen in (("all problems", pairs), (f"the {len(both)} that both solve", both)):
            if chosen:
                ours, theirs = (median_and_total(list(side)) for side in zip(*chosen, strict=True))
                ratios = f"median {theirs[0] / ours[0]:.1f}×, total {theirs[1] / ours[1]:.1f}×"
                print(f"  Newclid's time over ours, on {title}: {ratios}")
    ranked = sorted(zip(problems, results["geomorbit"], strict=True), key=lambda pair: -pair[1].seconds)
    for rank, (problem, outcome) in enumerate(ranked):
        if rank < options.slowest or outcome.verdict not in SOLVED:
            print(f"    {outcome.seconds:8.3f} s  {outcome.verdict:12} {problem.name}")


def timed_command(path: Path, count: int, jobs: int, timeout: float) -> tuple[float, float]:
    """The seconds that `geomorbit check` takes, and the peak megabytes of its largest process."""
    program = "import sys; from geomorbit.cli import main; sys.exit(main())"
    arguments = ["check", str(path), "--json", "--jobs", str(jobs), "--timeout", str(timeout)]
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, "-c", program, *arguments], stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        if len(json.load(output)["claims"]) != count:
            sys.exit(f"geomorbit check did not give a verdict on all {count} problems.")
    return seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def scaling(problems: list, options: argparse.Namespace) -> None:
    measured = {}
    with tempfile.TemporaryDirectory() as folder:
        for copies, jobs in ((1, 1), (1, 2), (10, 1), (10, 2)):
            path, count = Path(folder, "problems.txt"), copies * len(problems)
            path.write_text("".join(f"{p.name} ({n})\n{p.text}\n" for n in range(copies) for p in problems), "utf-8")
            seconds, megabytes = measured[copies, jobs] = timed_command(path, count, jobs, options.timeout)
            print(f"  {count:5} problems, --jobs {jobs}: {seconds:6.2f} s, peak {megabytes:.0f} MB", flush=True)
    for copies in (1, 10):
        speedup = measured[copies, 1][0] / measured[copies, 2][0]
        print(f"  two jobs are {speedup:.2f}× as fast as one on {copies * len(problems)} problems")
    longer, larger = (many / few for many, few in zip(measured[10, 1], measured[1, 1], strict=True))
    print(f"  ten times the problems take {longer:.1f}× the time and {larger:.2f}× the memory")


def main() -> None:
    from geomorbit.files import read_text
    from geomorbit.jgex import read_problems

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suites", nargs="+", type=Path, metavar="SUITE")
    parser.add_argument("--newclid", type=Path, metavar="ENV", help="the virtual environment that has Newclid")
    parser.add_argument("--scaling", action="store_true", help="one job and two, and ten times the problems")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every N-th problem")
    parser.add_argument("--timeout", type=float, default=60, metavar="SECONDS", help="for each problem")
    parser.add_argument("--slowest", type=int, default=5, metavar="N", help="list this many of our slowest")
    options = parser.parse_args()
    if options.newclid and not (options.newclid / "bin" / "yuclid").exists():
        parser.error(f"{options.newclid} has no bin/yuclid. Install 'newclid[yuclid]' there.")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    for suite in options.suites:
        problems = read_problems(read_text(suite), suite)[:: options.every]
        print(f"{suite.name}: {len(problems)} problems", flush=True)
        if problems:
            (scaling if options.scaling else compare)(problems, options)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--worker"]:
        work(sys.argv[2])
    else:
        main()
