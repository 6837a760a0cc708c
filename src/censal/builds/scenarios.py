"""Build each scenario as a rebuild of a copy, and hand its totals back to the working database."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import pyarrow as pa

from censal.builds.loading import stage_settings
from censal.caching.store import Cache, digest
from censal.console.progress import Progress
from censal.readers.inventory import Inventory
from censal.running.dbt_runner import DATABASE
from censal.running.incremental import Working
from censal.settings import Settings
from censal.settings.tables import naming_scenario, under_scenario

_FALLBACKS = "select distinct county_fips, detail from intermediate.int_projections__fallbacks"
_NEEDED = ("county_population", "int_projections__fallbacks", "tag:scenarios")


@dataclass(frozen=True)
class _Outcome:
    totals: pa.Table
    fallbacks: set[tuple[str | None, str]]


def add_scenarios(
    working: Working, inventory: Inventory, settings: Settings, progress: Progress, cache: Cache
) -> None:
    """Fill `scenario_runs` in a built database, and bring the models that read it up to date."""
    outcomes = {}
    with _copy_of(working) as copy:
        for name in settings.scenarios:
            varied = under_scenario(settings, name)
            key = digest("scenario", sorted(working.built.digests.items()), varied.adjustments)
            if not (outcome := cache.get(key)):
                progress.step(f"Building the scenario {name}")
                with naming_scenario(name):
                    outcome = _run(copy, inventory, varied, progress)
                cache.put(key, outcome)
            outcomes[name] = outcome

    with working.connect() as database:
        usual = set(database.sql(_FALLBACKS).fetchall())
        for name, outcome in outcomes.items():
            database.register("totals", outcome.totals)
            database.execute("insert into inputs.scenario_runs select ?, * from totals", [name])
            for county, detail in outcome.fallbacks - usual:
                database.execute(
                    "insert into inputs.input_notes (file, kind, detail) values (?, ?, ?)",
                    [name + f", county {county}" * bool(county), "in_scenario", detail],
                )
    working.update(lambda *_: None)


@contextmanager
def _copy_of(working: Working) -> Iterator[Working]:
    with TemporaryDirectory(dir=working.folder, ignore_cleanup_errors=True) as folder:
        shutil.copyfile(working.folder / DATABASE, Path(folder, DATABASE))
        yield Working(working.dbt, Path(folder), working.built)


def _run(copy: Working, inventory: Inventory, settings: Settings, progress: Progress) -> _Outcome:
    with copy.connect() as database:
        stage_settings(database, inventory, settings)
    copy.update(progress.count, _NEEDED)
    with copy.connect() as database:
        totals = database.sql("select county_fips, year, population from marts.county_population")
        return _Outcome(totals.to_arrow_table(), set(database.sql(_FALLBACKS).fetchall()))
