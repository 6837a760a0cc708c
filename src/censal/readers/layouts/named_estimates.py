"""The Bureau's formatted tables of people or housing (such as co-est*-pop), by county name."""

import re
from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed, quoted
from censal.readers.layout import Layout, Phase
from censal.readers.layouts.bureau import NO_COUNTIES, Columns, by_year, is_unused, series_of, stack
from censal.readers.layouts.housing import store_housing
from censal.readers.mappings.header_rows import joined
from censal.readers.parsing.cells import categorical
from censal.readers.places.gazetteer import Names, state_code
from censal.readers.places.geography import TOTAL, CountyColumn
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

Store = Callable[[Table, pd.Categorical, Columns, Reading], None]


_HEADING = re.compile(r"(population|housingunit|intercensal)estimates?(asofjuly1)?\d?")
_DATE_CELL = re.compile(r"(\d{4})-0([47])-01|0?([47])/0?1/(\d{4})|1-(Apr|Jul)-(\d\d)")


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("geographicarea")
    if header is None or header + 1 == len(sheet.head):
        return None
    heading = next(filter(None, map(_HEADING.fullmatch, sorted(sheet.head_keys[header]))), None)
    titles = " ".join(cell for row in sheet.head[:header] for cell in row).lower()
    for word, title, name, store, phase in (
        ("population", "population", "county totals", _store_people, Phase.COUNTY_TOTALS),
        ("housingunit", "housing units", "housing units", store_housing, Phase.REST),
    ):
        is_untitled = heading and heading[1] == word and heading[2] and "estimates of" not in titles
        if is_untitled or (heading and f"{title} for counties" in titles):
            read = partial(_read, sheet, header, store)
            return Layout(f"Census Bureau {name}, by name", read, phase)
    return None


def _in_words(cell: str) -> str:
    """Write a heading that is a date cell in words, like the other headings."""
    if not (date := _DATE_CELL.fullmatch(cell)):
        return cell
    month = "April" if (date[2] or date[3] or date[5]) in ("4", "Apr") else "July"
    return f"{month} 1, {date[1] or date[4] or '20' + date[6]}"


def _columns(table: Table) -> Columns:
    """A digit after a heading marks a footnote."""
    columns = {
        "july": by_year(table, r"(?:.*july1|\w+estimates?)?YEAR\d?"),
        "base": by_year(table, r"april1YEAR(?:population|housingunit)?estimatesbase\d?"),
        "census": by_year(table, r"april1YEARcensus\d?"),
    }
    # The intercensal tables of the 2000s head the base and the closing census with dates alone.
    aprils = by_year(table, r"april1YEAR\d?")
    if len(aprils) == 2 and "intercensal" in "".join(table.keys):
        for reference, year in zip(("base", "census"), sorted(aprils), strict=True):
            columns[reference][year] = aprils[year]
    return columns


def _with_states(table: Table, area: int) -> int:
    """The column of areas as `county, state`. One state's table may name it only in its title."""
    titled = re.search(r"counties (?:of|in) (?:the )?([^:]+):", " ".join(table.titles), re.I)
    state = titled and state_code(titled[1])
    names = [re.sub(r"(?<=[a-z])\d(?=,|$)", "", text) for text in table.texts(area)]
    if titled and state:
        is_state = [not n.startswith(".") and state_code(n) == state for n in names]
        names = [
            n if "," in n or own else f"{n}, {titled[1]}"
            for n, own in zip(names, is_state, strict=True)
        ]
    header, table.headers[area] = table.headers[area], ""
    return table.add_column(header, categorical(names, np.arange(len(names))))


def _is_wanted(reading: Reading, area: str) -> bool:
    """A county is `name, state`. The rows of the nation and of states have no comma."""
    state = state_code(area.rpartition(",")[2])
    return "," in area and (reading.states is None or state is None or state in reading.states)


def _is_former(counties: Names, area: str) -> bool:
    """Whether another file lists this county's state, but has no code for its name."""
    name, _, last = area.rpartition(",")
    state = state_code(last) or ""
    return state in counties.named_states and not counties.find(name, {state})


def _pass_over_former_counties(table: Table, area: int, reading: Reading) -> None:
    former = table.where(area, partial(_is_former, reading.gazetteer.counties))
    if former.any():
        names = (name.lstrip(".").rpartition(",")[0] for name in table.cells[area][former])
        detail = f"No other file gives a code for {listed(names, 'or', 4)}."
        reading.findings.note(table.sheet.origin, "passed_over", detail)
    table.keep(~former)


def _read(sheet: Sheet, header: int, store: Store, reading: Reading) -> None:
    names = joined([list(map(_in_words, row)) for row in sheet.head[header : header + 2]])
    table = read_table(sheet, header + 1, reading.findings, names)
    columns = _columns(table)
    if not columns["july"] or not columns["base"]:
        raise UnreadableError("its estimates base or years are missing. Download the file again.")
    if lacking := set(range(min(columns["base"]), max(columns["july"]))) - set(columns["july"]):
        years = listed(map(quoted, sorted(lacking)))
        raise UnreadableError(f"column {years} is missing. Download the file again.")

    area = _with_states(table, table.column("Geographic Area"))
    if not table.where(area, lambda text: "," in text).any():
        raise UnreadableError(NO_COUNTIES)
    table.keep(table.where(area, partial(_is_wanted, reading)))
    _pass_over_former_counties(table, area, reading)
    counties = CountyColumn(table, reading.gazetteer, reading.states).read(area)
    if counties.isna().any():
        reading.incomplete.add(sheet.origin)
    kept = reading.in_states(counties) & np.asarray(counties != TOTAL)
    table.keep(kept)
    store(table, counties[kept], columns, reading)


def _store_people(table: Table, counties: pd.Categorical, found: Columns, reading: Reading) -> None:
    series = series_of(min(found["base"]), max(found["july"]), found["census"])
    for reference, years in found.items():
        people = {year: {"population": at} for year, at in years.items()}
        rows = stack(table, counties, people, partial(is_unused, reading, series)).assign(**series)
        if reference == "july":
            reading.store("bureau_estimates", table.sheet.origin, rows)
        else:
            reading.store("bureau_bases", table.sheet.origin, rows.assign(reference=reference))
