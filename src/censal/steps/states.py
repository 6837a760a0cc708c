"""The state step's tables: one row per state, year and sex, with a list of ages."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.dimensions import SEXES
from censal.methods import Floats
from censal.methods.cohorts import FEMALE, Rates, Trend
from censal.methods.states import StateYear, project_state
from censal.steps.arrays import Axes, in_state, labels, stack, to_array, to_table

SCHEMA = pa.schema(
    {
        "state_fips": pa.string(),
        "year": pa.int32(),
        "sex": pa.string(),
        "population": pa.list_(pa.float64()),
        "births": pa.float64(),
        "deaths": pa.float64(),
    }
)
_BASE = (
    *("population", "held", "group_quarters", "net_rate"),
    *("births_per_woman", "boys_share", "survival", "infant_survival"),
)


def trends(outlook: DuckDBPyRelation, assumptions: DuckDBPyRelation) -> dict[str, list[Trend]]:
    """Each state's rates from the launch year: the nation's ratios, times its own level."""
    states, years = labels(assumptions, "state_fips"), labels(assumptions, "year")
    if not states:
        return {}
    fertility, mortality = (
        to_array(outlook, f"{name}_ratios", {"year": years, "sex": SEXES})
        * to_array(assumptions, f"{name}_level", {"state_fips": states, "year": years})[
            ..., None, None
        ]
        for name in ("fertility", "mortality")
    )
    return {
        state: list(map(Trend, fertility[at, :, FEMALE], mortality[at]))
        for at, state in enumerate(states)
    }


@dataclass(frozen=True)
class StateTables:
    """What the counties' loop takes from the state step."""

    outlook: DuckDBPyRelation
    assumptions: DuckDBPyRelation
    cohorts: DuckDBPyRelation

    @cached_property
    def _trends(self) -> dict[str, list[Trend]]:
        return trends(self.outlook, self.assumptions)

    def course(self, state: str) -> tuple[list[Trend], list[StateYear]]:
        """A state's rates by year, and under the components rule its people and events."""
        cohorts = in_state(self.cohorts, state)
        axes: Axes = {"year": labels(cohorts, "year"), "sex": SEXES}
        if not axes["year"]:
            return self._trends[state][1:], []
        columns = (to_array(cohorts, name, axes) for name in StateYear._fields)
        return self._trends[state][1:], list(map(StateYear, *columns))


def project_states(
    base: DuckDBPyRelation, outlook: DuckDBPyRelation, assumptions: DuckDBPyRelation
) -> pa.Table:
    """Each state is run as one county of one race."""
    states, years = labels(base, "state_fips"), labels(assumptions, "year")[1:]
    if not states:
        return stack(SCHEMA, [])
    axes: Axes = {"state_fips": states, "year": years}
    flows = (f"{flow}_migration" for flow in ("international", "domestic"))
    migrants: Floats = np.sum([to_array(assumptions, flow, axes) for flow in flows], axis=0)
    cubes = {
        column: to_array(base, column, {"state_fips": states, "sex": SEXES})[:, None, :, None]
        for column in _BASE
    }
    courses, runs = trends(outlook, assumptions), []
    for at, state in enumerate(states):
        cube = {column: values[at] for column, values in cubes.items()}
        rates = Rates(
            survival=cube["survival"],
            infant_survival=cube["infant_survival"],
            fertility=cube["births_per_woman"][:, FEMALE],
            boys_share=cube["boys_share"][0, FEMALE],
            net_migration=cube["net_rate"],
            usual_ages=np.zeros_like(cube["population"][:, :, 0]),
            infant_races=np.ones((1, 1, 1)),
        )
        people, held, fewest = cube["population"], cube["held"], cube["group_quarters"].max()
        run = project_state(people, held, rates, courses[state][1:], migrants[at], fewest)
        runs.append(list(run))
    columns = {
        name: np.array([[getattr(year, name) for year in run] for run in runs])
        for name in StateYear._fields
    }
    return stack(SCHEMA, [to_table({**axes, "sex": SEXES}, **columns)])
