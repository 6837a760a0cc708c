"""The entries of a scenario that can have no effect, and why. It is known before any build."""

from collections.abc import Sequence
from dataclasses import dataclass

import duckdb

from censal.builds.scope import CountyFinder, TownFinder
from censal.readers.products import COHORT_LOOP, capabilities
from censal.settings import Settings
from censal.settings.tables import Row, setting_tables

TOWNS_NOT_APPLIED = "its targets and capacities for towns do nothing, as a scenario has no towns"

_RATES = ("fertility", "mortality", "net_migration")


@dataclass(frozen=True)
class Idleness:
    """Why some of a scenario's entries do nothing, and whether that is all of them."""

    reasons: tuple[str, ...]
    is_total: bool

    @property
    def why(self) -> str:
        return "; ".join(self.reasons) + "."


def idleness(database: duckdb.DuckDBPyConnection, settings: Settings) -> dict[str, Idleness]:
    """By scenario. `settings` has its states and years resolved."""
    if not settings.scenarios:
        return {}
    [with_ages] = (p.states for p in capabilities(database, settings) if p.product == COHORT_LOOP)
    counties = CountyFinder(database, settings.launch_year)
    towns = TownFinder(database, settings.launch_year)
    found = {}
    for name, scenario in settings.scenarios.items():
        alone = settings.model_copy(update={"adjustments": scenario.adjustments, "scenarios": {}})
        tables = setting_tables(alone, settings.states, counties, towns)
        reasons = [_obstacle(row, settings, with_ages) for row in tables["adjustments"]]
        if tables["town_targets"]:
            reasons.append(TOWNS_NOT_APPLIED)
        found[name] = Idleness(tuple(dict.fromkeys(filter(None, reasons))), all(reasons))
    return found


def idle_notes(database: duckdb.DuckDBPyConnection, settings: Settings) -> list[str]:
    """A sentence for each scenario that would not be applied in full."""
    return [
        f"The scenario {name} {'changes nothing' if idle.is_total else 'applies only in part'}: "
        + idle.why
        for name, idle in idleness(database, settings).items()
        if idle.reasons
    ]


def _obstacle(row: Row, settings: Settings, with_ages: Sequence[str]) -> str | None:
    assert settings.launch_year is not None and settings.horizon_year is not None
    change = f"its change in {row['component'].replace('_', ' ')}"
    if row["component"] in _RATES and row["state_fips"] not in with_ages:
        return f"{change} needs population by age and sex, which the inputs lack"
    if row["year"] <= settings.launch_year:
        return f"{change} has years that are not after the launch year, {settings.launch_year}"
    if row["year"] > settings.horizon_year:
        return f"{change} has years past the horizon, {settings.horizon_year}"
    if row["multiplier"] == 1 or row["people"] == 0:
        return f"{change} is {'of no people' if row['people'] == 0 else 'a multiplier of 1'}"
    return None
