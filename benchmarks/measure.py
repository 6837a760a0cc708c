"""The time and memory of a command, with all the processes that it starts."""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import psutil


@dataclass(frozen=True)
class Cost:
    seconds: float
    gigabytes: float
    log: str


def measure(command: Sequence[str | Path], cwd: Path | None = None, **variables: Path) -> Cost:
    """Run a command, with more environment variables.

    Memory is the peak resident size of its processes together.
    """
    environment = os.environ | {name: str(value) for name, value in variables.items()}
    start, peak = time.perf_counter(), 0
    with tempfile.TemporaryFile("w+") as output:
        child = subprocess.Popen(
            command, cwd=cwd, env=environment, stdout=output, stderr=subprocess.STDOUT
        )
        root = psutil.Process(child.pid)
        while child.poll() is None:
            with suppress(psutil.NoSuchProcess):
                family = [root, *root.children(recursive=True)]
                peak = max(peak, sum(process.memory_info().rss for process in family))
            with suppress(subprocess.TimeoutExpired):
                child.wait(timeout=0.5)
        output.seek(0)
        log = output.read()
    if child.returncode:
        raise RuntimeError(f"{command} failed:\n{log}")
    return Cost(time.perf_counter() - start, peak / 1e9, log)


def build(folder: Path, *arguments: str | Path, **variables: Path) -> Cost:
    """`censal build`, with its release and its cache in `folder`: a first build, if that is new."""
    command = [sys.executable, "-m", "censal", "build", *arguments, "--out", folder / "release"]
    return measure(command, None, CENSAL_CACHE=folder / "cache", **variables)


def nodes(folder: Path) -> list[tuple[str, str, float]]:
    """The kind, name and seconds of each model and test in a build."""
    results = json.loads((folder / "work/target/run_results.json").read_text())["results"]
    names = (result["unique_id"].split(".") for result in results)
    return [(n[0], n[2], r["execution_time"]) for n, r in zip(names, results, strict=True)]


def profile(folder: Path, cost: Cost) -> str:
    """Wall time by stage, then dbt's time by area and its slowest nodes. Two run at a time."""
    marks = [float(mark) for mark in re.findall(r"^ *([\d.]+) s  \S", cost.log, re.MULTILINE)]
    stages = zip(("read", "dbt", "release"), marks, [*marks[1:], cost.seconds], strict=False)
    areas: defaultdict[str, float] = defaultdict(float)
    for kind, name, seconds in nodes(folder):
        found = re.match(r"int_(\w+?)__|(stg|py)_", name)
        area = "tests" if kind == "test" else (found[1] or found[2]) if found else "marts"
        areas[area] += seconds
    by_time = sorted(areas.items(), key=lambda area: -area[1])
    slowest = sorted(nodes(folder), key=lambda node: -node[2])[:8]
    return "\n".join(
        [
            "  stages: " + ", ".join(f"{name} {end - start:.1f}" for name, start, end in stages),
            "  areas: " + ", ".join(f"{area} {time:.1f}" for area, time in by_time),
            "  slowest: " + ", ".join(f"{name} {seconds:.1f}" for _, name, seconds in slowest),
        ]
    )
