"""python -m benchmarks [NAME ...] [--data FOLDER]: each ratio, and a profile of each build."""

import argparse
import os
import platform
import shutil
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from statistics import median

from benchmarks import yardsticks
from benchmarks.measure import Cost, build, measure, nodes, profile
from censal.project import PROJECT
from censal.sample import write_benchmark_inputs

RELEASED = "cbba8cc"
ROUNDS = 3  # Of the real states' builds, whose times swing by a fifth on a shared machine.
ASSUMPTION = "adjustments: {fertility: [{years: 2026-2060, multiplier: 0.9}]}\n"
SCENARIO = "scenarios: {low: {adjustments: {mortality: [{years: 2026-2060, multiplier: 1.1}]}}}\n"


def report(work: str, seconds: float, beside: str, other: float) -> None:
    print(f"{work} ({seconds:.2f} s) / {beside} ({other:.2f} s) = {seconds / other:.2f}")


def report_rounds(work: str, seconds: list[float], beside: str, others: list[float]) -> None:
    """The median times, and the median of the rounds' ratios."""
    ratios = sorted(ours / other for ours, other in zip(seconds, others, strict=True))
    print(
        f"{work} ({median(seconds):.1f} s) / {beside} ({median(others):.1f} s) "
        f"= {median(ratios):.2f}, from {ratios[0]:.2f} to {ratios[-1]:.2f}"
    )


def profiled(scratch: Path, name: str, *arguments: str | Path) -> Cost:
    cost = build(scratch / name, *arguments, "--work", scratch / name / "work")
    print(f"{name}: {cost.seconds:.1f} s, {cost.gigabytes:.2f} GB\n{profile(scratch / name, cost)}")
    return cost


def real_state(data: Path, state: str, *folders: str) -> list[str | Path]:
    if not data.is_dir():
        raise SystemExit(f"{data} is not here. Give the real files' folder with --data.")
    return [*(data / name for name in ("federal", *folders)), "--state", state]


def simulated(scratch: Path, counties: int) -> Cost:
    inputs = scratch / f"inputs-{counties}"
    inputs.mkdir()
    write_benchmark_inputs(inputs, counties)
    cost = profiled(scratch, f"{counties}-counties", inputs, "--state", "all")
    shutil.rmtree(scratch / f"{counties}-counties" / "work")
    return cost


def start_up(scratch: Path, data: Path) -> None:
    print(f"censal --help: {measure([sys.executable, '-m', 'censal', '--help']).seconds:.1f} s")


def raking(scratch: Path, data: Path) -> None:
    seconds = yardsticks.raking()
    for library in ("humanleague", "ipfn"):
        report(library, seconds[library], "our raking", seconds["censal"])


def sample(scratch: Path, data: Path) -> None:
    ours = profiled(scratch, "sample")
    kinds = [kind for kind, _, _ in nodes(scratch / "sample")]
    models, tests = kinds.count("model"), kinds.count("test")
    trivial = yardsticks.trivial_dbt(scratch / "trivial", models, tests)
    beside = f"dbt on {models} trivial models and {tests} tests"
    report("The sample", ours.seconds, beside, trivial.seconds)


def real(scratch: Path, data: Path) -> None:
    source = yardsticks.released_source(scratch / "released", RELEASED)
    for state, *folders in (("NY", "ny"), ("NC", "nc", "nc-municipal")):
        arguments = real_state(data, state, *folders)
        before, now = [], []
        for name in (f"{state}-{number}" for number in range(ROUNDS)):
            before.append(build(scratch / f"old-{name}", *arguments, PYTHONPATH=source).seconds)
            now.append(build(scratch / name, *arguments).seconds)
        report_rounds(f"{state}, first build", now, f"commit {RELEASED}", before)
        # Timed apart, because --work also builds the parts that the inputs leave empty.
        profiled(scratch, state, *arguments)


def rebuilds(scratch: Path, data: Path) -> None:
    arguments = real_state(data, "NC", "nc", "nc-municipal")
    changes = {
        "nothing changed": "",
        "one assumption changed": ASSUMPTION,
        "one scenario added": ASSUMPTION + SCENARIO,
    }
    seconds: dict[str, list[float]] = defaultdict(list)
    first, config = [], scratch / "censal.yml"
    for folder in (scratch / f"rebuilds-{number}" for number in range(ROUNDS)):
        first.append(build(folder, *arguments).seconds)
        for work, settings in changes.items():
            config.write_text(settings)
            seconds[work].append(build(folder, *arguments, "--config", config).seconds)
    for work, times in seconds.items():
        report_rounds(f"NC, {work}", times, "its first build", first)


def scaling(scratch: Path, data: Path) -> None:
    few, many = simulated(scratch, 100), simulated(scratch, 1000)
    report("1,000 counties", many.seconds, "100 counties", few.seconds)


def nation(scratch: Path, data: Path) -> None:
    ours = simulated(scratch, 3144)
    seconds, rows = yardsticks.copy_marts(scratch / "3144-counties/release", scratch / "copy")
    report("The nation", ours.seconds, f"copying its {rows:,} rows", seconds)


BENCHMARKS: dict[str, Callable[[Path, Path], None]] = {
    run.__name__: run for run in (start_up, raking, sample, real, rebuilds, scaling, nation)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--data", type=Path, default=PROJECT.parent / "shared" / "data")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory(prefix="censal-benchmarks-") as scratch:
        for name in arguments.names or BENCHMARKS:
            BENCHMARKS[name](Path(scratch), arguments.data)


if __name__ == "__main__":
    main()
