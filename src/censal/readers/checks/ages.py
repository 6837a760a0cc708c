"""Ages and sexes that are missing or that overlap."""

from functools import partial

from censal.readers.checks.queries import Row, describe, refuse, remark, sql_list
from censal.readers.parsing.values import WORDS
from censal.readers.reading import Reading
from censal.readers.specs import input_tables

# Full grids: the columns of a cell, and the step and end of the ages. None is the table's highest.
_GRIDS = {
    "bureau_detail": (("sex", "race", "hispanic_origin", "age_from"), 5, 85),
    "bureau_single_ages": (("sex", "age"), 1, 85),
    "census_age_sex": (("sex", "age"), 1, None),
}
_PLACE = 'min(origin) as origin, arg_min("row", origin::bigint << 32 | "row") as "row"'


def check_ages(reading: Reading) -> None:
    def ready(table: str) -> bool:
        return reading.used(table) and reading.is_whole(table)

    for table in filter(ready, _GRIDS):
        _check_grid(reading, table)
    for table in filter(ready, ("age_sex_estimates", "mars", "municipal_age_sex")):
        _check_sexes(reading, table)
    for table in filter(
        ready,
        (
            "age_sex_estimates",
            "municipal_age_sex",
            "fertility_rates",
            "life_table",
            "headship_rates",
        ),
    ):
        _check_groups(reading, table)
    for table in filter(ready, ("births", "deaths")):
        _prefer_finer_ages(reading, table)
        _check_groups(reading, table)


def _others(table: str, *columns: str) -> list[str]:
    return [column for column in input_tables()[table].key if column not in columns]


def _check_grid(reading: Reading, table: str) -> None:
    """Keys are unique by now, so a grid with the right number of cells is full."""
    cell, step, oldest = _GRIDS[table]
    whole, age = _others(table, *cell), cell[-1]
    cells = " cross join ".join(f"unnest({list(WORDS[c])}) as {c}_ ({c})" for c in cell[:-1])
    last = oldest or f"max(max({age})) over (partition by county_fips[:2], year)"
    refuse(
        reading,
        f"""with short as (
            from (
                select {sql_list(whole)}, count(*) as cells, {last} as oldest, {_PLACE}
                from inputs.{table} group by {sql_list(whole)}
            ) where cells < (select count(*) from {cells}) * (oldest // {step} + 1)
        )
        select {sql_list(whole)}, origin, "row", count(*) as lacking,
            min(struct_pack({sql_list(cell)})) as example
        from (select *, unnest(range(0, oldest + 1, {step})) as {age} from short cross join {cells})
        anti join inputs.{table} using ({sql_list([*whole, *cell])}) group by all""",
        lambda row: (
            f"{describe(reading, row, whole)} has no row for "
            f"{describe(reading, row['example'], cell)}"
            f"{f', nor for {more} more' if (more := row['lacking'] - 1) else ''}. "
            "Give every sex and age, with 0 where there is nobody."
        ),
    )


def _check_sexes(reading: Reading, table: str) -> None:
    area = input_tables()[table].key[0]
    refuse(
        reading,
        f"""select {area}, year, min(sex) as only_sex, {_PLACE} from inputs.{table}
        group by {area}, year having min(sex) = max(sex)""",
        lambda row: (
            f"{describe(reading, row, (area, 'year'))} has only {row['only_sex']} rows. "
            "Add the other sex."
        ),
    )


def _check_groups(reading: Reading, table: str) -> None:
    """Groups never overlap. All but those of events leave no gap."""
    whole = _others(table, "age", "age_from", "age_to")
    ages = "age as age_from, age as age_to" if table == "life_table" else "age_from, age_to"
    faults = ["age_from <= coalesce(previous_to, 999) and previous_from is not null"]
    if table not in ("births", "deaths"):
        faults.append("age_from > previous_to + 1")
    if table in ("age_sex_estimates", "municipal_age_sex", "life_table"):
        faults.append("previous_from is null and age_from > 0")
    if table in ("age_sex_estimates", "municipal_age_sex", "headship_rates"):
        faults.append("is_last and age_to < 100")
    refuse(
        reading,
        f"""select *, lag(age_from) over ages as previous_from,
            lag(age_to) over ages as previous_to, lag("row") over ages as previous_row,
            lead(age_from) over ages is null as is_last
        from (select {sql_list(whole)}, origin, "row", {ages} from inputs.{table})
        where age_from is not null
        window ages as (partition by {sql_list(whole)} order by age_from, age_to)
        qualify {" or ".join(f"({fault})" for fault in faults)}""",
        partial(_group_fault, reading, whole),
    )


def _span(first: int, last: int | None) -> str:
    if last is None:
        return f"ages {first} and over"
    return f"age {first}" if first == last else f"ages {first} to {last}"


def _group_fault(reading: Reading, whole: list[str], row: Row) -> str:
    series, first = describe(reading, row, whole) or "the table", row["age_from"]
    before = -1 if row["previous_from"] is None else row["previous_to"]
    if before is None or before >= first:
        return (
            f"for {series}, {_span(first, row['age_to'])} and "
            f"{_span(row['previous_from'], before)} (row {row['previous_row']}) overlap. "
            "Keep groups that share no age."
        )
    if before + 1 < first:
        return f"{series} has a gap: no row has {_span(before + 1, first - 1)}. Add it."
    return f"{series} ends at age {row['age_to']}. Add the open group, whose age_to is blank."


def _prefer_finer_ages(reading: Reading, table: str) -> None:
    """Drop a group, such as 85 and over, that another file divides in full."""
    whole = _others(table, "age_from", "age_to")
    same = " and ".join(f"wide.{c} is not distinct from fine.{c}" for c in whole)
    reading.database.execute(
        f"""create or replace temp table divided as
        select wide.rowid as id, wide.origin, fine.origin as finer
        from inputs.{table} as wide join inputs.{table} as fine on {same}
            and wide.origin <> fine.origin and fine.age_from >= wide.age_from
            and coalesce(fine.age_to, 999) <= coalesce(wide.age_to, 999)
        group by wide.rowid, wide.origin, fine.origin, wide.age_from, wide.age_to
        having sum(coalesce(fine.age_to, 999) - fine.age_from + 1)
            = coalesce(wide.age_to, 999) - wide.age_from + 1;
        delete from inputs.{table} where rowid in (select id from divided)"""
    )
    remark(
        reading,
        'select origin, null::int as "row", finer, count(*) as n from divided group by all',
        "passed_over",
        lambda row: f"Age groups that {reading.origins[row['finer']].at()} divides: {row['n']:,}.",
    )
