"""The cohort loop's tables: one row per county, year, sex and race, with a list of ages."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.dimensions import SEXES
from censal.methods import Floats
from censal.methods.cohort_runs import Scenario, Year, adjust, by_race, carry, project
from censal.methods.cohorts import Rates, infant_races
from censal.methods.rounding import round_to_total, rounding_points
from censal.steps.arrays import AGES, in_state, labels, stack, to_array, to_table

_KEYS = [("state_fips", pa.string()), ("county_fips", pa.string()), ("year", pa.int32())]
CARRIED = pa.schema(
    [
        *_KEYS,
        ("sex", pa.string()),
        ("race", pa.string()),
        ("population", pa.list_(pa.int32())),
        ("births", pa.float64()),
        ("deaths", pa.float64()),
    ]
)
PROJECTED = pa.schema(
    [*CARRIED, ("baseline_births", pa.float64()), ("baseline_deaths", pa.float64())]
)


@dataclass(frozen=True)
class LoopTables:
    """What every run of the loop reads. Fertility and mortality may be by county or by state."""

    single_ages: DuckDBPyRelation
    group_totals: DuckDBPyRelation
    held: DuckDBPyRelation
    fertility: DuckDBPyRelation
    mortality: DuckDBPyRelation
    migration: DuckDBPyRelation
    boys_share: DuckDBPyRelation

    def of(self, state: str) -> Self:
        return replace(
            self, **{f.name: in_state(getattr(self, f.name), state) for f in fields(self)}
        )


class _State:
    """One state's arrays, for a run over the years of its group totals."""

    def __init__(self, fips: str, tables: LoopTables) -> None:
        self.fips, self.tables = fips, tables.of(fips)
        totals = self.tables.group_totals
        self.years, races = labels(totals, "year"), labels(totals, "race")
        self.counties = {"county_fips": labels(totals, "county_fips")}
        self.groups = {**self.counties, "sex": SEXES, "race": races}
        self.totals = to_array(totals, "population", {"year": self.years, **self.groups})
        start = self.tables.single_ages.filter(f"year = {self.years[0] - 1}")
        self.population = to_array(start, "population", self.groups)
        self.rates = self._rates(races)

    def _rates(self, races: list[str]) -> Rates:
        tables, shape = self.tables, self.population.shape
        if "county_fips" in tables.fertility.columns:
            mothers = {**self.counties, "race": races}
            fertility = to_array(tables.fertility, "births_per_woman", mothers)
            survival = to_array(tables.mortality, "survival", self.groups)
            infants = to_array(tables.mortality, "infant_survival", self.groups)
        else:
            by_age: dict[str, Any] = {"race": races, "age": AGES}
            fertility = to_array(tables.fertility, "births_per_woman", by_age, fill=0)
            fertility = np.broadcast_to(fertility, (shape[0], *shape[2:]))
            survival = to_array(tables.mortality, "survival", {"sex": SEXES, **by_age})[None]
            infants = to_array(tables.mortality, "person_years", {"sex": SEXES, **by_age})
            infants = infants[None, ..., 0]
        return Rates(
            survival=np.broadcast_to(survival, shape),
            infant_survival=infants,
            fertility=fertility,
            boys_share=to_array(tables.boys_share, "boys_share", {"race": races}),
            net_migration=to_array(tables.migration, "net_rates", self.groups),
            usual_ages=to_array(tables.migration, "usual_ages", self.groups)[:, :, 0],
            infant_races=infant_races(self.population, fertility),
        )

    def held(self, years: list[int]) -> Floats:
        rows = self.tables.held.filter(f"year >= {years[0]}")
        return to_array(rows, "held", {"year": years, **self.counties, "sex": SEXES, "age": AGES})

    def by_year(self, table: DuckDBPyRelation, column: str, fill: float, **axes: Any) -> Floats:
        axes = {"year": self.years, **self.counties, **axes}
        return to_array(in_state(table, self.fips), column, axes, fill)

    def table(self, run: Iterable[Year], **more: Floats) -> pa.Table:
        """Round each year as it comes, so that only one year is ever held in fractions."""
        points = rounding_points(np.array(self.counties["county_fips"], dtype=np.int64))
        people = np.empty((len(self.years), *self.population.shape), dtype=np.int32)
        births, deaths = np.empty_like(self.totals), np.empty_like(self.totals)
        for index, year in enumerate(run):
            cells = year.population.reshape(len(points), -1)
            total = np.rint(cells.sum(axis=1)).astype(np.int64)
            people[index] = round_to_total(cells, total, points).reshape(year.population.shape)
            births[index], deaths[index] = year.births, year.deaths
        axes = {"state_fips": [self.fips], "year": self.years, **self.groups}
        columns = {"population": people, "births": births, "deaths": deaths, **more}
        return to_table(axes, **{name: array[None] for name, array in columns.items()})


def _states(tables: LoopTables) -> Iterator[_State]:
    return (_State(fips, tables) for fips in labels(tables.group_totals, "state_fips"))


def carry_to_launch(tables: LoopTables, recorded: DuckDBPyRelation) -> pa.Table:
    """The years between the last detail and the launch."""

    def carried(state: _State) -> pa.Table:
        years = [state.years[0] - 1, *state.years]
        held = state.held(years)
        events = (
            state.by_year(recorded, name, np.nan, year=years) for name in ("births", "deaths")
        )
        return state.table(carry(state.population, held, state.rates, state.totals, *events))

    return stack(CARRIED, map(carried, _states(tables)))


def project_cohorts(
    tables: LoopTables,
    adjustments: DuckDBPyRelation,
    rebounds: DuckDBPyRelation,
    openings: DuckDBPyRelation,
) -> pa.Table:
    """The projected years: the baseline, run again in the states that have assumptions."""
    adjusted_states = labels(adjustments, "state_fips")

    def projected(state: _State) -> pa.Table:
        held = by_race(state.held([state.years[0] - 1])[0], state.population)
        baseline = project(state.population, held, state.rates, state.totals)
        if state.fips not in adjusted_states:
            table = state.table(baseline)
            table = table.append_column("baseline_births", table["births"])
            return table.append_column("baseline_deaths", table["deaths"])

        years = list(baseline)
        scenario = Scenario(
            fertility=state.by_year(adjustments, "fertility_multiplier", 1),
            mortality=state.by_year(adjustments, "mortality_multiplier", 1),
            net_migration=state.by_year(adjustments, "net_migration_multiplier", 1),
            international_migrants=state.by_year(adjustments, "international_migrants", 0),
            rebounds=state.by_year(rebounds, "weight", 0, postponed_year=state.years).swapaxes(
                1, 2
            ),
            openings=state.by_year(openings, "people", 0, sex=SEXES, age=AGES),
        )
        run = adjust(state.population, held, state.rates, years, scenario)
        births, deaths = np.array([y.births for y in years]), np.array([y.deaths for y in years])
        return state.table(run, baseline_births=births, baseline_deaths=deaths)

    return stack(PROJECTED, map(projected, _states(tables)))
