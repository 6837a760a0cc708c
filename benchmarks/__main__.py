"""python -m benchmarks [NAME ...] [--data FOLDER]: each ratio, and a profile of each build."""

import argparse
import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path

from benchmarks import yardsticks
from benchmarks.measure import Cost, build, measure, nodes, profile
from censal.project import PROJECT
from censal.sample import write_benchmark_inputs

RELEASED = "d756af3"
ASSUMPTION = "adjustments: {fertility: [{years: 2026-2060, multiplier: 0.9}]}\n"
SCENARIO = "scenarios: {low: {adjustments: {mortality: [{years: 2026-2060, multiplier: 1.1}]}}}\n"


def report(work: str, seconds: float, beside: str, other: float) -> None:
    print(f"{work} ({seconds:.2f} s) / {beside} ({other:.2f} s) = {seconds / other:.2f}")


def profiled(scratch: Path, name: str, *arguments: str | Path) -> Cost:
    cost = build(scratch / name, *arguments, "--work", scratch / name / "work")
    print(f"{name}: {cost.seconds:.1f} s, {cost.gigabytes:.2f} GB\n{profile(scratch / name, cost)}")
    return cost


def real_state(data: Path, state: str, *folders: str) -> list[str | Path]:
    if not data.is_dir():
        raise SystemExit(f"{data} is not here. Give the real files' folder with --data.")
    return [*(data / name for name in ("federal", *folders)), "--state", state]


@cache
def first_build(scratch: Path, name: str, *arguments: str | Path) -> Cost:
    return profiled(scratch, name, *arguments)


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
        before = build(scratch / f"released-{state}", *arguments, PYTHONPATH=source)
        now = first_build(scratch, state, *arguments)
        report(f"{state}, first build", now.seconds, f"commit {RELEASED}", before.seconds)


def rebuilds(scratch: Path, data: Path) -> None:
    arguments = real_state(data, "NC", "nc", "nc-municipal")
    first = first_build(scratch, "NC", *arguments)
    for work, settings in (
        ("nothing changed", ""),
        ("one assumption changed", ASSUMPTION),
        ("one scenario added", ASSUMPTION + SCENARIO),
    ):
        (scratch / "censal.yml").write_text(settings)
        again = build(scratch / "NC", *arguments, "--config", scratch / "censal.yml")
        report(f"NC, {work}", again.seconds, "its first build", first.seconds)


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
