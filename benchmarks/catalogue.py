"""Time the catalogue: each claim on its own, and the whole command `geomorbit check constructions`.

    python benchmarks/catalogue.py [PATH] [--runs 3] [--jobs 2]

A claim's time is what `--json` reports with one worker: wall time, with any import that the claim is first to need.
The whole command is timed from outside, with start-up and loading. Each figure is the median of the runs.
"""

import argparse
import json
import os
import platform
import statistics
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from typing import Any

CATALOGUE = Path(__file__).parents[1] / "constructions"
SLOWEST_SHOWN = 5


def check(path: Path, jobs: int) -> tuple[float, list[dict[str, Any]]]:
    """The command's wall time and its results. The time of a check that fails would mean nothing, so that stops us."""
    command = [sys.executable, "-m", "geomorbit", "check", str(path), "--json", "--jobs", str(jobs)]
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    seconds = time.perf_counter() - start
    if done.returncode:
        sys.exit(f"{done.stderr}The check exited with {done.returncode}. See why with: geomorbit check -q {path}")
    return seconds, json.loads(done.stdout)["claims"]


def processor() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return next(names, platform.processor() or platform.machine())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("path", nargs="?", type=Path, default=CATALOGUE, help="a folder or a file of constructions")
    parser.add_argument("--runs", type=int, default=3, help="how often to run each command (default: 3)")
    parser.add_argument("--jobs", type=int, default=2, help="workers for the whole command (default: 2)")
    options = parser.parse_args()
    if options.runs < 1 or options.jobs < 1:
        parser.error("--runs and --jobs must be at least 1")

    alone, together = [], []
    for _ in range(options.runs):
        alone.append(check(options.path, 1))
        together.append(check(options.path, options.jobs))
    claims = alone[0][1]
    if not claims:
        sys.exit(f"{options.path} has no claims to time.")
    times = [statistics.median(results[i]["seconds"] for _, results in alone) for i in range(len(claims))]
    ranked = sorted(zip(times, claims, strict=True), key=lambda pair: -pair[0])
    one, many = (statistics.median(seconds for seconds, _ in runs) for runs in (alone, together))

    verdicts = ", ".join(f"{count} {verdict}" for verdict, count in Counter(c["verdict"] for c in claims).items())
    print(f"{processor()}, {os.cpu_count()} cores, Python {platform.python_version()}, runs: {options.runs}")
    print(f"{len(claims)} claims in {len({claim['file'] for claim in claims})} files: {verdicts}\n")
    print(f"median claim            {statistics.median(times) * 1000:8.1f} ms")
    print(f"95th percentile         {ranked[len(ranked) // 20][0] * 1000:8.1f} ms")
    print(f"worst claim             {ranked[0][0] * 1000:8.1f} ms")
    print(f"whole check, --jobs 1   {one:8.2f} s")
    print(f"whole check, --jobs {options.jobs:<3} {many:8.2f} s  ({one / many:.2f} times as fast)\n")
    print("Slowest claims:")
    for seconds, claim in ranked[:SLOWEST_SHOWN]:
        print(f"{seconds * 1000:8.1f} ms  {Path(claim['file']).name}:{claim['line']}  {claim['name']}")


if __name__ == "__main__":
    main()
