"""From input folders to a built and tested working database."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from censal.builds.loading import stage_references, stage_settings
from censal.builds.own_models import OwnModels
from censal.builds.scenarios import add_scenarios
from censal.caching import fingerprints
from censal.caching.store import NO_CACHE, Cache, digest
from censal.console.progress import Progress
from censal.errors import InputError
from censal.project import PROJECT
from censal.readers.inventory import Inventory
from censal.readers.loading import for_readers, load_inputs
from censal.running.dbt_runner import DATABASE, PARSE, NodeResult, Process, start_dbt
from censal.running.incremental import RELEASE_MODELS, Built, Working
from censal.settings import Settings


@dataclass(frozen=True)
class Build:
    """A working database whose tests have passed, and what went into it."""

    work: Path
    settings: Settings
    inventory: Inventory
    results: list[NodeResult]
    own_files: dict[str, str] = field(default_factory=dict)  # The SHA-256 of each --models file.

    @property
    def database(self) -> Path:
        return self.work / DATABASE

    @property
    def manifest(self) -> Path:
        """dbt's manifest, which holds each mart's description and columns."""
        return self.work / "target" / "manifest.json"


@contextmanager
def work_folder(keep: Path | None) -> Iterator[Path]:
    """A scratch folder, or the new folder in which the user wants the working database kept."""
    if keep is None:
        # A folder that cannot be removed must neither hide an error nor fail a good build.
        with tempfile.TemporaryDirectory(prefix="censal-", ignore_cleanup_errors=True) as scratch:
            yield Path(scratch)
        return
    if keep.exists() and (not keep.is_dir() or any(keep.iterdir())):
        raise InputError(f"{keep}: --work needs a new or empty folder.")
    if "?" in str(keep.resolve()):
        raise InputError(f"{keep}: DuckDB cannot work under a name with ?. Choose another --work.")
    keep.mkdir(parents=True, exist_ok=True)
    yield keep.resolve()


def run_pipeline(
    folders: Sequence[Path],
    settings: Settings,
    work: Path,
    progress: Progress,
    selection: Sequence[str] = RELEASE_MODELS,
    cache: Cache = NO_CACHE,
    loading: Process | None = None,
    *,
    own: OwnModels | None = None,
    is_kept: bool = False,
) -> Build:
    """Read the folders, then build and test the selected dbt models in `work`.

    A release's models start from the last build of the same states, where the cache has one. The
    user's `own` models come last, and are never taken from the cache. If the database `is_kept`,
    it gets every table that plain dbt's tests read, even one that the inputs leave empty.
    """
    progress.step("Reading the input files")
    own_files = own.checksums if own else {}
    project = own.write_project(work / "project") if own else PROJECT
    parse = digest("parse", own_files)
    is_parsed = cache.get(parse, work)
    is_release = selection == RELEASE_MODELS
    slot = digest("work", folders[0].resolve().name, settings.states, settings.launch_year)
    # dbt parses the project while the files are read.
    with start_dbt(work, loading, project) as dbt, own.naming_files() if own else nullcontext():
        read, built = (is_release and cache.get(slot, work)) or (None, Built())
        working = Working(dbt, work, built)
        with working.connect() as database:
            read = _read(database, folders, settings, read, cache)
            settings = stage_settings(database, read.inventory, settings)

        progress.step(f"Building and testing, {settings.launch_year} to {settings.horizon_year}")
        if is_release:
            working.update(progress.count)
            if settings.scenarios:
                add_scenarios(working, read.inventory, settings, progress, cache)
            results = [result for _, result in sorted(working.built.results.items())]
            if read.key:
                cache.put(slot, (read, working.built), work, [DATABASE])
            if own or is_kept:
                working.build_skipped(lambda *_: None)
            if own:
                progress.step(f"Building and testing the models in {own.folder}")
                results += working.build_own(progress.count)
                own.check_marts(work)
        else:
            results = dbt.build(selection, progress.count, {})
        dbt.wait_for_parse()  # There may have been nothing to run.
    if not is_parsed:
        cache.put(parse, True, work, PARSE)
    return Build(work, settings, read.inventory, results, own_files)


@dataclass(frozen=True)
class _Read:
    """What the input tables were read from. The key is None if a file changed meanwhile."""

    key: str | None
    inventory: Inventory


def _read(
    database: duckdb.DuckDBPyConnection,
    folders: Sequence[Path],
    settings: Settings,
    last: _Read | None,
    cache: Cache,
) -> _Read:
    files = fingerprints.of_folders(folders)
    key = digest(files, for_readers(settings))
    if last and last.key == key:
        return last
    if not last:
        stage_references(database)
    inventory = load_inputs(database, folders, settings, cache)
    return _Read(key if fingerprints.of_folders(folders) == files else None, inventory)
