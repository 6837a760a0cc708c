"""Run the dbt project, in a process of its own, on a working database."""

import json
import os
import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass
from pathlib import Path

from censal.errors import CensalError

DATABASE = "work.duckdb"
PARSE = ("target/manifest.json", "target/partial_parse.msgpack")

Process = subprocess.Popen[str]
OnProgress = Callable[[int, int, str], None]  # Nodes begun, nodes in all, and the stage in words.


@dataclass(frozen=True)
class NodeResult:
    """How one dbt model or test ended. `settings_query` is its code, if that reads the settings."""

    name: str
    kind: str
    status: str
    seconds: float
    message: str
    settings_query: str | None = None


def memory_limit() -> str:
    """What DuckDB may hold before it spills to disk, as in profiles.yml."""
    return os.environ.get("CENSAL_MEMORY_LIMIT", "3GB")


@dataclass(frozen=True)
class Dbt:
    """A dbt that has begun to parse the project, and takes any number of builds."""

    process: Process
    work: Path

    def build(
        self, selection: Sequence[str], on_progress: OnProgress, environment: Mapping[str, str]
    ) -> list[NodeResult]:
        """Build and test the selected models. Raises unless every one succeeds."""
        assert self.process.stdout
        _send(self.process, selection=selection, environment=environment)
        output = []
        for line in self.process.stdout:
            if line.startswith('{"progress"'):
                done, total, path = json.loads(line)["progress"]
                on_progress(done, total, Path(path).parent.name.replace("_", " "))
            elif line.startswith('{"results"'):
                results = [NodeResult(**result) for result in json.loads(line)["results"]]
                if failed := [r for r in results if r.status in ("error", "fail")]:
                    raise _failure([f"{r.kind} {r.name}: {r.message}" for r in failed])
                return sorted(results, key=lambda result: (result.kind, result.name))
            elif line.strip():
                output.append(line.rstrip())
        raise _failure(output[-20:] or [f"dbt stopped with status {self.process.wait()}."])


@contextmanager
def load_dbt() -> Iterator[Process]:
    """A process that loads dbt, which takes seconds, and then waits to be given a folder."""
    # The user's own DBT_ variables belong to another project. The database's path is relative,
    # so the folder's name never reaches SQL or Jinja.
    environment = {name: value for name, value in os.environ.items() if not name.startswith("DBT_")}
    environment |= {"CENSAL_DATABASE": DATABASE, "DO_NOT_TRACK": "1"}
    environment |= {"CENSAL_TABLES": "table_in_place", "CENSAL_VIEWS": "view_in_place"}
    # The release stores the largest marts, so the working database need not store them too.
    environment["CENSAL_LARGE_MARTS"] = "view_in_place"
    process = subprocess.Popen(
        # -P: a folder of the user's that is called `dbt` is not the library.
        [sys.executable, "-P", "-m", "censal.running.dbt_process"],
        env=environment | {"PYTHONIOENCODING": "utf-8"},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )
    try:
        yield process
    finally:
        _stop(process)


@contextmanager
def start_dbt(work: Path, loading: Process | None = None) -> Iterator[Dbt]:
    """Start dbt in `work`. It is stopped when the block ends, however that happens."""
    with nullcontext(loading) if loading else load_dbt() as process:
        try:
            _send(process, folder=str(work.absolute()))
            yield Dbt(process, work)
        finally:
            _stop(process)


def run_dbt(
    work: Path, selection: Sequence[str], on_progress: Callable[[int, int], None]
) -> list[NodeResult]:
    """Start dbt for one build of the selected models."""
    with start_dbt(work) as dbt:
        return dbt.build(selection, lambda done, total, _: on_progress(done, total), {})


def _send(process: Process, **request: object) -> None:
    assert process.stdin
    with suppress(OSError):  # If it has stopped, its output says why.
        print(json.dumps(request), file=process.stdin, flush=True)


def _stop(process: Process) -> None:
    process.kill()
    with suppress(OSError), process:  # Closes the pipes, and waits.
        pass


def _failure(causes: Sequence[str]) -> CensalError:
    return CensalError("\n".join(["The build failed, and no release was written.", *causes]))
