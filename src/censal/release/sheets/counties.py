"""The workbook's tables of counties' totals. A state's row follows its counties'."""

from censal.release.marts import Marts
from censal.release.sheets.sheet import AREA, STATE_ROWS, STATES_LAST, Kind, Sheet, Years, across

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


def totals(marts: Marts, years: Years) -> Sheet:
    return Sheet(
        "County totals",
        f"Population on July 1. {STATE_ROWS}",
        AREA | years.headings(years.kinds),
        marts.rows(f"""
            select fips, name, {across(years.kinds)}
            from {marts.by_area("county_population", "population")}
            group by fips, name order by {STATES_LAST}"""),
        f"Population of counties, {min(years.kinds)} to {years.horizon}",
        years.between,
    )


def bands(marts: Marts, years: Years) -> Sheet:
    later = years.steps()[1:]
    rows = marts.by_area("county_population", "population, lower_80, upper_80")
    [(extrapolated,)] = marts.rows(
        "select min(year) from county_population where band_extrapolated"
    )
    beyond = f" From {extrapolated}, some are extended beyond the errors that could be measured."
    return Sheet(
        "Bands",
        "The limits are drawn to hold the outcome four times in five. They cannot be summed."
        f"{beyond if extrapolated else ''} {STATE_ROWS}",
        AREA | {"Series": "text"} | years.headings(later),
        marts.rows(f"""
            select fips, name, series, {across(later, "people")}
            from (
                unpivot (from {rows} where lower_80 is not null)
                on lower_80 as 'Lower 80% limit', population as 'Projection',
                    upper_80 as 'Upper 80% limit'
                into name series value people
            )
            group by fips, name, series order by {STATES_LAST}, series""")
        if later
        else [],
        f"Projected population of counties, with 80% bands, to {years.horizon}",
    )


def growth(marts: Marts, years: Years) -> Sheet:
    first, last = min(years.kinds), years.horizon
    ends = [year for year in years.kinds if year % 10 == 0 or year in (first, years.launch, last)]
    columns = AREA | {"From July 1": "year", "To July 1": "year", "Kind": "text"}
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
        f"given where every year of the period has them. {STATE_ROWS}",
        columns,
        marts.rows(f"from ({periods}) order by {STATES_LAST}, last_year"),
        f"Growth of counties and its components, {first} to {last}",
    )


def state_components(marts: Marts) -> Sheet:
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
        "Births, deaths and migration in the state",
    )


def estimates(marts: Marts, years: Years, is_final: bool) -> Sheet:
    return Sheet(
        "Certified counties" if is_final else "County estimates",
        f"Each county's estimate for July 1, beside the Census Bureau's. {STATE_ROWS}",
        AREA | {"July 1": "year", "Population": "people", "Census Bureau": "people"},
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
            ) order by {STATES_LAST}, year"""),
        f"{'Certified' if is_final else 'Estimated'} population of counties, {years.launch}",
    )


def households(marts: Marts, years: Years) -> Sheet:
    [(counties,)] = marts.rows("select count(distinct county_fips) from county_households")
    columns = AREA | {"July 1": "year", "Kind": "text", "Households": "people"}
    columns |= {"Persons per household": "ratio", "Homes needed": "people"}
    shown = years.kept(counties * len(columns))
    return Sheet(
        "Households",
        "Households, their size, and the homes needed at the base year's vacancy rate. "
        f"{STATE_ROWS}",
        columns,
        marts.rows(f"from {HOUSEHOLDS} where year in {shown} order by {STATES_LAST}, year"),
        f"Households and homes needed in counties, to {years.horizon}",
        years.between,
    )


def scenarios(marts: Marts, years: Years) -> Sheet:
    [(rows,)] = marts.rows(
        "select count(distinct (scenario, county_fips)) from scenario_population"
    )
    shown = [year for year in years.kept(rows) if year > years.launch]
    return Sheet(
        "Scenarios",
        "Population on July 1 under each scenario. The baseline is the release's own projection. "
        f"{STATE_ROWS}",
        AREA | {"Scenario": "text"} | years.headings(shown),
        marts.rows(f"""
            select fips, name, scenario, {across(shown)}
            from (
                select county_fips as fips, county_name as name, scenario, year, population
                from scenario_population
                union all
                select state_fips || '000', state_name, scenario, year, sum(population)
                from (select county_fips, scenario, year, population from scenario_population)
                inner join county_dimension using (county_fips) group by all
            )
            group by fips, name, scenario
            order by {STATES_LAST}, scenario != 'baseline', scenario"""),
        f"Population of counties under each scenario, to {years.horizon}",
        years.between,
    )
