"""Values far off their neighbours. They are flagged and kept, since some are true."""

from functools import partial

from censal.readers.checks.queries import Row, describe, remark, shown, sql_list
from censal.readers.checks.series import TOTALS
from censal.readers.places.gazetteer import state_name
from censal.readers.reading import Reading
from censal.readers.specs import input_tables

# Table, the column along which neighbours lie, and how many times larger or smaller is far off.
# Totals move by a few per cent a year, indicators and vital events by tens, while one age or one
# census of a town can truly be several times the next.
_SERIES = (
    ("county_totals", "year", 1.3),
    ("indicators", "year", 1.7),
    ("births", "year", 2),
    ("deaths", "year", 2),
    ("group_quarters_facilities", "year", 5),
    ("age_sex_estimates", "year", 3),
    ("census_age_sex", "age", 10),
    ("county_censuses", "year", 4),
    ("municipal_censuses", "year", 20),
    ("municipal_housing", "year", 20),
)
_LEAST_DIFFERENCE = 200
# A place has a home for every two or three people, and even a boom town adds far fewer in a year.
_PEOPLE_PER_NEW_HOME = 4
_FEWEST_HOMES = 100
_DATE_SERIALS = range(25_569, 51_136)  # 1970 to 2039, as spreadsheets count days.


def flag_outliers(reading: Reading) -> None:
    for table, along, factor in _SERIES:
        if reading.used(table):
            _flag_series(reading, table, along, factor)
    if reading.used("county_totals"):
        _flag_against_bureau(reading)
    for table in filter(reading.used, ("births", "deaths")):
        _flag_events(reading, table)
    if reading.used("annexations"):
        _flag_annexations(reading)
    for table in filter(reading.used, ("municipal_housing", "building_permits", "county_permits")):
        _flag_housing_stock(reading, table)


def _flag_series(reading: Reading, table: str, along: str, factor: float) -> None:
    """Far from the two nearest values, which agree with each other."""
    spec = input_tables()[table]
    series = [column for column in spec.key if column != along]
    value = spec.measure
    closed = "and population > 0" if table == "group_quarters_facilities" else ""
    remark(
        reading,
        f"""with neighbours as (
            select *, {value} as this,
                coalesce(lag({value}) over s, lead({value}, 2) over s) as one,
                coalesce(lead({value}) over s, lag({value}, 2) over s) as other
            from inputs.{table} where {value} is not null {closed}
            window s as (partition by origin, {sql_list(series)} order by {along})
        )
        select *, least(one, other) as low, greatest(one, other) as high from neighbours
        where one is not null and other is not null and (high > 0 or this > 1000)
            and high <= greatest(low * {factor}, low + {_LEAST_DIFFERENCE})
            and (this > greatest(high * {factor}, high + {_LEAST_DIFFERENCE})
                or this < least(low / {factor}, low - {_LEAST_DIFFERENCE}))""",
        "outlier",
        partial(_far_off, reading, table),
    )


def _hint(value: float, usual: float) -> str:
    is_serial = value % 1 == 0 and int(value) in _DATE_SERIALS and int(usual) not in _DATE_SERIALS
    return "It may be a spreadsheet's date serial. Check it." if is_serial else "Check it."


def _far_off(reading: Reading, table: str, row: Row) -> str:
    spec = input_tables()[table]
    return (
        f"{spec.measure} {shown(row['this'])} for {describe(reading, row, spec.key)} is far from "
        f"its neighbours, {shown(row['low'])} and {shown(row['high'])}. "
        f"{_hint(row['this'], row['low'])}"
    )


def _flag_against_bureau(reading: Reading) -> None:
    remark(
        reading,
        """from inputs.county_totals join (
            select county_fips, year, min(population) as low, max(population) as high
            from inputs.bureau_estimates group by all
        ) using (county_fips, year) where population not between low / 1.3 and high * 1.3""",
        "outlier",
        lambda row: (
            f"population {shown(row['population'])} for "
            f"{describe(reading, row, ('county_fips', 'year'))} is far from the Bureau's "
            f"{shown(row['high'])}. {_hint(row['population'], row['low'])}"
        ),
    )


def _flag_events(reading: Reading, table: str) -> None:
    """Far more events a year than the Bureau has, as when pooled years are given as one."""
    remark(
        reading,
        f"""with given as (
            select origin, min("row") as "row", state_fips, county_fips, year,
                coalesce(county_fips, state_fips) as area,
                sum({table}) // (year - coalesce(first_year, year) + 1) as events
            from inputs.{table}
            group by origin, state_fips, county_fips, year, first_year,
                sex is null, race is null, age_from is null
        ), bureau as (
            select area, year, sum(events) as events from (
                select unnest([county_fips, county_fips[:2]]) as area, year, max({table}) as events
                from inputs.bureau_estimates where year > census_basis group by county_fips, year
            ) group by all
        )
        select given.*, max(bureau.events) as usual
        from given join bureau on given.area = bureau.area and abs(given.year - bureau.year) <= 1
        group by all having given.events > greatest(usual * 1.5, usual + {_LEAST_DIFFERENCE})""",
        "outlier",
        lambda row: (
            f"{table} for {describe(reading, row, ['county_fips']) or state_name(row['area'])} "
            f"come to {row['events']:,} a year in {row['year']}, far above the Bureau's "
            f"{row['usual']:,}. Check their area and their years."
        ),
    )


def _flag_housing_stock(reading: Reading, table: str) -> None:
    """New homes that are, in a usual year, about as many as all the homes that a place has."""
    homes = input_tables()[table].measure
    if table == "county_permits":
        area, sources = "county_fips", TOTALS
    else:
        area = "place_fips, county_fips"
        sources = f"""select {area}, population from inputs.municipal_censuses
            union all select {area}, sum(population) from inputs.bureau_municipal_estimates
            group by {area}, vintage, series, year, reference"""
    remark(
        reading,
        f"""from (
            select {area}, origin, min("row") as "row", median({homes})::bigint as homes
            from inputs.{table} group by all
        ) join (select {area}, max(population) as people from ({sources}) group by all)
            using ({area})
        where homes > greatest(people / {_PEOPLE_PER_NEW_HOME}, {_FEWEST_HOMES})""",
        "outlier",
        lambda row: (
            f"{row['homes']:,} new homes a year are too many for the {row['people']:,} people of "
            f"{describe(reading, row, area.split(', '))}. Check them. If they are all its homes, "
            "a mapping with `running_totals: true` reads their yearly change."
        ),
    )


def _flag_annexations(reading: Reading) -> None:
    """An annexation larger than its whole town at any census."""
    for column, least, hint in (("population", 1000, ""), ("land_area_sq_mi", 10, " Is it acres?")):
        remark(
            reading,
            f"""select *, {column} as this, '{column}' as name, '{hint}' as hint
            from inputs.annexations join (
                select place_fips, max(size) as size from (
                    select place_fips, year, sum({column}) as size
                    from inputs.municipal_censuses group by all) group by all
            ) using (place_fips) where abs({column}) > greatest(2 * size, {least}) and size > 0""",
            "outlier",
            lambda row: (
                f"{row['name']} {shown(row['this'])} is far above all of "
                f"{describe(reading, row, ['place_fips'])} at any census, {shown(row['size'])}."
                f"{row['hint']} {_hint(row['this'], row['size'])}"
            ),
        )
