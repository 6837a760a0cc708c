"""The ages of municipal parts: one row per part and year, with a list of 36 sex and age groups."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyRelation

from censal.methods import Floats
from censal.methods.raking import rake
from censal.methods.rounding import round_two_way, rounding_points
from censal.steps.arrays import stack

SCHEMA = pa.schema(
    [
        ("place_fips", pa.string()),
        ("county_fips", pa.string()),
        ("year", pa.int32()),
        ("population", pa.list_(pa.int32())),
    ]
)
_GROUPS = 36
# Keeps every group open to every part, so that raking can always reach the margins.
_TRACE = 1e-6


def control_by_county(preliminary: DuckDBPyRelation, county_ages: DuckDBPyRelation) -> pa.Table:
    """Whole people that sum both to each part's total and to each of the county's groups.

    Every part of a county has each of the county's years.
    """
    parts = preliminary.order("county_fips, year, place_fips").to_arrow_table()
    counties = county_ages.order("county_fips, year").to_arrow_table()
    seeds, groups = _lists(parts["people"]) + _TRACE, _lists(counties["population"])
    totals = parts["population"].to_numpy().astype(np.int64)
    of_part, of_year = (np.array(t["county_fips"], dtype=np.int64) for t in (parts, counties))

    people = np.zeros(seeds.shape, dtype=np.int32)
    for county in np.unique(of_part):
        own, columns = of_part == county, groups[of_year == county]
        rows = totals[own].reshape(len(columns), -1)
        seed = seeds[own].reshape(*rows.shape, _GROUPS)
        raked = rake(seed, rows.astype(float), columns, tolerance=1e-11)
        points = rounding_points(np.full(len(rows), county))
        whole = round_two_way(raked, rows, columns.astype(np.int64), points)
        people[own] = whole.reshape(-1, _GROUPS)
    lists = pa.FixedSizeListArray.from_arrays(pa.array(people.ravel()), _GROUPS)
    return stack(SCHEMA, [parts.select(SCHEMA.names[:-1]).append_column("population", lists)])


def _lists(column: pa.ChunkedArray) -> Floats:
    return np.array(pc.list_flatten(column), dtype=float).reshape(-1, _GROUPS)
