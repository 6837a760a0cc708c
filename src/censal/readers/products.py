"""What loaded inputs allow, and what is missing for the rest.

Each query gives the states for which the models can make a product, without running them.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import duckdb

from censal.methods.ratio_correlation import SPARE_COUNTIES
from censal.readers.findings import listed
from censal.readers.places.gazetteer import state_name
from censal.readers.places.launch_counties import known_rows, launch_codes
from censal.settings import Settings

COHORT_LOOP = "Age and sex detail, and the cohort loop"

_TOTALS = ("county_totals", "bureau_estimates")
_RACES = ("bureau_detail", "mars")
_AGES = (*_RACES, "bureau_single_ages", "age_sex_estimates", "census_age_sex")
_CENSUSES = ("county_censuses", "bureau_bases", "census_race", "census_age_sex")


@dataclass(frozen=True)
class Capability:
    """One part of a release: the states that can have it, and why the others cannot."""

    product: str
    states: tuple[str, ...]
    missing: str | None


@dataclass(frozen=True)
class _Need:
    product: str
    query: str
    lack: str
    mend: str


def capabilities(
    database: duckdb.DuckDBPyConnection, settings: Settings, *, below_county: bool = False
) -> list[Capability]:
    """Each part of a release. `settings` has its states and launch year resolved.

    `below_county` adds the parts that few builds want, and so none reports as left out.
    """
    assert settings.launch_year is not None
    codes = launch_codes(database, settings.launch_year)
    published = settings.published_indicators.model_dump().values()
    parameters = {
        "launch": settings.launch_year,
        "chosen": list(settings.indicators if settings.coefficients == "fitted" else published),
        "asks_for_births": "births" in settings.indicators,
        "given": list(codes),
        "counties": list(codes.values()),
    }
    opening = """with codes as (
        select unnest($given::varchar[]) as county_fips, unnest($counties::varchar[]) as county)"""
    found = []
    further = _needs_below_county(settings.launch_year) if below_county else ()
    for need in (*_needs(settings, settings.launch_year), *further):
        query = f"{opening} select distinct state from ({need.query})"
        used = {name: parameters[name] for name in re.findall(r"\$(\w+)", query)}
        able = {state for (state,) in database.execute(query, used).fetchall()}
        unable = [state_name(state) for state in settings.states if state not in able]
        missing = f"No {need.lack} for {listed(unable, 'or', 4)}. {need.mend}" if unable else None
        states = tuple(state for state in settings.states if state in able)
        found.append(Capability(need.product, states, missing))
    return found


def _needs(settings: Settings, launch: int) -> Iterator[_Need]:
    census = launch // 10 * 10
    recent = f"from {census - 10} to {launch}"
    ages = f"from {_years(*_AGES)} where year >= {census - 10}"
    yield _Need(
        "County totals and their projections",
        f"from {_years(*_TOTALS)} where year = {launch}",
        f"county totals in {launch}",
        "Add the Bureau's co-est*-alldata file or a county_totals table.",
    )
    yield _Need(
        COHORT_LOOP,
        ages,
        f"population by age and sex {recent}",
        "Add the Bureau's cc-est*-alldata file (`censal fetch`) or an age_sex_estimates table.",
    )
    yield _Need(
        "Race and Hispanic origin detail",
        f"from {_years(*_RACES)} where year >= {census - 10}",
        f"population by age, race and origin {recent}",
        "Add the Bureau's cc-est*-alldata file (`censal fetch`) or a mars table.",
    )
    is_fitted = settings.coefficients == "fitted"
    yield _Need(
        "The composite county estimate",
        _composite(is_fitted=is_fitted),
        "usable indicators",
        "It needs an indicators table (such as school enrollment or registered voters), the "
        "Bureau's estimates since the last census, and "
        + (
            f"for the fit, an indicator and the population of at least {SPARE_COUNTIES + 2} of "
            "today's counties at the last two censuses (or set coefficients: published)."
            if is_fitted
            else "one of published_indicators at that census."
        ),
    )
    yield _Need(
        "Municipal estimates",
        f"""from {_years("municipal_censuses")}
        union all from {_years("bureau_municipal_estimates")} where year >= {census}""",
        f"municipal census counts, or Bureau estimates of towns from {census} to {launch},",
        "Add the Bureau's sub-est file (`censal fetch`), or the municipalities and "
        "municipal_censuses tables.",
    )
    yield _Need(
        "Households",
        f"""select state from (
            from {_years("census_households")}
            union all select state, county, year - 2 from {_years("survey_households")}
        ) semi join {_years(*_TOTALS)} using (county, year)
        union all select state from ({ages}) as aged semi join inputs.headship_rates as rates
            on coalesce(rates.county_fips, rates.state_fips, '') in (county, state, '')""",
        "count of households in a year with county totals",
        "Add census table H1, CDC's county SVI file (`censal fetch`) or a census_households table.",
    )


def _needs_below_county(launch: int) -> Iterator[_Need]:
    census = launch // 10 * 10
    source = "DHC" if census >= 2020 else "Summary File 1"
    yield _Need(
        "Towns' ages",
        f"""select place_fips[:2] as state from inputs.municipal_age_sex where year <= $launch
        intersect select state from {_years("municipal_censuses", "bureau_municipal_estimates")}
        intersect select state from {_years(*_AGES)} where year >= {census - 10}""",
        "census of towns' ages, with their estimates and their counties' ages,",
        f"At https://data.census.gov, find table P12 (sex by age) in the {source} of {census}. "
        "Choose all places in the state, and all county subdivisions where those govern, and add "
        "the download as it comes. `censal fetch` does not bring it.",
    )
    yield _Need(
        "Custom areas",
        "select county_fips[:2] as state from inputs.custom_areas",
        "custom areas",
        "Add a custom_areas table, or a crosswalk from counties to your districts from Geocorr "
        "(https://mcdc.missouri.edu/applications/geocorr2022.html).",
    )
    yield _Need(
        "School enrollment",
        "select county_fips[:2] as state from inputs.enrollment_by_grade",
        "pupils by district and grade",
        "Add an enrollment_by_grade table, or map your education agency's file to it.",
    )


def _years(*tables: str) -> str:
    """A subquery of the state, launch county and year of these tables' rows."""
    rows = " union ".join(f"select distinct county_fips, year from {known_rows(t)}" for t in tables)
    return (
        f"(select county[:2] as state, county, year from ({rows}) join codes using (county_fips))"
    )


def _composite(*, is_fitted: bool) -> str:
    """An indicator needs three quarters of the counties at each census that the equation uses."""
    bureau, indicators = known_rows("bureau_estimates"), known_rows("indicators")
    censuses = "[base - 10, base]" if is_fitted else "[base]"
    fitted = f"""where (
        select count(distinct county) from {_years(*_TOTALS)} as totals
        where totals.state = usable.state and totals.year = usable.base - 10
    ) > slopes + {SPARE_COUNTIES}"""
    return f"""
        with bases as (
            select county[:2] as state, max(census_basis) as base, count(distinct county) as size
            from {bureau} join codes using (county_fips) where year >= census_basis group by all
        ), open_decades as (
            select *, unnest({censuses}) as year from bases anti join {_years(*_CENSUSES)} as later
                on bases.state = later.state and later.year = base + 10
        ), births as (
            select county_fips, year from {bureau} where births > 0 and year > census_basis
            union select county_fips, year from {known_rows("births")}
            where births > 0 and first_year is null and county_fips is not null
        ), given as (
            select county_fips, indicator, year from {indicators} where value > 0
            union select county_fips, 'births', year + later from births, range(3) as t(later)
            where $asks_for_births or county_fips[:2] in (
                select county_fips[:2] from {indicators}
                where len($chosen) = 0 or list_contains($chosen::varchar[], indicator))
            group by all having count(*) >= 2
        ), covered as (
            select state, base, indicator, open_decades.year from given
            join open_decades on county_fips[:2] = state and given.year = open_decades.year
            where len($chosen) = 0 or list_contains($chosen::varchar[], indicator)
            group by all having count(*) >= 0.75 * any_value(size)
        ), usable as (
            select state, base, count(*) over (partition by state) as slopes from covered
            group by state, base, indicator having count(*) = {1 + is_fitted}
        )
        from usable {fitted if is_fitted else ""}"""
