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
from censal.project import PROJECT

DATABASE = "work.duckdb"
PARSE = ("target/manifest.json", "target/partial_parse.msgpack")
OWN_PACKAGE = "own"  # The dbt package that holds the models of `censal build --models`.
FAILED = "The build failed, and no release was written."

_SECONDS_TO_STOP = 5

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
    package: str = "censal"
    path: str = ""


class DbtError(CensalError):
    """dbt did not finish. Either some nodes `failed`, or `unparsed` says what it could not read."""

    def __init__(self, *lines: str, failed: Sequence[NodeResult] = (), unparsed: str = "") -> None:
        super().__init__("\n".join(lines))
        self.failed, self.unparsed = failed, unparsed


def memory_limit() -> str:
    """What DuckDB may hold before it spills to disk, as in profiles.yml."""
    return os.environ.get("CENSAL_MEMORY_LIMIT", "3GB")


@dataclass(frozen=True)
class Dbt:
    """A dbt that has begun to parse the project, and takes any number of builds."""

    process: Process
    work: Path

    def build(
        self,
        selection: Sequence[str],
        on_progress: OnProgress,
        environment: Mapping[str, str],
        *,
        seeds: bool = False,
    ) -> list[NodeResult]:
        """Build and test the selected models. Raises unless every one succeeds.

        Seeds are left out unless asked for, because the working database already holds ours.
        """
        without = [] if seeds else ["--exclude-resource-type", "seed"]
        _send(self.process, selection=[*selection, *without], environment=environment)
        return self._results(on_progress)

    def wait_for_parse(self) -> None:
        """Return once dbt has parsed the project and written its manifest."""
        _send(self.process)
        self._results(lambda *_: None)

    def _results(self, on_progress: OnProgress) -> list[NodeResult]:
        assert self.process.stdout
        output = []
        for line in self.process.stdout:
            if line.startswith('{"progress"'):
                done, total, path = json.loads(line)["progress"]
                on_progress(done, total, Path(path).parent.name.replace("_", " "))
            elif line.startswith('{"results"'):
                results = [NodeResult(**result) for result in json.loads(line)["results"]]
                if failed := [r for r in results if r.status in ("error", "fail")]:
                    causes = [f"{r.kind} {r.name}: {r.message}" for r in failed]
                    raise DbtError(FAILED, *causes, failed=failed)
                return sorted(results, key=lambda result: (result.kind, result.name))
            elif line.startswith('{"unparsed"'):
                cause = json.loads(line)["unparsed"]
                raise DbtError(FAILED, cause, unparsed=cause)
            elif line.strip():
                output.append(line.rstrip())
        causes = output[-20:] or [f"dbt stopped with status {self.process.wait()}."]
        raise DbtError(FAILED, *causes)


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
        stop_dbt(process)


@contextmanager
def start_dbt(work: Path, loading: Process | None = None, project: Path = PROJECT) -> Iterator[Dbt]:
    """Start dbt in `work`. It is stopped when the block ends, however that happens."""
    with nullcontext(loading) if loading else load_dbt() as process:
        try:
            _send(process, folder=str(work.absolute()), project=str(project.absolute()))
            yield Dbt(process, work)
        finally:
            stop_dbt(process)


def run_dbt(
    work: Path, selection: Sequence[str], on_progress: Callable[[int, int], None]
) -> list[NodeResult]:
    """Start dbt for one build of the selected models."""
    with start_dbt(work) as dbt:
        return dbt.build(selection, lambda done, total, _: on_progress(done, total), {})


def stop_dbt(process: Process) -> None:
    """Close dbt's input, which ends it, and wait until it has let go of its files.

    Killing is the last resort. In a virtual environment on Windows it reaches only Python's
    launcher, and leaves dbt running in the scratch folder.
    """
    assert process.stdin and process.stdout
    with suppress(OSError):
        process.stdin.close()
    try:
        process.wait(_SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    process.stdout.close()


def _send(process: Process, **request: object) -> None:
    assert process.stdin
    with suppress(OSError):  # If it has stopped, its output says why.
        print(json.dumps(request), file=process.stdin, flush=True)
