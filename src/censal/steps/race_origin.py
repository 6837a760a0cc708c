"""Whole people by race and Hispanic origin in each five-year age group."""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.methods.race_base import apply_mix, benchmark, to_whole_people
from censal.methods.rounding import rounding_points
from censal.steps.arrays import in_state, labels, stack, to_array, to_table

AGE_GROUPS = range(0, 90, 5)

SCHEMA = pa.schema(
    {
        "state_fips": pa.string(),
        "county_fips": pa.string(),
        "year": pa.int32(),
        "sex": pa.string(),
        "race": pa.string(),
        "hispanic_origin": pa.string(),
        "population": pa.list_(pa.int32()),
    }
)


def race_origin(
    age_groups: DuckDBPyRelation, mix: DuckDBPyRelation, benchmarks: DuckDBPyRelation
) -> pa.Table:
    tables = (
        _one_state(state, *(in_state(table, state) for table in (age_groups, mix, benchmarks)))
        for state in labels(mix, "state_fips")
    )
    return stack(SCHEMA, tables)


def _one_state(
    state: str, age_groups: DuckDBPyRelation, mix: DuckDBPyRelation, benchmarks: DuckDBPyRelation
) -> pa.Table:
    counties, years = labels(mix, "county_fips"), labels(mix, "year")
    axes = {"county_fips": counties, "year": years, "sex": SEXES}
    groups = to_array(age_groups, "population", axes | {"age_from": AGE_GROUPS})
    cells = to_array(mix, "cells", axes | {"age_from": AGE_GROUPS}, fill=0)
    people = apply_mix(cells.reshape(*groups.shape, len(RACES), len(ORIGINS)), groups)

    for census in labels(benchmarks, "year"):
        races = to_array(benchmarks, "population", {"county_fips": counties, "race": RACES}, fill=0)
        if census in years:
            known = (races.sum(axis=-1) > 0) & (groups[:, years.index(census)].sum(axis=(1, 2)) > 0)
            people[known] = benchmark(people[known], races[known], np.array(years) - census)

    points = rounding_points(np.array(counties, dtype=int)[:, None, None] * 2 + np.arange(2))
    whole = to_whole_people(people, groups.astype(np.int64), points)
    names = {"state_fips": [state], **axes, "race": RACES, "hispanic_origin": ORIGINS}
    return to_table(names, population=whole[None])
