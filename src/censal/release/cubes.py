"""One state's part of a detail mart as an array, in which totals and pivots cost almost nothing."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from censal.release.areas import State
from censal.release.marts import Marts, literal

People = NDArray[np.int64]

_MOST_ROWS_KEPT = 12_000_000  # About 100 MB, and enough for the races of Texas's counties.


@dataclass(frozen=True)
class Cube:
    """People by area, year and a mart's other dimensions. The last area is the state."""

    years: list[int]
    people: People


def read_cube(
    marts: Marts, mart: str, state: State, dimensions: Mapping[str, Sequence[str] | range]
) -> Cube | None:
    """The years in which a state has rows in a mart, or None if it has none.

    The report and the exports read the same cubes, so those of a small enough mart are kept.
    """
    if mart not in marts or marts.tables[mart].rows > _MOST_ROWS_KEPT:
        return _read(marts, mart, state, dimensions)
    key = (mart, state.fips, repr(dimensions))
    if key not in marts.cubes:
        marts.cubes[key] = _read(marts, mart, state, dimensions)
    cube: Cube | None = marts.cubes[key]
    return cube


def _read(
    marts: Marts, mart: str, state: State, dimensions: Mapping[str, Sequence[str] | range]
) -> Cube | None:
    counties = [county.fips for county in state.counties]
    *outer, last = {"county_fips": counties, **dimensions}.items()
    # Lists along the last axis spare placing each row by its text. A range of codes lets DuckDB
    # skip the other states' rows unread.
    found = marts.db.sql(f"""
        select year, {", ".join(f"{_position(*axis)} as at_{axis[0]}" for axis in outer)},
            list({_position(*last)}) as places, list(population) as people
        from {mart} where county_fips between '{state.fips}000' and '{state.fips}999'
        group by year, {", ".join(column for column, _ in outer)}""").to_arrow_table()
    if not found.num_rows:
        return None
    years, at_year = np.unique(found["year"].to_numpy(), return_inverse=True)
    at_county, *at_others = (found[f"at_{column}"].to_numpy() for column, _ in outer)
    shape = [len(state.counties) + 1, len(years), *map(len, dimensions.values())]
    lines = np.ravel_multi_index((at_county, at_year, *at_others), shape[:-1])
    cells = np.repeat(lines * shape[-1], pc.list_value_length(found["places"]).to_numpy())
    cells += pc.list_flatten(found["places"]).to_numpy()

    people = np.zeros(shape, dtype=np.int64)
    people.ravel()[cells] = pc.list_flatten(found["people"]).to_numpy()
    people[-1] = people[:-1].sum(axis=0)
    return Cube(years.tolist(), people)


def with_totals(people: People, *axes: int) -> People:
    """Put the total of each axis before its parts."""
    for axis in axes:
        people = np.concatenate([people.sum(axis=axis, keepdims=True), people], axis=axis)
    return people


def median_age(people: People) -> NDArray[np.float64]:
    """The median of single ages on the last axis, linear within its year. NaN for nobody."""
    running = people.cumsum(axis=-1)
    half = running[..., -1:] / 2
    age = (running < half).sum(axis=-1, keepdims=True)
    at_age = np.take_along_axis(people, age, axis=-1)
    younger = np.take_along_axis(running, age, axis=-1) - at_age
    with np.errstate(invalid="ignore"):
        median: NDArray[np.float64] = (age + (half - younger) / at_age)[..., 0]
    return median


def _position(column: str, values: Sequence[str] | range) -> str:
    if isinstance(values, range):
        return f"({column} - {values.start}) // {values.step}"
    return f"enum_code({column}::enum({', '.join(map(literal, values))}))"
