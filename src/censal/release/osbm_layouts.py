"""The rows and columns of OSBM's four data files, from one state's cubes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pyarrow as pa

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.release.areas import State
from censal.release.cubes import Cube, People, median_age, with_totals

_ORIGINS = dict(zip(ORIGINS, ("Hispanic", "non-Hispanic"), strict=True))
_RACE_GROUPS = {"white": "White", "non_white": "non-White"}
_ORIGIN_RACES = {
    "hispanic": "Hispanic",
    "non_hispanic_white": "non-Hispanic White",
    "non_hispanic_non_white": "non-Hispanic non-White",
}
_AGES = range(101)
_FIVE_YEAR_GROUPS = range(0, 90, 5)
# Each group runs from its first age to the age before the next group's.
_AGE_GROUPS = (0, 3, 5, 6, 10, 14, 15, 16, 18, 20, 25, 35, 45, 55, 60, 65, 75, 85, 100)
_BROAD_GROUPS = (0, 18, 25, 45, 65)

# Text that a spreadsheet would take for a formula.
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")

Labels = Mapping[str, Sequence[str | None] | Sequence[int]]


@dataclass(frozen=True)
class Layout:
    """A file. `table` takes a state, its cube, and the years that any state has."""

    name: str
    description: str
    mart: str
    dimensions: Mapping[str, Sequence[str] | range]
    key: tuple[str, ...]
    table: Callable[[State, Cube, Sequence[int]], pa.Table]


def _sex_single_ages(state: State, cube: Cube, _: Sequence[int]) -> pa.Table:
    people = with_totals(cube.people, 2).reshape(-1, len(_AGES))
    labels = _grid(_areas(state), {"year": cube.years}, _total("sex", SEXES))
    return pa.table(labels | _by_age(people, _AGES) | _summary(people))


def _sex_race_age_groups(state: State, cube: Cube, _: Sequence[int]) -> pa.Table:
    people = with_totals(cube.people, 2, 3).reshape(-1, len(_AGES))
    labels = _grid(_areas(state), {"year": cube.years}, _total("race", RACES), _total("sex", SEXES))
    broad = _by_age(people, _BROAD_GROUPS, open_suffix="plus")
    return pa.table(labels | _by_age(people, _AGE_GROUPS) | _summary(people) | broad)


def _origin_race_sex(state: State, cube: Cube, years: Sequence[int]) -> pa.Table:
    labels = _grid(
        _codes_and_names(state),
        _total("hisp", list(_ORIGINS.values())),
        _total("race", list(_RACE_GROUPS.values())),
        _total("sex", SEXES),
    )
    return _county_last(labels | _by_year(cube, years))


def _origin_sex_age_groups(state: State, cube: Cube, years: Sequence[int]) -> pa.Table:
    labels = _grid(
        _codes_and_names(state),
        _total("hisprace", list(_ORIGIN_RACES.values())),
        _total("sex", SEXES),
        _total("agegrp", _age_names(_FIVE_YEAR_GROUPS, "plus")),
    )
    return _county_last(labels | _by_year(cube, years))


LAYOUTS = (
    Layout(
        "sex_single_ages",
        "OSBM's file 1: population by sex and single age.",
        "population_by_age_sex",
        {"sex": SEXES, "age": _AGES},
        ("fips", "year", "sex"),
        _sex_single_ages,
    ),
    Layout(
        "sex_race_age_groups",
        "OSBM's file 2: population by race, sex and age group.",
        "population_by_race_age_sex",
        {"race": RACES, "sex": SEXES, "age": _AGES},
        ("fips", "year", "race", "sex"),
        _sex_race_age_groups,
    ),
    Layout(
        "origin_race_sex",
        "OSBM's file 3: population by Hispanic origin, race and sex, with years across. "
        "Only the start of OSBM's own header is known.",
        "population_by_origin_race_sex",
        {"hispanic_origin": list(_ORIGINS), "race_group": list(_RACE_GROUPS), "sex": SEXES},
        ("fips", "hisp", "race", "sex"),
        _origin_race_sex,
    ),
    Layout(
        "origin_sex_age_groups",
        "OSBM's file 4: population by Hispanic origin and race, sex and five-year age group, with "
        "years across. OSBM's own header is not known; this one is censal's.",
        "population_by_origin_age_sex",
        {"origin_race": list(_ORIGIN_RACES), "sex": SEXES, "age_from": _FIVE_YEAR_GROUPS},
        ("fips", "hisprace", "sex", "agegrp"),
        _origin_sex_age_groups,
    ),
)


def _areas(state: State) -> Labels:
    """OSBM writes `Alamance` for Alamance County, and `State` for the state."""
    counties = state.counties
    return {
        "fips": [*(county.fips for county in counties), state.row_fips],
        "county": [*(_inert(c.name.removesuffix(" County")) for c in counties), "State"],
        "region": [*(_inert(county.region) for county in counties), None],
        "cog": [*(_inert(county.cog) for county in counties), None],
        "msa": [*(_inert(county.msa) for county in counties), None],
    }


def _codes_and_names(state: State) -> Labels:
    return {column: _areas(state)[column] for column in ("fips", "county")}


def _county_last(columns: dict[str, pa.Array]) -> pa.Table:
    """Scripts that read OSBM's file by position find every other column where they expect it."""
    county = columns.pop("county")
    return pa.table(columns | {"county": county})


def _inert(text: str | None) -> str | None:
    return f"'{text}" if text and text.lstrip(" ").startswith(_FORMULA_STARTS) else text


def _total(column: str, parts: Sequence[str]) -> Labels:
    return {column: ["Total", *parts]}


def _grid(*axes: Labels) -> dict[str, pa.Array]:
    """The label columns of every combination of the axes, the last varying fastest."""
    lengths = [len(next(iter(axis.values()))) for axis in axes]
    positions = np.indices(lengths).reshape(len(axes), -1)
    return {
        column: pa.array(values, pa.int64() if column == "year" else pa.string()).take(position)
        for axis, position in zip(axes, positions, strict=True)
        for column, values in axis.items()
    }


def _age_names(first_ages: Sequence[int], open_suffix: str) -> list[str]:
    closed = [
        f"{first}to{following - 1}" if following - first > 1 else str(first)
        for first, following in pairwise(first_ages)
    ]
    return [*closed, f"{first_ages[-1]}{open_suffix}"]


def _by_age(
    people: People, first_ages: Sequence[int], open_suffix: str = ""
) -> dict[str, pa.Array]:
    groups = np.add.reduceat(people, list(first_ages), axis=1).T
    names = _age_names(first_ages, open_suffix)
    return {f"age{name}": pa.array(group) for name, group in zip(names, groups, strict=True)}


def _summary(people: People) -> dict[str, pa.Array]:
    # Halves round up, as they do in the indicator marts.
    medians = np.floor((median_age(people) * 100).round(6) + 0.5) / 100
    return {"total": pa.array(people.sum(axis=1)), "medage": pa.array(medians, from_pandas=True)}


def _by_year(cube: Cube, years: Sequence[int]) -> dict[str, pa.Array]:
    """A column for each year, blank where only other states have it."""
    people = np.moveaxis(with_totals(cube.people, 2, 3, 4), 1, 0).reshape(len(cube.years), -1)
    columns = dict(zip(cube.years, people, strict=True))
    blank = pa.nulls(people.shape[1], pa.int64())
    return {f"tot{year}": pa.array(columns[year]) if year in columns else blank for year in years}
