"""An outlook is compared from year to year, so each of its years must hold the same cells."""

from censal.dimensions import SEXES
from censal.readers.checks.queries import refuse
from censal.readers.reading import Reading
from censal.readers.specs import input_tables

OUTLOOKS = ("outlook_fertility", "outlook_mortality", "outlook_migration")


def check_grids(reading: Reading) -> None:
    for table in OUTLOOKS:
        if not reading.used(table) or not reading.is_whole(table):
            continue
        has_sex = "sex" in input_tables()[table].types
        refuse(
            reading,
            f"""with given as (
                select origin, coalesce(vintage, 0) as vintage, year, age,
                    {"sex" if has_sex else "'female'"} as sex
                from inputs.{table}
            ), expected as (
                select vintage, min(origin) as origin, list(distinct year) as years,
                    range(min(age), max(age) + 1) as ages,
                    {list(SEXES) if has_sex else ["female"]} as sexes
                from given group by vintage
            )
            select origin, null::int as "row", sex, min((year, age)) as first, count(*) as cells
            from (
                from expected, unnest(years) as y (year), unnest(ages) as a (age),
                    unnest(sexes) as s (sex)
            ) anti join given using (vintage, year, age, sex) group by all""",
            lambda row: (
                f"the outlook has no row for {row['sex']}s aged {row['first'][1]} in "
                f"{row['first'][0]} (rows missing: {row['cells']:,}). Each of its years needs "
                "every single age, and both sexes where the table has them. Add the rows or the "
                "other sex's file."
            ),
        )
