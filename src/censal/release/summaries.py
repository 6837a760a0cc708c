"""The summary tables of the workbook. A state's row follows its counties'."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from censal.release.marts import Marts

Kind = Literal["text", "year", "people", "percent", "ratio"]

_AREA: dict[str, Kind] = {"FIPS": "text", "County": "text"}
_STATE_ROWS = "A code that ends in 000 is a state's total."
_STATES_LAST = "left(fips, 2), ends_with(fips, '000'), fips"
# Past this many figures a year, a sheet has every fifth year, or it would be slow to write.
_MOST_CELLS_A_YEAR = 2500

# Counties and states. A state has a figure only where each of its counties has.
HOUSEHOLDS = """(
    select county_fips as fips, county_name as name, year, kind, households,
        persons_per_household::double as persons_per_household, housing_units
    from county_households
    union all
    select state_fips || '000', state_name, year, kind, sum(households)::bigint,
        round(sum(household_population) / nullif(sum(households), 0), 3),
        if(count(housing_units) = count(*), sum(housing_units)::bigint, null)
    from county_households
    inner join (
        select state_fips, state_name, count(*) as counties from county_dimension group by all
    ) using (state_fips)
    group by state_fips, state_name, counties, year, kind having count(*) = counties
)"""


@dataclass(frozen=True)
class Sheet:
    name: str
    note: str
    columns: dict[str, Kind]
    rows: list[tuple[Any, ...]]


def summary_sheets(marts: Marts) -> Iterator[Sheet]:
    """Each table that the marts allow."""
    years = dict(marts.rows("select distinct year, kind from county_population order by year"))
    sheets = [_county_totals(marts, years), _growth(marts, years)]
    if "state_components_of_change" in marts:
        sheets.append(_state_components(marts))
    if "county_estimates" in marts:
        sheets.append(_certified_counties(marts))
    if "municipal_estimates" in marts:
        sheets += [_certified_municipalities(marts), _certified_parts(marts)]
    if "municipality_projections" in marts:
        sheets.append(_municipal_projections(marts, years))
    if "county_households" in marts:
        sheets.append(_households(marts, years))
    if "scenario_population" in marts:
        sheets.append(_scenarios(marts, years))
    return (sheet for sheet in sheets if sheet.rows)


def _launch(years: dict[int, str]) -> int:
    return max(year for year, kind in years.items() if kind == "estimate")


def _thinned(years: dict[int, str], cells: int) -> tuple[list[int], str]:
    """The years to show for so many cells a year, and a sentence that says if some are left out."""
    if cells <= _MOST_CELLS_A_YEAR:
        return list(years), ""
    ends = (_launch(years), max(years))
    return [y for y in years if y % 5 == 0 or y in ends], " The marts have the years between."


def _across(years: Iterable[int]) -> str:
    return ", ".join(f"map(list(year), list(population))[{year}]" for year in years)


def _county_totals(marts: Marts, years: dict[int, str]) -> Sheet:
    by_year = _across(years)
    return Sheet(
        "County totals",
        f"Population on July 1 of each year. {_STATE_ROWS}",
        _AREA | {f"{year} {kind}": "people" for year, kind in years.items()},
        marts.rows(f"""
            select fips, name, {by_year} from {marts.by_area("county_population", "population")}
            group by fips, name order by {_STATES_LAST}"""),
    )


def _growth(marts: Marts, years: dict[int, str]) -> Sheet:
    launch = _launch(years)
    ends = [year for year in years if year % 10 == 0 or year in (min(years), launch, max(years))]
    columns = _AREA | {"From July 1": "year", "To July 1": "year", "Kind": "text"}
    columns |= {"Population at start": "people", "Population at end": "people"}
    columns |= {"Change": "people", "Per cent change": "percent"}
    periods = f"""
        select
            fips, name, lag(year) over earlier as first_year, year as last_year, kind,
            lag(population) over earlier as at_start, population as at_end,
            at_end - at_start as change, change / nullif(at_start, 0) as growth
        from {marts.by_area("county_population", "kind, population")}
        where year in {ends}
        window earlier as (partition by fips order by year)
        qualify first_year is not null"""
    if "components_of_change" in marts:
        columns |= {"Births": "people", "Deaths": "people"}
        columns |= {"Natural change": "people", "Net migration": "people"}
        sums = ", ".join(
            f"case when count({component}) = last_year - first_year then sum({component}) end"
            for component in ("births", "deaths", "births - deaths", "net_migration")
        )
        periods = f"""
            select periods.*, {sums}
            from ({periods}) as periods
            left join {marts.by_area("components_of_change", "births, deaths, net_migration")} as c
                on c.fips = periods.fips and year > first_year and year <= last_year
            group by periods.fips, periods.name, first_year, last_year, kind, at_start, at_end,
                change, growth"""
    return Sheet(
        "Growth and components",
        "Change in each decade, split at the launch year. Births, deaths and net migration are "
        f"given where every year of the period has them. {_STATE_ROWS}",
        columns,
        marts.rows(f"from ({periods}) order by {_STATES_LAST}, last_year"),
    )


def _state_components(marts: Marts) -> Sheet:
    columns: dict[str, Kind] = {"FIPS": "text", "State": "text", "July 1": "year", "Kind": "text"}
    events = ("Births", "Deaths", "Net migration", "Domestic migration", "International migration")
    return Sheet(
        "State components",
        "Each year to July 1. Domestic migration is all net migration that is not international.",
        columns | dict.fromkeys(events, "people"),
        marts.rows("""
            select state_fips || '000', state_name, year, kind, births, deaths, net_migration,
                domestic_migration, international_migration
            from state_components_of_change order by all"""),
    )


def _certified_counties(marts: Marts) -> Sheet:
    return Sheet(
        "Certified counties",
        f"The certified county estimate, beside the Census Bureau's. {_STATE_ROWS}",
        _AREA | {"July 1": "year", "Population": "people", "Census Bureau": "people"},
        marts.rows(f"""
            with certified as (from county_estimates where status = 'certified')
            from (
                select county_fips as fips, county_name, year, population, census_bureau_population
                from certified
                union all
                select left(county_fips, 2) || '000' as fips, state_name, year, sum(population),
                    if(count(census_bureau_population) = count(*),
                        sum(census_bureau_population), null)
                from certified
                inner join (select county_fips, state_name from county_dimension)
                    using (county_fips)
                group by fips, state_name, year
            ) order by {_STATES_LAST}, year"""),
    )


def _certified_municipalities(marts: Marts) -> Sheet:
    return Sheet(
        "Certified municipalities",
        "The certified estimate of each whole municipality.",
        {"FIPS": "text", "Municipality": "text", "July 1": "year", "Population": "people"},
        marts.rows("""
            select place_fips, place_name, year, population from municipality_estimates
            where series = 'certified' order by all"""),
    )


def _certified_parts(marts: Marts) -> Sheet:
    columns = _AREA | {"Place FIPS": "text", "Municipality": "text"}
    return Sheet(
        "Certified municipal parts",
        "The certified estimate of each municipality's part in each county. With the "
        "unincorporated remainder, whose code ends in 99990, the parts sum to the county.",
        columns | {"July 1": "year", "Population": "people"},
        marts.rows("""
            select county_fips, county_name, place_fips, place_name, year, population
            from municipal_estimates where series = 'certified' order by all"""),
    )


def _municipal_projections(marts: Marts, years: dict[int, str]) -> Sheet:
    launch, horizon = _launch(years), max(years)
    [(towns,)] = marts.rows("select count(distinct place_fips) from municipality_projections")
    shown, gaps = _thinned(years, towns)
    shown = [year for year in shown if year >= launch]
    columns: dict[str, Kind] = {"FIPS": "text", "Municipality": "text"}
    columns |= {f"{year} {years[year]}": "people" for year in shown}
    columns |= {f"{horizon} {edge} 80% limit": "people" for edge in ("lower", "upper")}
    return Sheet(
        "Municipal projections",
        f"Each whole municipality on July 1, within its boundaries of {launch}.{gaps}",
        columns,
        marts.rows(f"""
            select place_fips, place_name, {_across(shown)},
                arg_max(lower_80, year), arg_max(upper_80, year)
            from (
                from municipality_projections
                union all by name
                from municipality_estimates where series = 'standard' and year = {launch}
            ) group by place_fips, place_name order by place_fips"""),
    )


def _households(marts: Marts, years: dict[int, str]) -> Sheet:
    [(counties,)] = marts.rows("select count(distinct county_fips) from county_households")
    columns = _AREA | {"July 1": "year", "Kind": "text", "Households": "people"}
    columns |= {"Persons per household": "ratio", "Homes needed": "people"}
    shown, gaps = _thinned(years, counties * len(columns))
    return Sheet(
        "Households",
        "Households, their size, and the homes needed at the base year's vacancy rate. "
        f"{_STATE_ROWS}{gaps}",
        columns,
        marts.rows(f"from {HOUSEHOLDS} where year in {shown} order by {_STATES_LAST}, year"),
    )


def _scenarios(marts: Marts, years: dict[int, str]) -> Sheet:
    [(rows,)] = marts.rows(
        "select count(distinct (scenario, county_fips)) from scenario_population"
    )
    shown, gaps = _thinned(years, rows)
    shown = [year for year in shown if year > _launch(years)]
    return Sheet(
        "Scenarios",
        "Population on July 1 under each scenario. The baseline is the release's own projection. "
        f"{_STATE_ROWS}{gaps}",
        _AREA | {"Scenario": "text"} | {f"{year} projection": "people" for year in shown},
        marts.rows(f"""
            select fips, name, scenario, {_across(shown)}
            from (
                select county_fips as fips, county_name as name, scenario, year, population
                from scenario_population
                union all
                select state_fips || '000', state_name, scenario, year, sum(population)
                from (select county_fips, scenario, year, population from scenario_population)
                inner join county_dimension using (county_fips) group by all
            )
            group by fips, name, scenario
            order by {_STATES_LAST}, scenario != 'baseline', scenario"""),
    )
