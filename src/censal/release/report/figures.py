"""The numbers behind the report's charts, for each state, county and town."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, Self

import numpy as np

from censal.dimensions import RACES, SEXES
from censal.release.areas import State, states_of
from censal.release.cubes import read_cube
from censal.release.explain.steps import state_steps
from censal.release.marts import Marts
from censal.release.report.places import AREA_KEY, DISTRICT_KEY
from censal.release.sheets.counties import HOUSEHOLDS

# These keep a state's report under 15 MB, and the nation's small enough for a browser.
_MOST_COUNTIES_WITH_SINGLE_AGES = 120
_MOST_COUNTIES_WITH_EVERY_YEAR = 300
_MOST_TOWNS_WITH_EVERY_YEAR = 2500
_WITH_BAND = "population, lower_80, upper_80"

_Line = tuple[str, str, Sequence[int], Sequence[float]]  # An area, a name, and its xs and ys.


@dataclass(frozen=True)
class Thinning:
    """How much detail the report shows. The marts always hold all of it."""

    age_width: int
    year_step: int
    launch: int
    horizon: int
    town_year_step: int = 1

    @classmethod
    def of(cls, counties: int, launch: int, horizon: int, towns: int = 0) -> Self:
        age_width = 1 if counties <= _MOST_COUNTIES_WITH_SINGLE_AGES else 5
        year_step = 1 if counties <= _MOST_COUNTIES_WITH_EVERY_YEAR else 10
        town_year_step = 1 if towns <= _MOST_TOWNS_WITH_EVERY_YEAR else 10
        return cls(age_width, year_step, launch, horizon, town_year_step)

    @property
    def years(self) -> str:
        return self._every(self.year_step)

    @property
    def town_years(self) -> str:
        return self._every(self.town_year_step)

    @property
    def fifth_years(self) -> str:
        return self._every(5)

    def _every(self, step: int) -> str:
        return f"(year % {step} = 0 or year in ({self.launch}, {self.horizon}))"

    @property
    def ages(self) -> str:
        """In SQL, the first age of the group that holds `age`. Kept as a released name."""
        return "age" if self.age_width == 1 else "least(age // 5 * 5, 85)"

    @property
    def first_ages(self) -> range:
        return range(101) if self.age_width == 1 else range(0, 90, 5)


def area_figures(marts: Marts, thinning: Thinning, is_final: bool = False) -> dict[str, Any]:
    """`figures[fips][topic][name]` is a series: the number of its x axis in `axes`, and its values.

    Most series share their years or ages, so each axis is stored once.
    """
    axes: dict[tuple[int, ...], int] = {}
    figures: dict[str, dict[str, dict[str, Any]]] = {}
    queries = [*_topics(marts, thinning), *_town_topics(marts, thinning)]
    queries += _other_topics(marts, thinning)
    working = {"candidates"} if is_final else set()
    topics = [(topic, _lines(marts, points)) for topic, points in queries if topic not in working]
    if "population_by_age_sex" in marts:
        topics += [("pyramid", _pyramids(marts, state, thinning)) for state in states_of(marts)]
    if "population_by_race_age_sex" in marts:
        topics += [("race", _races(marts, state, thinning)) for state in states_of(marts)]
    for topic, lines in topics:
        for fips, name, xs, ys in lines:
            axis = axes.setdefault(tuple(xs), len(axes))
            figures.setdefault(fips, {}).setdefault(topic, {})[name] = [axis, ys]
    return {"axes": list(axes), "figures": figures}


def _lines(marts: Marts, points: str) -> Iterator[_Line]:
    yield from marts.rows(f"""
        select fips, name, list_sort(xs), list_select(ys, list_grade_up(xs))
        from (
            select fips, name, list(x) as xs, list(y) as ys
            from ({points}) as points (fips, name, x, y) where y is not null group by all
        )
        order by fips, name""")


def _pyramids(marts: Marts, state: State, thinning: Thinning) -> Iterator[_Line]:
    """These hold most of the report's numbers, and SQL takes five times as long to list them."""
    rows = _thinned("population_by_age_sex", thinning)
    if cube := read_cube(marts, rows, state, {"sex": SEXES, "age": range(101)}):
        ages = tuple(thinning.first_ages)
        people = np.add.reduceat(cube.people, ages, axis=-1).reshape(-1, len(ages)).tolist()
        areas = [*(county.fips for county in state.counties), state.row_fips]
        for (fips, year, sex), ys in zip(product(areas, cube.years, SEXES), people, strict=True):
            yield fips, f"{year} {sex}", ages, ys


def _races(marts: Marts, state: State, thinning: Thinning) -> Iterator[_Line]:
    rows = _thinned("population_by_race_age_sex", thinning)
    if cube := read_cube(marts, rows, state, {"race": RACES, "sex": SEXES, "age": range(101)}):
        people = cube.people.sum(axis=(3, 4)).swapaxes(1, 2).reshape(-1, len(cube.years)).tolist()
        areas = [*(county.fips for county in state.counties), state.row_fips]
        for (fips, race), ys in zip(product(areas, RACES), people, strict=True):
            yield fips, race, cube.years, ys


def _thinned(mart: str, thinning: Thinning) -> str:
    return mart if thinning.year_step == 1 else f"(from {mart} where {thinning.years})"


def _topics(marts: Marts, thinning: Thinning) -> Iterator[tuple[str, str]]:
    """Each topic that the marts allow, and a query for its area, series name, x and y."""
    years = thinning.years
    yield "totals", _columns(marts, "county_population", _WITH_BAND)
    yield "band", _extrapolated("fips", marts.by_area("county_population", "band_extrapolated"))
    indicators = "median_age, population_65_plus, total_fertility_rate"
    indicators += ", life_expectancy_female, life_expectancy_male"
    ends = f"year in ({thinning.launch}, {thinning.horizon})"
    yield "indicators", f"from ({_columns(marts, 'county_indicators', indicators)}) where {ends}"
    if "components_of_change" in marts:
        events = "births, deaths, net_migration"
        yield "components", _series("components_of_change", "county_fips", events)
    if "state_components_of_change" in marts:
        states = "(select state_fips || '000' as fips, * from state_components_of_change)"
        kinds = "births, deaths, net_migration, domestic_migration, international_migration"
        yield "components", _series(states, "fips", kinds)
    if "explanations" in marts:
        yield "steps", _steps(f"({state_steps(marts)}) where {years}")
        yield "steps", _steps(f"explanations where area_type = 'county' and {years}")
    if "scenario_population" in marts:
        others = f"{years} and year > {thinning.launch} and scenario != 'baseline'"
        yield "scenarios", f"from {_with_states('scenario_population', 'scenario, year', others)}"
    if "county_households" in marts:
        yield "households", _series(HOUSEHOLDS, "fips", "households, housing_units")
        yield "households", _series(HOUSEHOLDS, "fips", "persons_per_household")
    if "population_by_origin_race_sex" in marts:
        group = (
            "if(hispanic_origin = 'hispanic', 'hispanic', 'non_hispanic_' || race_group) as name"
        )
        origins = _with_states("population_by_origin_race_sex", f"{group}, year", years)
        yield "origin", f"from {origins}"
    if "forecast_candidates" in marts:
        # A state's sum is shown only for a model that every one of its counties has.
        yield (
            "candidates",
            f"""
            select county_fips, model, year, population::bigint from forecast_candidates
            where {years}
            union all
            select state || '000', model, year, sum(population)::bigint
            from (select *, left(county_fips, 2) as state from forecast_candidates where {years})
            group by state, model, year
            having count(*) = (select count(*) from county_dimension where state_fips = state)""",
        )


def _town_topics(marts: Marts, thinning: Thinning) -> Iterator[tuple[str, str]]:
    years = thinning.town_years
    if "municipality_estimates" not in marts:
        return
    estimates = (
        "select place_fips, {}, year, population from municipality_estimates where series = {}"
    )
    yield "totals", estimates.format("'later_boundaries'", "'certified'")
    total_years = thinning.fifth_years if thinning.town_year_step > 1 else years
    population = estimates.format("'population'", f"'standard' and {total_years}")
    if "municipality_projections" in marts:
        projections = f"(from municipality_projections where {total_years})"
        population += f" union all {_series(projections, 'place_fips', _WITH_BAND)}"
        yield "band", _extrapolated("place_fips", "municipality_projections")
    yield "totals", population
    if "explanations" in marts:
        yield "steps", _steps(f"explanations where area_type = 'municipality' and {years}")


def _other_topics(marts: Marts, thinning: Thinning) -> Iterator[tuple[str, str]]:
    """Towns' ages, custom areas and school districts."""
    ages = "select {}, year || ' ' || sex, age_from, population from {} where {}"
    if "municipality_population_by_age_sex" in marts:
        years = f"{thinning.fifth_years} and {thinning.town_years}"
        yield "pyramid", ages.format("place_fips", "municipality_population_by_age_sex", years)
    if "area_population" in marts:
        yield "totals", f"select {AREA_KEY}, 'population', year, population from area_population"
    if "area_population_by_age_sex" in marts:
        yield "pyramid", ages.format(AREA_KEY, "area_population_by_age_sex", thinning.fifth_years)
    if "district_enrollment" in marts:
        yield "pupils", _series("district_enrollment", DISTRICT_KEY, "pupils, lower_80, upper_80")
        grades = f"select {DISTRICT_KEY}, grade::varchar, year, pupils from enrollment_projections"
        yield "grades", grades


def _extrapolated(code: str, rows: str) -> str:
    return f"""select {code}, 'extrapolated', min(year), 1 from {rows}
        where band_extrapolated group by {code}"""


def _steps(rows: str) -> str:
    """A series of steps is named by its code, the year that it starts from, and any weight."""
    name = "concat_ws(' ', step, base_year, weight)"
    return f"select area_fips, {name}, year, people from {rows}"


def _columns(marts: Marts, mart: str, columns: str) -> str:
    return _series(marts.by_area(mart, columns), "fips", columns)


def _series(rows: str, code: str, columns: str) -> str:
    return f"""
        select {code}, name_of_series, year, value
        from (unpivot {rows} on {columns} into name name_of_series value value)"""


def _with_states(mart: str, groups: str, years: str) -> str:
    """A detail mart summed by `groups`, for counties and then states, in one pass over it."""
    return f"""(
        with counties as materialized (
            select county_fips as fips, {groups}, sum(population)::bigint as people
            from {mart} where {years} group by all
        )
        from counties
        union all
        select * replace (left(fips, 2) || '000' as fips, sum(people)::bigint as people)
        from counties group by all
    )"""
