"""Figures that cannot all be true: within one row, and between a county and its parts."""

from collections.abc import Iterator
from functools import partial

from censal.readers.checks.queries import Row, describe, refuse, remark, shown
from censal.readers.checks.series import TOTALS
from censal.readers.places.geography import REMAINDER
from censal.readers.reading import Reading
from censal.readers.specs import Spec, input_tables

_CHANGES = ("annexations", "census_corrections")
_CENSUSES = (
    "county_censuses",
    "census_age_sex",
    "census_race",
    "mars",
    "census_corrections",
    "census_households",
    "municipal_censuses",
    "municipal_age_sex",
)
_TOWNS_ONLY = ("municipalities", "annexations", "special_censuses", "municipal_age_sex")

# The Bureau's April 1 figures carry revisions and added noise, so they may be just under the count.
_BUREAU_SLACK = 1.01
# Sampling error cannot double a larger county's households, so there the cause is a mistake.
_TINY_COUNTY = 2_000


def _rules(spec: Spec) -> Iterator[tuple[str, str]]:
    """Each fault as a condition in SQL, and its message."""
    name, has = spec.name, set(spec.types).issuperset
    if has({"group_quarters", "population"}) and name not in _CHANGES:
        yield (
            "group_quarters > population",
            "group_quarters {group_quarters} is above population {population}. Correct one.",
        )
    if has({"households"}):
        yield (
            "households > housing_units",
            "households {households} is above housing_units {housing_units}. Correct one.",
        )
        yield "households = 0", "households is 0. Give the county's count, or remove the row."
    if has({"age_to"}):
        yield "age_to < age_from", "age_to {age_to} is below age_from {age_from}. Correct one."
    if has({"first_year"}):
        yield "first_year > year", "first_year {first_year} is after year {year}. Correct one."
        yield "age_from is null and age_to is not null", "age_from is blank. Fill it in."
    if has({"dissolved_on"}):
        yield (
            "dissolved_on <= incorporated_on",
            "dissolved_on {dissolved_on} is not after incorporated_on {incorporated_on}. "
            "Correct one.",
        )
    if has({"census_basis"}):
        yield (
            "census_basis % 10 > 0",
            "census_basis {census_basis} is not a census year. Correct it.",
        )
    if name in _CENSUSES:
        yield "year % 10 > 0", "year {year} is not a census year. Correct it."
    if name in _TOWNS_ONLY:
        yield (
            f"place_fips[3:] = '{REMAINDER}'",
            "place {place_fips} is the unincorporated remainder, which censal works out. "
            "Remove the row.",
        )
    if name == "county_totals":
        yield "population = 0", "population is 0. Give the county's total, or remove the row."
    if name == "bureau_detail":
        yield "age_from % 5 > 0 or age_from > 85", "age_from {age_from} is not 0, 5, ... or 85."
        yield (
            "infants > population or infants is not null and age_from > 0",
            "infants are the part of ages 0 to 4 who are under 1. Correct it, or leave it blank.",
        )
    if name == "bureau_single_ages":
        yield "age > 85", "age {age} is above 85, the open group. Add it to age 85."


def drop_impossible_surveys(reading: Reading) -> None:
    """A survey of a tiny county can find no households, or more than it has people."""
    if not reading.used("survey_households"):
        return
    reading.database.execute(
        f"""create or replace temp table impossible as
        select surveys.*, surveys.rowid as id, max(totals.population) as county_people
        from inputs.survey_households as surveys join ({TOTALS}) as totals
            on surveys.county_fips = totals.county_fips and abs(surveys.year - totals.year) <= 2
        group by all
        having greatest(households, county_people) < {_TINY_COUNTY}
            and (households = 0 or households > county_people * {_BUREAU_SLACK});
        delete from inputs.survey_households where rowid in (select id from impossible)"""
    )
    remark(
        reading,
        "from impossible",
        "passed_over",
        lambda row: (
            f"the survey's {row['households']} households cannot be right for the "
            f"{row['county_people']} people of {describe(reading, row, ['county_fips'])}. So small "
            "a county has few in the sample, and its figure was left out."
        ),
    )


def check_rows(reading: Reading) -> None:
    for spec in input_tables().values():
        if reading.used(spec.name):
            for condition, message in _rules(spec):
                query = f"from inputs.{spec.name} where {condition}"
                refuse(reading, query, partial(_worded, message))


def _worded(message: str, row: Row) -> str:
    return message.format_map({name: shown(value) for name, value in row.items()})


def check_parts(reading: Reading) -> None:
    """No part of a county, and no sum of parts, is larger than the county."""
    if reading.used("municipal_censuses"):
        _check_municipal_censuses(reading)
    for table, year, summed in (
        ("annexations", "year(effective_date)", False),
        ("special_censuses", "year(census_date)", False),
        ("census_corrections", "year", False),
        ("group_quarters_types", "year", True),
        ("group_quarters_facilities", "year", True),
        ("census_households", "year", False),
        ("survey_households", "year", False),
    ):
        if not reading.used(table):
            continue
        column = "households" if table.endswith("households") else "population"
        people = f"sum({column}) over (partition by county_fips, year)" if summed else column
        refuse(
            reading,
            f"""select parts.*, max(totals.population) as county_people from (
                select county_fips, {year} as year, {people} as people, origin, "row"
                from inputs.{table}
                qualify {int(not summed)} = 1
                    or row_number() over (partition by county_fips, year order by {column} desc,
                        "row") = 1
            ) as parts join ({TOTALS}) as totals
                on parts.county_fips = totals.county_fips and abs(parts.year - totals.year) <= 2
            group by all having abs(people) > county_people * {_BUREAU_SLACK}""",
            partial(_over_county, reading, "with the county's other rows, " * summed + column),
        )


def _over_county(reading: Reading, what: str, row: Row) -> str:
    return (
        f"{what} comes to {shown(row['people'])}, which is larger than all of "
        f"{describe(reading, row, ['county_fips'])} around {row['year']}, "
        f"{shown(row['county_people'])}. Correct it or its county."
    )


def _check_municipal_censuses(reading: Reading) -> None:
    counties = f"""
        select county_fips, year, population, population as most from inputs.county_censuses
        union all
        select county_fips, year, max(population), max(population) * {_BUREAU_SLACK}
        from (
            select county_fips, year, population from inputs.bureau_bases
            union all (select county_fips, year, population * 1.01 from ({TOTALS})
                anti join inputs.bureau_bases using (county_fips, year))
        ) anti join inputs.county_censuses using (county_fips, year) group by all"""
    refuse(
        reading,
        f"""select parts.*, counties.population::bigint as county_people,
            sum(parts.population) over (partition by county_fips, year) as together
        from inputs.municipal_censuses as parts join ({counties}) as counties
            using (county_fips, year)
        qualify together > most and row_number() over (
            partition by county_fips, year order by parts.population desc, place_fips) = 1""",
        partial(_parts_over_county, reading),
    )
    refuse(
        reading,
        """select parts.*, counties.housing_units as county_units
        from inputs.municipal_censuses as parts join inputs.county_censuses as counties
            using (county_fips, year)
        where parts.housing_units > counties.housing_units""",
        partial(
            _worded,
            "housing_units {housing_units} is above its county's {county_units}. Correct it.",
        ),
    )


def _parts_over_county(reading: Reading, row: Row) -> str:
    county = f"{describe(reading, row, ['county_fips'])}, {shown(row['county_people'])}"
    town = describe(reading, row, ["place_fips"])
    if row["population"] > row["county_people"]:
        return (
            f"{town} has {shown(row['population'])} people in {row['year']}, so this part is "
            f"larger than its county, {county}. Give only the part within the county."
        )
    return (
        f"{town} and the other municipal parts sum to {shown(row['together'])} in {row['year']}, "
        f"which is larger than their county, {county}. Give only the parts within the county."
    )
