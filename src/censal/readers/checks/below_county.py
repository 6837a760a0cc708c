"""Faults in towns' ages, custom areas and enrollment that no one row shows."""

from functools import partial

from censal.readers.checks.queries import Row, describe, refuse, remark, shown
from censal.readers.findings import listed, quoted
from censal.readers.reading import Reading

_PLACE = 'min(origin) as origin, arg_min("row", origin::bigint << 32 | "row") as "row"'
_ROUNDED_SHARES = 1.001  # Shares that were rounded to four places may sum a little past 1.

# A class is about the size that it was a year before, and that the classes ahead of and behind it
# were in the same grade. A count is spoilt only if it is also far from the grades beside it, since
# a merger moves those too, or if it is ten times both those years and the district's usual grade.
_SPOILT = """
    with counts as (
        select *, median(nullif(pupils, 0)) over same_year as usual,
            count(nullif(pupils, 0)) over same_year as grades
        from inputs.enrollment_by_grade
        window same_year as (partition by county_fips[:2], district, year)
    ), compared as (
        select counts.*,
            median(near.pupils) filter (near.year <> counts.year) as other_years,
            min(near.pupils) filter (near.grade = counts.grade) as same_grade,
            max(near.pupils) filter (near.year = counts.year) as next_grades,
            min(near.pupils) as least_near,
            count(near.pupils) filter (near.year <> counts.year) as years_near,
            count(near.pupils) filter (near.year = counts.year) as grades_near
        from counts
        cross join (values (-1, -1), (-1, 0), (1, 0), (1, 1), (0, -1), (0, 1)) as steps (years, up)
        left join inputs.enrollment_by_grade as near
            on counts.district = near.district and counts.county_fips[:2] = near.county_fips[:2]
            and counts.year + steps.years = near.year and counts.grade + steps.up = near.grade
        group by all
    )
    select *, round(coalesce(nullif(other_years, 0), usual))::int as expected from compared
    where case
        when years_near > 1 and grades_near > (pupils = 0)::int and 4 * pupils + 100 < least_near
            then true
        when pupils > 10 * greatest(other_years, same_grade, if(grades > 2, usual, null)) + 500
            then grades > 2 or same_grade > 0
        else same_grade > 0 and pupils > 2.5 * greatest(other_years, same_grade) + 50
            and pupils > 1.5 * coalesce(next_grades, 0)
    end"""


def prefer_town_ages_by_sex(reading: Reading) -> None:
    """Rows for both sexes together give way to those for each."""
    if not reading.used("municipal_age_sex"):
        return
    totals = """sex is null and (place_fips, year) in (
        select (place_fips, year) from inputs.municipal_age_sex where sex is not null)"""
    remark(
        reading,
        f"""select origin, null::int as "row", count(*) as n from inputs.municipal_age_sex
        where {totals} group by all""",
        "passed_over",
        lambda row: f"Rows for both sexes, of towns that have rows for each: {row['n']:,}.",
    )
    reading.database.execute(f"delete from inputs.municipal_age_sex where {totals}")


def check_shares(reading: Reading) -> None:
    """No area has more than all of a piece. Its share of a county is a share of each town in it."""
    if not reading.used("custom_areas"):
        return
    refuse(
        reading,
        f"""with pieces as (
            select area, county_fips, place_fips, sum(coalesce(share, 1)) as own,
                list("row" order by origin, "row") as rows, {_PLACE}
            from inputs.custom_areas group by all
        )
        select pieces.*, pieces.own + coalesce(whole.own, 0) as total, whole.rows as county_rows
        from pieces left join pieces as whole on pieces.area = whole.area
            and pieces.county_fips = whole.county_fips
            and pieces.place_fips is not null and whole.place_fips is null
        where total > {_ROUNDED_SHARES}""",
        partial(_too_much, reading),
    )


def _too_much(reading: Reading, row: Row) -> str:
    piece = describe(reading, row, ("place_fips", "county_fips"))
    county = " A share of the whole county is a share of its towns too." * bool(row["county_rows"])
    rows = listed(sorted([*row["rows"], *(row["county_rows"] or ())]))
    return (
        f"the shares of {piece} in {quoted(row['area'])} sum to {row['total']:g}, in rows {rows}."
        f"{county} Make them sum to 1 or less."
    )


def check_enrollment(reading: Reading) -> None:
    if not reading.used("enrollment_by_grade"):
        return
    refuse(
        reading,
        f"""select district, min(year) as year, first(counties order by year) as counties, {_PLACE}
        from (
            select district, county_fips[:2] as state, year,
                list_sort(list(distinct county_fips)) as counties, {_PLACE}
            from inputs.enrollment_by_grade group by all having len(counties) > 1
        ) group by district, state""",
        lambda row: (
            f"{quoted(row['district'])} is in "
            f"{listed(map(reading.gazetteer.counties.label, row['counties']))} in {row['year']}. "
            "Give a district the one county that holds most of its pupils, and give different "
            "districts different names."
        ),
    )
    refuse(reading, _SPOILT, _spoilt)


def _spoilt(row: Row) -> str:
    grade = f"grade {row['grade']}" if row["grade"] else "kindergarten"
    return (
        f"{grade} of {quoted(row['district'])} has {row['pupils']} pupils in {row['year']}, where "
        f"the grades and years around it have about {shown(row['expected'])}. Correct it, or mark "
        f'it as unknown with *. A mapping can: `lookup: {{pupils: {{{row["pupils"]}: "*"}}}}`.'
    )
