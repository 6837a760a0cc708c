"""Gaps: years that a county lacks, and counties that a year lacks."""

from functools import partial

from censal.readers.checks.queries import Row, describe, refuse, remark
from censal.readers.findings import listed, plural, quoted
from censal.readers.places.gazetteer import county_changes, state_name
from censal.readers.reading import Reading

_BUREAU = ("vintage", "series", "reference")
_MOST_INTERPOLATED = 4  # After a longer gap, int_history__steps starts a series afresh.

# The tables that hold yearly series, with the columns that tell one series from another.
_SERIES = {
    "county_totals": (),
    "bureau_estimates": ("vintage", "series"),
    "bureau_detail": _BUREAU,
    "bureau_single_ages": _BUREAU,
    "age_sex_estimates": (),
    "county_housing": ("vintage", "reference"),
    "indicators": ("indicator",),
}
_WHOLE_STATES = {
    "bureau_detail": _BUREAU,
    "bureau_single_ages": _BUREAU,
    "age_sex_estimates": (),
    "census_age_sex": (),
    "mars": (),
}

TOTALS = """
    select county_fips, year, population, origin, "row" from inputs.county_totals
    union all select county_fips, year, population, origin, "row" from inputs.bureau_estimates"""


def _load_changes(reading: Reading) -> None:
    """A changed code's series may end by `ends_by`, since files take up a new code late."""
    rows = [
        (change[side], int(change["year"]), side == "old_fips", change["kind"])
        for change in county_changes()
        for side in ("old_fips", "new_fips")
    ]
    reading.database.execute(
        """create or replace temp table changed as
        select county_fips, max(year) + 3 as settled_by,
            max(if(kind in ('renamed', 'merged'), 9999, year + 3)) filter (is_old) as ends_by
        from (select unnest(?) as county_fips, unnest(?) as year, unnest(?) as is_old,
            unnest(?) as kind) group by all""",
        [list(column) for column in zip(*rows, strict=True)],
    )


def _years(years: list[int]) -> str:
    is_run = len(years) > 2 and years[-1] - years[0] == len(years) - 1
    return f"{years[0]} to {years[-1]}" if is_run else listed(years)


def check_each_source(reading: Reading) -> None:
    """Once a county's series starts, it has every year that its file has for the state."""
    _load_changes(reading)
    for table, columns in _SERIES.items():
        if not reading.used(table):
            continue
        series = ", ".join(("origin", "state", *columns))
        reading.database.execute(
            f"""create or replace temp table spans as
            with given as (
                select county_fips[:2] as state, * from (
                    select {", ".join(("origin", *columns))}, county_fips, year, max("row") as "row"
                    from inputs.{table} where {reading.complete()} group by all)
            ), by_county as (
                select {series}, county_fips, list(year order by year) as years,
                    list("row" order by year) as lines
                from given group by all
            )
            from by_county join (
                select {series}, list_sort(list(distinct year)) as expected from given group by all
            ) using ({series})"""
        )
        refuse(
            reading,
            """select *, lines[len(list_filter(years, lambda y: y < lacking[1]))] as "row" from (
                select *, list_filter(expected, lambda y: y > years[1]
                    and not list_contains(years, y)
                    and (y < years[-1] or years[-1] > coalesce(ends_by, 0))) as lacking
                from spans left join changed using (county_fips)
            ) where len(lacking) > 0""",
            partial(_gap, reading, columns),
        )
        remark(
            reading,
            f"""select distinct {series}, null::int as "row",
                list_filter(range(expected[1], expected[-1]),
                    lambda y: not list_contains(expected, y)) as lacking
            from spans where len(lacking) > 0""",
            "gap",
            partial(_missing_years, reading, columns),
        )


def _gap(reading: Reading, columns: tuple[str, ...], row: Row) -> str:
    return (
        f"after this row, the series for {describe(reading, row, ('county_fips', *columns))} has "
        f"a gap: it lacks {_years(row['lacking'])}, which other counties have. Add the rows."
    )


def _missing_years(reading: Reading, columns: tuple[str, ...], row: Row) -> str:
    series = f" ({describe(reading, row, columns)})" if columns else ""
    return f"It has nothing for {state_name(row['state'])}{series} in {_years(row['lacking'])}."


def check_totals(reading: Reading) -> None:
    """All sources together give each county every year from its first to the launch year.

    A Bureau series that ends long before the next begins is no mistake, and is only noted.
    """
    # A file that could not be read at all may be the one that fills a gap.
    is_unread = any(not reading.filled[origin] for origin in reading.incomplete)
    if is_unread or not all(map(reading.is_whole, ("county_totals", "bureau_estimates"))):
        return
    reported = [
        i for i, origin in enumerate(reading.origins) if reading.findings.has_problems(origin)
    ]
    reading.database.execute(
        f"""create or replace temp table gaps as
        with years as (
            select county_fips, year, max(origin) as origin, arg_max("row", origin) as "row"
            from ({TOTALS}) group by all
        ), steps as (
            select *, lead(year) over (partition by county_fips order by year) as next_year,
                max(year) over (partition by county_fips[:2]) as last_year
            from years
        )
        select county_fips[:2] as state, year + 1 as first_lacking,
            coalesce(next_year - 1, last_year) as last_lacking, next_year is null as is_end,
            origin, min("row") as "row", list(county_fips order by county_fips) as counties,
            coalesce(next_year - year > {_MOST_INTERPOLATED + 1}, false)
                and origin not in (select origin from inputs.county_totals) as is_between_series
        from steps left join changed using (county_fips)
        where last_lacking > year and (not is_end or year > coalesce(ends_by, 0))
            and origin not in ({", ".join(map(str, reported or [-1]))})
        group by all"""
    )
    refuse(reading, "from gaps where not is_between_series", partial(_lacking_totals, reading))
    remark(
        reading,
        'select * replace (null::int as "row") from gaps where is_between_series',
        "gap",
        lambda row: (
            f"No file has totals for {row['first_lacking']} to {row['last_lacking']}, so the "
            f"history of {plural(len(row['counties']), 'county code')} starts after them, without "
            "this file. Add the Bureau's file for those years."
        ),
    )


def note_counties_left_to_bureau(reading: Reading) -> None:
    if not (reading.used("county_totals") and reading.used("bureau_estimates")):
        return
    remark(
        reading,
        f"""select origin, null::int as "row", list_sort(list(distinct year)) as years,
            list_sort(list(distinct county_fips)) as counties
        from (
            select county_fips[:2] as state, year, min(origin) as origin from inputs.county_totals
            where {reading.complete()} group by all
        ) join (select county_fips[:2] as state, * exclude (origin) from inputs.bureau_estimates)
            using (state, year)
        anti join inputs.county_totals using (county_fips, year)
        anti join (from changed where settled_by > 2000) using (county_fips) group by all""",
        "gap",
        lambda row: (
            f"It has no totals in {_years(row['years'])} for "
            f"{listed(map(reading.gazetteer.counties.label, row['counties']), most=4)}."
        ),
    )


def note_partial_indicators(reading: Reading) -> None:
    """An indicator that few counties have may be another one, misspelt."""
    if not (reading.used("indicators") and reading.is_whole("indicators")):
        return
    remark(
        reading,
        """from (
            select county_fips[:2] as state, indicator, count(distinct county_fips) as covered,
                min(origin) as origin, arg_min("row", (origin, "row")) as "row"
            from inputs.indicators group by all
        ) join (
            select county_fips[:2] as state, count(distinct county_fips) as counties
            from inputs.indicators group by all
        ) using (state) where covered < counties""",
        "gap",
        lambda row: (
            f"indicator {quoted(row['indicator'])} is given for only {row['covered']} of the "
            f"{row['counties']} counties that have indicators."
        ),
    )


def _lacking_totals(reading: Reading, row: Row) -> str:
    counties = listed(map(reading.gazetteer.counties.label, row["counties"]), most=4)
    years = _years(list(range(row["first_lacking"], row["last_lacking"] + 1)))
    mend = (
        f"Add them, or give --launch-year {row['first_lacking'] - 1}."
        if row["is_end"]
        else "Add them or the Bureau's file for those years, or remove the years before the gap."
    )
    return (
        f"the county totals have a gap after this row: no file has {years} for {counties}. {mend}"
    )


def check_coverage(reading: Reading) -> None:
    """Detail for a year covers all the counties that have a total then."""
    for table, columns in _WHOLE_STATES.items():
        if not reading.used(table) or not reading.is_whole(table):
            continue
        series = ", ".join(("year", *columns))
        refuse(
            reading,
            f"""with given as (
                select {series}, county_fips, min(origin) as origin from inputs.{table} group by all
            ), expected as (
                select {series}, county_fips[:2] as state, min(origin) as origin
                from given group by all
            ), counties as (
                select distinct county_fips, county_fips[:2] as state, year from ({TOTALS})
                left join changed using (county_fips) where coalesce(settled_by, 0) < year - 10
            )
            select origin, null::int as "row", county_fips, list_sort(list(distinct year)) as years
            from expected join counties using (state, year)
            anti join given using ({series}, county_fips) group by all""",
            lambda row: (
                f"it has no rows for {reading.gazetteer.counties.label(row['county_fips'])} in "
                f"{_years(row['years'])}. Detail must cover every county of its state. Add them."
            ),
        )
