"""Births and deaths as CDC WONDER exports them."""

from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import plural
from censal.readers.layout import Layout
from censal.readers.layouts.wonder_hidden import with_hidden_rows
from censal.readers.layouts.wonder_query import Query, UnusableQueryError, race, read_query
from censal.readers.parsing import values
from censal.readers.parsing.cells import key
from censal.readers.places.geography import CountyColumn, digits, parse_state_or_territory
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

_UNSTATED = ("notstated", "unknown", "notavailable", "notreported")
_YOUNGEST_MOTHER = 10
_SUMMED = ("race", "origin", "month")


def recognise(sheet: Sheet) -> Layout | None:
    for events in ("births", "deaths"):
        header = sheet.row_with("notes", events)
        if header is None:
            continue
        names = sheet.head_keys[header]
        if any(f"{name}code" in names for name in names if name):
            return Layout(f"CDC WONDER {events}", partial(_read, sheet, header, events))
    return None


def _is_unknown(text: str) -> bool:
    return bool(text) and (key(text) in (*_UNSTATED, "missing") or values.is_suppressed(text))


def _read(sheet: Sheet, header: int, events: str, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    table.keep(~table.where(table.column("Notes"), values.is_total))
    try:
        query = read_query(list(table.footnotes.values()))
        if {"state", "county"} & set(query.groups) or query.place():
            _read_events(table, query, events, reading)
        else:
            _read_life_table(table, query, events, reading)
        if query.is_bridged and reading.filled[sheet.origin]:
            detail = (
                "Its races are bridged: each person of several races is counted in one. They were "
                "taken for single races, so those races' rates come out high and it has no row "
                "for two or more. Export single race where WONDER has it."
            )
            reading.findings.note(sheet.origin, "assumed", detail)
    except UnusableQueryError as error:
        detail = (
            f"Not used, since {error}. Query all residents by state or county, and group by any "
            "of year, sex, race and age."
        )
        reading.findings.note(sheet.origin, "passed_over", detail)


def _drop_unstated(table: Table, query: Query, events: str) -> None:
    """Rows that belong to no age, race, county or whole year."""
    tests = {
        "age": lambda text: key(text).startswith(_UNSTATED),
        "race": lambda text: (
            key(text).startswith(_UNSTATED) or (query.splits_asians() and race(text) == "asian")
        ),
        "county": lambda text: key(text).startswith("unidentified"),
        "year": lambda text: "partial" in text,
    }
    for name, test in tests.items():
        if (
            name in query.groups
            and (rows := table.where(table.column(query.groups[name]), test)).any()
        ):
            count = int(np.nansum(table.numbers(table.column(events), _is_unknown)[rows]))
            if count:
                detail = f"{plural(count, events[:-1])} whose {name} is not stated in full."
                table.findings.note(table.sheet.origin, "passed_over", detail)
            table.keep(~rows)


def _dimensions(table: Table, query: Query) -> pd.DataFrame:
    """Each row's years, sex, race and ages: from its cells, else from the query."""
    at = {name: table.column(header) for name, header in query.groups.items()}
    rows = pd.DataFrame(index=table.cells.index)
    if "year" in at:
        rows["year"] = table.figures(at["year"], lambda text: values.year(text[:4]))
        rows["first_year"] = rows.year
    else:
        rows["first_year"], rows["year"] = query.years()
    for name, parser in (("sex", values.word("sex")), ("race", race)):
        rows[name] = np.asarray(table.words(at[name], parser)) if name in at else query.one(name)
    if "age" in at:
        rows["age_from"] = table.figures(at["age"], lambda text: values.age_span(text)[0])
        rows["age_to"] = table.figures(at["age"], lambda text: values.age_span(text)[1])
    else:
        rows["age_from"], rows["age_to"] = np.array(query.ages(), dtype=float)
    return rows


def _read_events(table: Table, query: Query, events: str, reading: Reading) -> None:
    if "origin" in query.filters:
        raise UnusableQueryError("it counts only some Hispanic origins")
    if "origin" in query.groups and not query.shows_suppressed:
        raise UnusableQueryError("its origins cannot be summed while suppressed rows are hidden")
    if level := next((name for name in ("county", "state") if name in query.groups), None):
        place = table.column(f"{query.groups[level]} Code")
    else:
        code = query.place() or ""
        level, place = "county" if len(code) == 5 else "state", table.add_constant("Place", code)

    def state(text: str) -> str:
        code = (digits(text) or text).zfill(5)[:2] if level == "county" else text
        return parse_state_or_territory(code)

    table.keep(reading.in_states(table.words(place, state)))
    _drop_unstated(table, query, events)
    rows = _dimensions(table, query)
    rows["state_fips"] = np.asarray(table.words(place, state))
    if level == "county":
        counties = CountyColumn(table, reading.gazetteer, reading.states).read(place)
        rows["county_fips"] = np.asarray(counties)
    if events == "births":
        rows["age_from"] = rows.age_from.clip(lower=_YOUNGEST_MOTHER)
    names = list(rows)
    summed = [table.column(query.groups[n]) for n in _SUMMED if n in query.groups]
    cause = "it repeats an earlier row's groups. Export the file again."
    labels = {f"label {at}": table.texts(at) for at in summed}
    table.refuse(rows.assign(**labels).duplicated().to_numpy(), lambda _: cause)

    # Origins, months, and Asians and Pacific Islanders are summed. A suppressed part, shown or
    # hidden, blanks the sum.
    rows[events] = table.numbers(table.column(events), _is_unknown)
    sums = rows.groupby(names, dropna=False)[events]
    parts = sums.transform("size")
    if query.hides_suppressed:
        is_split = (rows.race == "asian") & ("race" in query.groups and not query.is_bridged)
        parts = (1 + is_split) * (12 if "month" in query.groups else 1)
    rows[events] = sums.transform("sum").where(sums.transform("count") == parts)
    rows = rows.drop_duplicates(names)
    if (
        query.hides_suppressed
        and len(rows)
        and not reading.findings.has_problems(table.sheet.origin)
    ):
        rows = with_hidden_rows(rows, query, events)
    if suppressed := int(rows[events].isna().sum()):
        detail = f"{plural(suppressed, 'count')} suppressed or missing, and left unknown."
        if query.hides_suppressed:
            detail += " It hides small counts: export it with zero and suppressed values shown."
        reading.findings.note(table.sheet.origin, "suppressed", detail)
    reading.store(events, table.sheet.origin, rows)


def _read_life_table(table: Table, query: Query, events: str, reading: Reading) -> None:
    """The nation's deaths and population by single age give q = m / (1 + (1 - a) m)."""
    given = {*query.groups, *query.filters}
    is_by_age = key(query.groups.get("age", "")) == "singleyearages" and "age" not in query.filters
    is_by_age = is_by_age and "month" not in given
    if events != "deaths" or not is_by_age or "sex" not in given or not table.find("Population"):
        raise UnusableQueryError("it is for the whole nation")
    # The national life tables by race are of non-Hispanic people too.
    origins = [key(text) for text in query.filters.get("origin", ())]
    if "origin" in given and (origins != ["nothispanicorlatino"] or "race" not in given):
        raise UnusableQueryError("it counts only some Hispanic origins")
    _drop_unstated(table, query, events)
    rows = _dimensions(table, query).rename(columns={"age_from": "age"})
    rows["deaths"] = table.numbers(table.column("Deaths"), _is_unknown)
    rows["people"] = table.numbers(table.column("Population"), values.is_missing)
    rows = rows[rows.people > 0]
    if rows.empty or rows.deaths.isna().any():
        raise UnusableQueryError("its deaths or populations are withheld at some ages")
    rows["year"] = (rows.first_year + rows.year) // 2
    names = ["year", "sex", "race", "age"]
    sums = rows.groupby(names, dropna=False)[["deaths", "people"]].transform("sum")
    rate = sums.deaths / sums.people
    part_lived = np.where(rows.age == 0, 0.1, 0.5)
    rows = rows[names].assign(death_probability=rate / (1 + (1 - part_lived) * rate))
    reading.store("life_table", table.sheet.origin, rows.drop_duplicates(names))
    detail = (
        f"National deaths and populations, taken as a life table to age {rows.age.max():.0f}, "
        "dated at the middle of its years."
    )
    reading.findings.note(table.sheet.origin, "assumed", detail)
