"""Total fertility and life expectancy in every area and year, as the trends move the rates."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyRelation

from censal.dimensions import SEXES
from censal.methods import Floats
from censal.methods.cohorts import Trend, life_expectancy
from censal.steps.arrays import AGES, in_state, labels, stack
from censal.steps.states import trends

SCHEMA = pa.schema(
    {
        "year": pa.int32(),
        "state_fips": pa.string(),
        "county_fips": pa.string(),
        "total_fertility_rate": pa.float64(),
        **{f"life_expectancy_{sex}": pa.float64() for sex in SEXES},
    }
)


def vital_rates(
    schedules: DuckDBPyRelation, outlook: DuckDBPyRelation, assumptions: DuckDBPyRelation
) -> pa.Table:
    courses, years = trends(outlook, assumptions), labels(assumptions, "year")
    return stack(
        SCHEMA,
        (
            _one_state(in_state(schedules, state).to_arrow_table(), courses[state], years[0])
            for state in labels(schedules, "state_fips")
        ),
    )


def _one_state(rows: pa.Table, course: list[Trend], launch: int) -> pa.Table:
    listed = rows["years"].combine_chunks()
    row, years = pc.list_parent_indices(listed).to_numpy(), listed.flatten().to_numpy()

    def by_age(column: str) -> Floats:
        values = rows[column].combine_chunks().flatten().to_numpy(zero_copy_only=False)
        rates: Floats = values.reshape(-1, len(AGES))[row]
        return rates

    fertility, mortality = (
        np.array(ratios)[years - launch] for ratios in zip(*course, strict=True)
    )
    children = (by_age("birth_rates") * fertility).sum(axis=-1)
    table = rows.select(["state_fips", "county_fips"]).take(row).append_column("year", [years])
    table = table.append_column("total_fertility_rate", [children.round(3)])
    for at, sex in enumerate(SEXES):
        lived = life_expectancy(by_age(f"dying_{sex}") * mortality[:, at]).round(2)
        table = table.append_column(f"life_expectancy_{sex}", pa.array(lived, from_pandas=True))
    return table
