"""Single ages by sex and race for the estimate years."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.methods import Floats
from censal.methods.cohort_patterns import borrow_patterns, smooth_along_cohorts
from censal.methods.graduation import GROUP_OF_AGE, graduate, stable_oldest
from censal.methods.rounding import rounding_points
from censal.methods.single_ages import (
    divide_among_races,
    fit_to_intervals,
    round_within_groups,
)
from censal.steps.arrays import AGES, Axes, in_state, labels, stack, to_array, to_table
from censal.steps.race_origin import AGE_GROUPS

SCHEMA = pa.schema(
    {
        "state_fips": pa.string(),
        "county_fips": pa.string(),
        "year": pa.int32(),
        "sex": pa.string(),
        "race": pa.string(),
        "population": pa.list_(pa.int32()),
    }
)


@dataclass(frozen=True)
class Sources:
    age_groups: DuckDBPyRelation
    race_origin: DuckDBPyRelation
    given_ages: DuckDBPyRelation
    oldest_ages: DuckDBPyRelation
    totals: DuckDBPyRelation
    group_quarters_mix: DuckDBPyRelation
    group_quarters_ages: DuckDBPyRelation


def single_ages(sources: Sources) -> pa.Table:
    states = labels(sources.age_groups, "state_fips")
    return stack(SCHEMA, (table for state in states for table in _one_state(state, sources)))


def _one_state(state: str, sources: Sources) -> Iterator[pa.Table]:
    age_groups, by_race = in_state(sources.age_groups, state), in_state(sources.race_origin, state)
    counties, years = labels(age_groups, "county_fips"), labels(age_groups, "year")
    axes: Axes = {"county_fips": counties, "year": years, "sex": SEXES}
    groups = to_array(age_groups, "population", {**axes, "age_from": AGE_GROUPS})
    group_quarters = _group_quarters(state, sources, axes)
    oldest = _oldest(in_state(sources.oldest_ages, state), groups.sum(axis=0))
    cell_codes = np.arange(2 * len(AGE_GROUPS)).reshape(2, -1)
    points = rounding_points(np.array(counties, dtype=int)[:, None, None, None] * 37 + cell_codes)

    given = _given(in_state(sources.given_ages, state), axes)
    curve = _all_races(graduate(groups, oldest, group_quarters), groups, given)
    ages = round_within_groups(curve, groups.astype(np.int64), points)

    race_years = labels(by_race, "year")
    first = len(years) - len(race_years)
    names = {"state_fips": [state], **axes}
    if first:
        all_races = ages[None, :, :first, :, None]
        yield to_table(names | {"year": years[:first], "race": ["all"]}, population=all_races)
    if race_years:
        names |= {"year": race_years, "race": RACES}
        races = to_array(by_race, "population", names | {"hispanic_origin": ORIGINS})[0].sum(-2)
        # No input says which races live in group quarters, so each has its share of the group.
        shares = races / np.maximum(groups[:, first:, :, None], 1)
        quarters = group_quarters[:, first:, :, None] * shares[..., GROUP_OF_AGE]
        curves = graduate(races, oldest[first:, :, None], quarters)
        whole = divide_among_races(curves, races.astype(np.int64), ages[:, first:], points)
        yield to_table(names, population=whole[None])


def _all_races(curve: Floats, groups: Floats, given: Floats) -> Floats:
    """The graduated curve, corrected by the ages given in any year and by other years' groups."""
    starts = ~np.isnan(given)
    is_given = starts & np.concatenate([starts[..., 1:], starts[..., -1:]], axis=-1)
    is_single = is_given[..., :85].all(axis=(2, 3))
    curve = borrow_patterns(curve, fit_to_intervals(curve, given), is_single)
    curve = smooth_along_cohorts(fit_to_intervals(curve, given), groups, is_given)
    return fit_to_intervals(curve, given)


def _group_quarters(state: str, sources: Sources, axes: Axes) -> Floats:
    """Residents [county, year, sex, age]."""
    counties = {"county_fips": axes["county_fips"]}
    types = {"type": labels(sources.group_quarters_ages, "type")}
    residents: Floats = np.einsum(
        "cy,ct,tsa->cysa",
        to_array(
            in_state(sources.totals, state), "group_quarters", counties | {"year": axes["year"]}
        ),
        to_array(in_state(sources.group_quarters_mix, state), "share", counties | types),
        to_array(sources.group_quarters_ages, "share", types | {"sex": SEXES, "age": AGES}),
        optimize=True,
    )
    return residents


def _oldest(shapes: DuckDBPyRelation, state_groups: Floats) -> Floats:
    """The share of 85+ at each age [year, sex, age]."""
    axes = {"sex": SEXES, "age": AGES[80:]}
    counted = to_array(shapes, "census_population", axes, fill=np.nan)[:, 5:]
    if np.isnan(counted).any():
        return stable_oldest(to_array(shapes, "person_years", axes), state_groups)
    return np.tile(counted / counted.sum(axis=-1, keepdims=True), (len(state_groups), 1, 1))


def _given(intervals: DuckDBPyRelation, axes: Axes) -> Floats:
    """Each interval's count at its first age, NaN at its other ages and in years without any."""
    by_age = {**axes, "age_from": AGES}
    counts = to_array(intervals, "population", by_age, fill=np.nan)
    reach = np.maximum.accumulate(to_array(intervals, "age_to", by_age, fill=-1), axis=-1)
    # A table may leave out the ages at which it has nobody.
    omitted = (reach < np.array(AGES)) & (reach[..., -1:] >= 0)
    return np.where(omitted, 0, counts)
