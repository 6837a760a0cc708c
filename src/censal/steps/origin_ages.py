"""Origin by age: one row per county, year, sex and group, with a list of 18 age groups."""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.dimensions import ORIGINS, RACE_GROUPS, RACES, SEXES
from censal.methods.graduation import five_year_groups
from censal.methods.origins import control_origin_ages
from censal.methods.rounding import rounding_points
from censal.steps.arrays import in_state, labels, stack, to_array, to_table

GROUPS = {"origin_race": ("hispanic", "non_hispanic_non_white", "non_hispanic_white")}
_GROUPS = {"race_group": RACE_GROUPS, "hispanic_origin": ORIGINS}
SCHEMA = pa.schema(
    [
        ("county_fips", pa.string()),
        ("year", pa.int32()),
        ("sex", pa.string()),
        ("origin_race", pa.string()),
        ("population", pa.list_(pa.int32())),
    ]
)


def control_by_state(
    preliminary: DuckDBPyRelation, origin_totals: DuckDBPyRelation, single_ages: DuckDBPyRelation
) -> pa.Table:
    """Hamilton-Perry's projection, controlled to origin by race and to race by age."""

    def controlled(state: str) -> pa.Table:
        origins = in_state(origin_totals, state)
        counties, years = labels(origins, "county_fips"), labels(origins, "year")
        axes = {"county_fips": counties, "year": years, "sex": SEXES}
        singles = in_state(single_ages, state).filter(f"year >= {years[0]}")
        races = five_year_groups(to_array(singles, "population", axes | {"race": RACES}))
        ages = np.stack([races[..., :-1, :].sum(axis=-2), races[..., -1, :]], axis=-2)
        people = control_origin_ages(
            to_array(in_state(preliminary, state), "population", axes | GROUPS),
            to_array(origins, "population", axes | _GROUPS).astype(np.int64),
            ages.astype(np.int64),
            rounding_points(np.array(counties, dtype=np.int64))[:, None, None],
        )
        return to_table(axes | GROUPS, population=people)

    return stack(SCHEMA, map(controlled, labels(origin_totals, "state_fips")))
