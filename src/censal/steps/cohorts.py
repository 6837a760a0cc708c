"""The cohort loop's tables: one row per county, year, sex and race, with a list of ages."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Self

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.dimensions import SEXES
from censal.methods import Floats
from censal.methods.cohort_runs import Departures, Scenario, Year, adjust, by_race, carry, project
from censal.methods.cohorts import (
    Rates,
    Trend,
    births_by_mother,
    in_proportion_to_survey,
    infant_races,
)
from censal.methods.rounding import round_to_total, rounding_points
from censal.methods.states import StateYear
from censal.steps.arrays import AGES, in_state, labels, stack, to_array, to_table
from censal.steps.states import StateTables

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
_COMPARED = ("baseline_births", "baseline_deaths", *Departures._fields)
PROJECTED = pa.schema([*CARRIED, *((name, pa.float64()) for name in _COMPARED)])
TOTALS = pa.schema([*_KEYS, ("population", pa.int32())])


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
    infant_races: DuckDBPyRelation | None = None  # Without it, infants are like young children.

    def of(self, state: str) -> Self:
        tables = {f.name: getattr(self, f.name) for f in fields(self)}
        return replace(self, **{n: in_state(t, state) for n, t in tables.items() if t is not None})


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
            infant_races=infant_races(self.population, fertility, self._infants(fertility, races)),
        )

    def _infants(self, fertility: Floats, races: list[str]) -> Floats | None:
        """The races that infants are to have in each county, if not those of young children."""
        table = self.tables.infant_races
        if table is None or labels(table, "source") == ["children"]:
            return None
        births = births_by_mother(self.population, fertility)
        if labels(table, "source") == ["mothers"]:
            return births
        return in_proportion_to_survey(births, to_array(table, "surveyed", {"race": races}))

    def held(self, years: list[int]) -> Floats:
        rows = self.tables.held.filter(f"year >= {years[0]}")
        return to_array(rows, "held", {"year": years, **self.counties, "sex": SEXES, "age": AGES})

    def by_year(self, table: DuckDBPyRelation, column: str, fill: float, **axes: Any) -> Floats:
        axes = {"year": self.years, **self.counties, **axes}
        return to_array(in_state(table, self.fips), column, axes, fill)

    def baseline(self, trends: Sequence[Trend], state: Sequence[StateYear]) -> Iterator[Year]:
        return project(
            self.population, self._held_at_start(), self.rates, self.totals, trends, state
        )

    def adjusted(
        self,
        baseline: Sequence[Year],
        adjustments: DuckDBPyRelation,
        rebounds: DuckDBPyRelation,
        openings: DuckDBPyRelation,
        targets: DuckDBPyRelation | None = None,
    ) -> Iterator[Year]:
        postponed = self.by_year(rebounds, "weight", 0, postponed_year=self.years)
        scenario = Scenario(
            fertility=self.by_year(adjustments, "fertility_multiplier", 1),
            mortality=self.by_year(adjustments, "mortality_multiplier", 1),
            net_migration=self.by_year(adjustments, "net_migration_multiplier", 1),
            international_migrants=self.by_year(adjustments, "international_migrants", 0),
            rebounds=postponed.swapaxes(1, 2),
            openings=self.by_year(openings, "people", 0, sex=SEXES, age=AGES),
        )
        if "kept_migrants" in adjustments.columns:
            kept = self.by_year(adjustments, "kept_migrants", 0)
            scenario = replace(scenario, kept_migrants=kept)
        if targets is not None:
            fixed = self.by_year(targets.filter("is_fixed"), "population", np.nan)
            scenario = replace(scenario, targets=fixed)
        return adjust(self.population, self._held_at_start(), self.rates, baseline, scenario)

    def _held_at_start(self) -> Floats:
        return by_race(self.held([self.years[0] - 1])[0], self.population)

    def table(self, run: Iterable[Year], baseline: Sequence[Year] = ()) -> pa.Table:
        """Round each year as it comes, so that only one year is ever held in fractions."""
        points = rounding_points(np.array(self.counties["county_fips"], dtype=np.int64))
        people = np.empty((len(self.years), *self.population.shape), dtype=np.int32)
        flows = {name: np.zeros_like(self.totals) for name in ("births", "deaths", *_COMPARED)}
        for index, year in enumerate(run):
            cells = year.population.reshape(len(points), -1)
            total = np.rint(cells.sum(axis=1)).astype(np.int64)
            people[index] = round_to_total(cells, total, points).reshape(year.population.shape)
            usual = baseline[index] if baseline else year
            values = year.births, year.deaths, usual.births, usual.deaths, *(year.departures or ())
            for flow, value in zip(flows.values(), values, strict=False):
                flow[index] = value
        axes = {"state_fips": [self.fips], "year": self.years, **self.groups}
        columns = {"population": people, **flows}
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
    states: StateTables | None = None,
    targets: DuckDBPyRelation | None = None,
) -> pa.Table:
    """The projected years: the baseline, run again in the states that have assumptions."""
    adjusted_states = labels(adjustments, "state_fips")

    def projected(state: _State) -> pa.Table:
        baseline = state.baseline(*(states.course(state.fips) if states else ((), ())))
        if state.fips not in adjusted_states:
            return state.table(baseline)
        years = list(baseline)
        return state.table(state.adjusted(years, adjustments, rebounds, openings, targets), years)

    return stack(PROJECTED, map(projected, _states(tables)))


def untargeted_totals(
    tables: LoopTables,
    states: StateTables,
    assumptions: DuckDBPyRelation,
    *stated: DuckDBPyRelation,
) -> pa.Table:
    """County totals under the `stated` adjustments, rebounds and openings, but no targets.

    Only a state that has both targets and other assumptions needs this run.
    """
    kinds = assumptions.filter("obstacle is null").aggregate(
        "state_fips, count(distinct component = 'target') as kinds"
    )
    needed = set(labels(kinds.filter("kinds = 2"), "state_fips"))

    def totals(fips: str) -> pa.Table:
        state = _State(fips, tables)
        run = state.adjusted(list(state.baseline(*states.course(fips))), *stated)
        people = np.rint([year.population.sum(axis=(1, 2, 3)) for year in run]).astype(int)
        axes = {"state_fips": [fips], "year": state.years, **state.counties}
        return to_table(axes, population=people[None])

    with_ages = labels(tables.group_totals, "state_fips") if needed else []
    return stack(TOTALS, (totals(fips) for fips in with_ages if fips in needed))
