"""A working database that knows what its models were built from, and reruns only what changed."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from censal.caching import fingerprints
from censal.errors import CensalError, InputError
from censal.running.dbt_runner import DATABASE, OWN_PACKAGE, Dbt, NodeResult, OnProgress
from censal.running.optional_parts import parts_left_out
from censal.settings.faults import impossible_adjustments

RELEASE_MODELS = ("--exclude", "tag:backtest")

_OWN = f"package:{OWN_PACKAGE}"
# dbt would otherwise add or leave out a test because of a model that the test reads.
_DIRECT = ("--indirect-selection", "empty")
# Most tables are small. With blocks of a quarter the usual size, the cache holds 40% less.
_BLOCK_BYTES = 65536
_MODEL_SCHEMAS = ("staging", "intermediate", "marts")


@dataclass(frozen=True)
class Built:
    """The digest of each table and setting at the last run, and each node's last result."""

    digests: dict[str, str] = field(default_factory=dict)
    results: dict[tuple[str, str], NodeResult] = field(default_factory=dict)
    has_towns: bool = False
    left_out: tuple[str, ...] | None = None  # The tags of the optional parts that were skipped.

    def touched(self, digests: dict[str, str]) -> list[str]:
        """The tables that now differ, and the nodes that read a setting that does."""
        changed = {name for name, _ in self.digests.items() ^ digests.items()}
        settings = {name for name in changed if name.startswith("settings.")}
        quoted = [f"'{name.removeprefix('settings.')}" for name in settings]
        readers = {
            result.name
            for result in self.results.values()
            if any(name in (result.settings_query or "") for name in quoted)
        }
        return sorted((changed - settings) | readers)


@dataclass
class Working:
    """The database in `folder`, which lies in or under the folder that `dbt` was started in."""

    dbt: Dbt
    folder: Path
    built: Built

    @contextmanager
    def connect(self) -> Iterator[duckdb.DuckDBPyConnection]:
        path = self.folder / DATABASE
        with duckdb.connect(path, config={"default_block_size": _BLOCK_BYTES}) as database:
            yield database

    def update(self, on_progress: OnProgress, needed_by: Sequence[str] = ()) -> None:
        """Run the models and tests that lie downstream of a change.

        With `needed_by`, run only those that the named nodes need. That leaves the other models
        out of date, so it is only for a copy that is thrown away.
        """
        with self.connect() as database:
            digests, left_out = fingerprints.of_tables(database), parts_left_out(database)
            if left_out != self.built.left_out:
                self.built = Built()
                for schema in _MODEL_SCHEMAS:
                    database.execute(f"drop schema if exists {schema} cascade")
        selection = [*RELEASE_MODELS, _OWN, *(f"tag:{tag}" for tag in left_out), *_DIRECT]
        results = self.built.results
        if results:
            touched = self.built.touched(digests)
            limits = [f",+{node}" for node in needed_by] or [""]
            selection += ["--select", *(f"{node}+{limit}" for node in touched for limit in limits)]
        if not results or touched:
            environment = self._environment() | {"CENSAL_WITHOUT": " ".join(left_out)}
            try:
                ran = self.dbt.build(selection, on_progress, environment)
            except CensalError:
                self._refuse_impossible_targets()
                raise
            results = results | {(result.kind, result.name): result for result in ran}
        self.built = Built(digests, results, "towns" not in left_out, left_out)

    def build_skipped(self, on_progress: OnProgress) -> None:
        """Build, empty, the parts that the inputs do not allow, so that any model can be read."""
        if skipped := [f"tag:{tag}" for tag in self.built.left_out or ()]:
            selection = [*RELEASE_MODELS, _OWN, *_DIRECT, "--select", *skipped]
            self.dbt.build(selection, on_progress, self._environment())

    def build_own(self, on_progress: OnProgress) -> list[NodeResult]:
        """Build and test the user's own models, and any backtest model that they read."""
        selection = [*_DIRECT, "--select", _OWN, f"+{_OWN},tag:backtest"]
        return self.dbt.build(selection, on_progress, self._environment(), seeds=True)

    def _environment(self) -> dict[str, str]:
        return {"CENSAL_DATABASE": (self.folder / DATABASE).relative_to(self.dbt.work).as_posix()}

    def _refuse_impossible_targets(self) -> None:
        """An impossible target fails a data test, but is reported as a fault in the settings."""
        # Another failure may have left the database locked.
        with suppress(duckdb.Error), self.connect() as database:
            if faults := impossible_adjustments(database):
                raise InputError(*faults) from None
