"""Build each scenario as a rebuild of a copy, and hand its figures back to the working database."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import pyarrow as pa

from censal.builds.idle_scenarios import TOWNS_NOT_APPLIED, Idleness, idleness
from censal.builds.loading import stage_settings
from censal.caching.store import Cache, digest
from censal.console.progress import Progress
from censal.readers.inventory import Inventory
from censal.running.dbt_runner import DATABASE
from censal.running.incremental import Working
from censal.settings import Settings
from censal.settings.tables import naming_scenario, under_scenario

_FALLBACKS = "select distinct county_fips, detail from intermediate.int_projections__fallbacks"
_TOTALS = "select county_fips, year, population from marts.county_population order by all"
_AGES = """
    select county_fips, year, sex, age_from::integer as age_from,
        list_sum(population[age_from + 1:if(age_from = 85, 101, age_from + 5)])::integer as people
    from intermediate.int_projections__ages_by_sex, range(0, 90, 5) as age_groups (age_from)
    where year > ? order by all"""
_NEEDED = (
    "county_population",
    "int_projections__ages_by_sex",
    "int_projections__fallbacks",
    "tag:scenarios",
)

# The migrants that the release's targets took. With no cohort loop, they are the people added.
_TARGETS_MIGRANTS = """
    select state_fips, county_fips, year, coalesce(
        cohorts.target_migrants,
        own_people + state_people
        - lag(own_people + state_people, 1, 0) over (partition by county_fips order by year)
    ) as migrants
    from intermediate.int_projections__targets
    left join intermediate.int_projections__loop_totals as cohorts
        using (state_fips, county_fips, year)
    qualify migrants != 0"""


@dataclass(frozen=True)
class _Outcome:
    totals: pa.Table
    ages: pa.Table
    fallbacks: set[tuple[str | None, str]]


def add_scenarios(
    working: Working, inventory: Inventory, settings: Settings, progress: Progress, cache: Cache
) -> None:
    """Fill the scenarios' tables in a built database, and update the models that read them."""
    with working.connect() as database:
        migrants = database.sql(_TARGETS_MIGRANTS).to_arrow_table()
    # Towns' targets touch no county, and so no scenario.
    sources = sorted(item for item in working.built.digests.items() if item[0] != "town_targets")
    outcomes = {}
    with _copy_of(working) as copy:
        for name, scenario in settings.scenarios.items():
            varied = under_scenario(settings, name)
            key = digest("scenario", sources, varied.adjustments, scenario.meets_targets)
            if not (outcome := cache.get(key)):
                progress.step(f"Building the scenario {name}")
                kept = None if scenario.meets_targets else migrants
                with naming_scenario(name):
                    outcome = _run(copy, inventory, varied, kept, progress)
                cache.put(key, outcome)
            outcomes[name] = outcome

    with working.connect() as database:
        baseline, idle = _outcome(database, settings), idleness(database, settings)
        for name, outcome in outcomes.items():
            for table, rows in (("scenario_runs", outcome.totals), ("scenario_ages", outcome.ages)):
                database.register("figures", rows)
                database.execute(f"insert into inputs.{table} select ?, * from figures", [name])
            for note in _notes(name, outcome, baseline, idle[name]):
                database.execute(
                    "insert into inputs.input_notes (file, kind, detail) values (?, ?, ?)", note
                )
    working.update(lambda *_: None)


def _notes(
    name: str, outcome: _Outcome, baseline: _Outcome, idle: Idleness
) -> Iterator[tuple[str, str, str]]:
    """What the release must say of a scenario, as rows of input_notes."""
    if idle.is_total or (outcome.totals, outcome.ages) == (baseline.totals, baseline.ages):
        why = idle.why if idle.is_total else "its figures come out the same as the baseline's."
        yield name, "scenario_changes_nothing", why
    elif TOWNS_NOT_APPLIED in idle.reasons:
        yield name, "in_scenario", f"{TOWNS_NOT_APPLIED}."
    for county, detail in outcome.fallbacks - baseline.fallbacks:
        yield name + f", county {county}" * bool(county), "in_scenario", detail


@contextmanager
def _copy_of(working: Working) -> Iterator[Working]:
    with TemporaryDirectory(dir=working.folder, ignore_cleanup_errors=True) as folder:
        shutil.copyfile(working.folder / DATABASE, Path(folder, DATABASE))
        yield Working(working.dbt, Path(folder), working.built)


def _run(
    copy: Working,
    inventory: Inventory,
    settings: Settings,
    kept_migrants: pa.Table | None,
    progress: Progress,
) -> _Outcome:
    with copy.connect() as database:
        stage_settings(database, inventory, settings)
        if kept_migrants is not None:
            database.register("kept", kept_migrants)
            database.execute(
                """insert into inputs.adjustments
                (component, state_fips, county_fips, year, kept_migrants)
                select 'kept_migration', * from kept"""
            )
    copy.update(progress.count, _NEEDED)
    with copy.connect() as database:
        return _outcome(database, settings)


def _outcome(database: duckdb.DuckDBPyConnection, settings: Settings) -> _Outcome:
    return _Outcome(
        database.sql(_TOTALS).to_arrow_table(),
        database.sql(_AGES, params=[settings.launch_year]).to_arrow_table(),
        set(database.sql(_FALLBACKS).fetchall()),
    )
