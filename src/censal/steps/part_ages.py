"""The ages of municipal parts: one row per part and year, with a list of 36 sex and age groups."""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.methods.raking import rake
from censal.methods.rounding import round_two_way, rounding_points
from censal.steps.arrays import labels, stack, to_array, to_table

SCHEMA = pa.schema(
    [
        ("place_fips", pa.string()),
        ("county_fips", pa.string()),
        ("year", pa.int32()),
        ("population", pa.list_(pa.int32())),
    ]
)
# Keeps every group open to every part, so that raking can always reach the margins.
_TRACE = 1e-6


def control_by_county(preliminary: DuckDBPyRelation, county_ages: DuckDBPyRelation) -> pa.Table:
    """Whole people that sum both to each part's total and to each of the county's groups."""

    def controlled(county: str) -> pa.Table:
        its_own = f"county_fips = '{int(county):05}'"
        parts = preliminary.filter(its_own)
        years = {"year": labels(parts, "year")}
        axes = years | {"place_fips": labels(parts, "place_fips")}
        totals = to_array(parts, "population", axes)
        groups = to_array(county_ages.filter(its_own), "population", years)
        raked = rake(to_array(parts, "people", axes) + _TRACE, totals, groups, tolerance=1e-11)
        points = rounding_points(np.full(len(totals), int(county)))
        people = round_two_way(raked, totals.astype(np.int64), groups.astype(np.int64), points)
        return to_table({"county_fips": [county]} | axes, population=people[None])

    return stack(SCHEMA, map(controlled, labels(preliminary, "county_fips")))
