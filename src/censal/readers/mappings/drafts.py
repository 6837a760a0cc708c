"""A draft mapping for a table that nothing recognised: a guess from its headers and cells.

A guess that rests on a loose likeness is left as `?`, and a comment above the entry gives it.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from itertools import permutations
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import yaml

from censal.readers.decoding import files
from censal.readers.decoding.census_views import by_area
from censal.readers.decoding.sheets import Sheet, open_sheets
from censal.readers.findings import Findings, UnreadableError, quoted
from censal.readers.inventory import Inventory
from censal.readers.layouts.by_name import likely_table
from censal.readers.mappings import across, headers, lookups, years
from censal.readers.mappings.entries import UNKNOWN
from censal.readers.mappings.header_rows import has_row_above, joined
from censal.readers.mappings.meanings import PROJECTED
from censal.readers.mappings.summing import can_add, is_period, parting_columns
from censal.readers.parsing import values
from censal.readers.parsing.cells import distinct, key
from censal.readers.places.gazetteer import Names
from censal.readers.places.geography import digits
from censal.readers.specs import Spec, input_tables
from censal.readers.table import Table, read_table

Entry = dict[str, Any]

_MOST_LOOKED_UP = 12
_FIGURE = re.compile(r"[-(]?[\d.,' ]*\d[%)]?")
# Words in a file's name, title or headers, and the table that they suggest.
_SUBJECTS = {
    r"\bqx\b|life table": "life_table",
    r"annex": "annexations",
    r"prison|jail|inmate|correction|dorm|nursing|barrack|group quarters": (
        "group_quarters_facilities"
    ),
    r"voter|enrol|pupil|student|school|vehicle|registr|employ": "indicators",
    r"\bbirths?\b": "births",
    r"\bdeaths?\b": "deaths",
    r"\b(males?|females?|sex|gender)\b": "age_sex_estimates",
    r"\bpop|\bestimates?\b": "county_totals",
}
_HINTS = {
    "year": r"year|date|\byr\b|period",
    "effective_date": r"effective|date",
    "county_fips": r"county|district|\blea\b|parish",
    "age": r"\bage",
    "age_group": r"\bage",
    "death_probability": r"\bqx\b|probab",
    "land_area_sq_mi": r"acre|sq",
    "population": r"pop|estimate",
    "value": r"total|count\b|voter|enrol|pupil|student|value",
}
# Words that leave no doubt of what a header counts, beside those of the column's own name.
_NEUTRAL = (
    "total|all|number|count|of|in|estimates?|est|resident|live|pop|persons|people|july|acreage|"
    r"acres?|square|miles|qx|\d"
)
# Headers of a column that tells one measure from another. Its rows must not be added.
_MEASURE_NAMES = ("type", "kind", "measure", "variable", "series", "statistic", "status")
_CENSUS_AGES = ["Estimate!!Total:!!{sex}:!!{age}", "!!Total:!!{sex}:!!{age}"]
_CHANGE = re.compile(r"\b(added|new|net|change|built|completed|gain)\b", re.I)
_NEAR_TOTALS = 1.5  # Within this factor, figures may be counties' totals of some other year.


def draft_mappings(
    folders: Sequence[Path],
    inventory: Inventory,
    counties: Names,
    totals: Mapping[str, int] | None = None,
) -> list[str]:
    """An entry under `tables`, as YAML, for each unrecognised sheet that looks like a table.

    `totals` has the people of each county, where other files give them.
    """
    names = {note.file for note in inventory.notes if note.kind == "unrecognised"}
    every = files.list_files(folders, Findings()) if names else []
    drafts = []
    for file in every:
        if not any(name.startswith(file.name) for name in names):
            continue
        for source in (source for source in files.unpack(file) if source.name in names):
            short = source.name.rpartition("/")[2]
            is_shared = sum(other.name.endswith(f"/{short}") for other in every) > 1
            # What cannot be read gets no draft, and its fault is reported once it is mapped.
            with suppress(UnreadableError, OSError):
                data = source.read()
                sheets = [by_area(s, data) for s in open_sheets(source, data) if not s.hidden]
                for sheet in sheets:
                    place = {"file": source.name if is_shared else short}
                    place |= {"sheet": sheet.origin.sheet or ""} if len(sheets) > 1 else {}
                    if draft := _draft(sheet, counties, totals or {}):
                        entry, doubts = draft
                        drafts.append(_as_yaml(place | entry, doubts))
    return drafts


def _as_yaml(entry: Entry, doubts: list[str]) -> str:
    return "".join(f"# {doubt}\n" for doubt in doubts) + yaml.safe_dump(
        [entry], sort_keys=False, default_flow_style=None, allow_unicode=True, width=999
    )


def _table(sheet: Sheet) -> Table | None:
    """The header is the row above the first that has figures, other than years."""
    spec = input_tables()["indicators"]
    for row, cells in enumerate(sheet.head):
        figures = [
            cell for cell in cells if _FIGURE.fullmatch(cell) and not years.is_year(cell, spec)
        ]
        above = [i for i in range(row) if sum(map(bool, sheet.head[i])) > 1]
        if figures and above and sum(map(bool, cells)) > 1:
            header = above[0] if len(above) > 3 else above[-1]
            own = list(filter(None, sheet.head[header]))
            names = sheet.head[header]
            if has_row_above(sheet, header) and (len(set(own)) < len(own) or not names[0]):
                names = joined(sheet.head[header - 1 : header + 1])
            if any(re.fullmatch(r"\d{5,}", name) for name in names):
                return None  # It has no header.
            table = read_table(sheet, header, Findings(), names)
            return table if len(table) else None
    return None


def _mostly(table: Table, at: int, test: Callable[[str], object]) -> bool:
    texts = [text for text in distinct(table.cells[at])[0][:500] if text]
    return sum(bool(test(text)) for text in texts) > len(texts) / 2


def _codes(counties: Names, text: str) -> list[str]:
    """The counties that a cell may name."""
    if code := digits(text):
        return [code.zfill(5)] if code.zfill(5) in counties.names else []
    return counties.find(text.split(",")[0], None)


def _is_age(text: str) -> bool:
    with suppress(values.BadCellError):
        return bool(values.age_span(text))
    return False


def _spec(table: Table) -> tuple[Spec, bool]:
    """The likeliest input table, and whether its name, its columns or a telling word shows it."""
    if spec := likely_table(table.sheet.stem, [table.sheet]):
        words = re.sub(r"[\W_]+", " ", table.sheet.stem.lower())
        is_named = spec.amounts and f" {spec.name.replace('_', ' ')} " in f" {words} "
        return spec, bool(is_named) or set(map(key, spec.required)) <= set(table.keys)
    about = across.plain(" ".join([table.sheet.stem, *table.titles, *table.headers])).lower()
    named = next((name for words, name in _SUBJECTS.items() if re.search(words, about)), None)
    return input_tables()[named or "indicators"], named is not None


def _doubt_of(column: str, header: str, spec: Spec) -> str | None:
    """Why a header that was only guessed may not be this column."""
    text = across.plain(header)
    if column == "housing_units_added" and not _CHANGE.search(text):
        return "it is not a yearly change. If it counts all homes, add `running_totals: true` too"
    if column == "value":
        is_sure = not headers.is_derived(text)
    elif column in spec.amounts:
        rest = key(re.sub(r"\{\w+\}", "", _CHANGE.sub("", text) if "added" in column else text))
        is_sure = not re.sub(f"{column.replace('_', '|')}|{_NEUTRAL}", "", rest)
    else:
        is_sure = not column.endswith("_date") or column.split("_")[0] in key(text)
    return None if is_sure else "its header does not say so"


def _is_like_totals(
    table: Table, at: int, people: list[int], counties: Names, totals: Mapping[str, int]
) -> bool:
    """Whether most figures are near their county's total or, if none is known, are of people."""
    near = []
    for county, *figures in table.cells[[at, *people]].head(500).itertuples(False, None):
        known = [totals[code] for code in _codes(counties, county) if code in totals]
        for figure in filter(_FIGURE.fullmatch, figures if known else ()):
            ratio = int(re.sub(r"\.\d\d?$|\D", "", figure) or 0) / max(known[0], 1)
            near.append(1 / _NEAR_TOTALS < ratio < _NEAR_TOTALS)
    about = " ".join([table.sheet.stem, *table.titles, *table.headers])
    return 2 * sum(near) >= len(near) if near else "pop" in about.lower()


def _pattern(table: Table, spec: Spec, found: dict[str, list[int]]) -> str | None:
    """The pattern that most of the free headers fit, of those for what no column gives."""
    lacking = [column for column in ("year", "sex") if column in spec.types and column not in found]
    lacking += (
        ["age"]
        if "age_from" in spec.required and not {"age_group", "age_from"} & set(found)
        else []
    )
    free = [name for at, name in enumerate(table.headers) if [at] not in found.values()]
    fields = [f"{{{column}}}" for column in lacking]
    forms = [" ".join(some) for n in (3, 2, 1) for some in permutations(fields, n)]
    forms += _CENSUS_AGES if {"sex", "age"} <= set(lacking) else []
    forms += headers.year_patterns(free, spec) if "year" in lacking else []
    counts = {form: sum(bool(across.match(form, name, spec)) for name in free) for form in forms}
    return max(counts, key=counts.__getitem__) if any(counts.values()) else None


def _guess(table: Table, spec: Spec, counties: Names, column: str, free: list[int]) -> int | None:
    """A column by its cells, preferring one whose header has a telling word."""
    tests: dict[str, Callable[[str], object]] = {
        "county_fips": lambda text: _codes(counties, text),
        "year": lambda text: years.is_year(text, spec),
        "age": _is_age,
        "age_group": _is_age,
    }
    if column in spec.amounts:
        free = [at for at in free if not is_period(table.headers[at])]
        free.sort(key=lambda at: "total" not in key(table.headers[at]))
    test = tests.get(column, _FIGURE.fullmatch if column in spec.amounts else lambda _: False)
    words = _HINTS.get(column, column.split("_")[0])
    told = [at for at in free if re.search(words, across.plain(table.headers[at]), re.I)]
    fitting = [at for at in free if _mostly(table, at, test)]
    choices = [at for at in told if at in fitting]
    if column == "county_fips":
        choices += fitting + told
    elif column == spec.measure and len(fitting) == 1:
        choices += fitting
    elif column not in (*spec.amounts, *tests):
        choices += told
    return next(iter(choices), None)


def _draft(
    sheet: Sheet, counties: Names, totals: Mapping[str, int]
) -> tuple[Entry, list[str]] | None:
    """An entry, and a sentence for each guess that it leaves open."""
    if (table := _table(sheet)) is None:
        return None
    if re.search("projection|forecast", " ".join([sheet.stem, *table.titles]), re.I):
        return None  # These are results, which must not pass for estimates.
    spec, is_sure = _spec(table)
    found = headers.find_columns(table, spec, {})
    named = set(found)
    wanted = ["age_group" if c == "age_from" else c for c in spec.required if c != "age_to"]
    wanted += ["county_fips"] if spec.name in ("births", "deaths") else []
    wanted += ["land_area_sq_mi"] if spec.name == "annexations" else []
    wanted = [c for c in wanted if c != "age_group" or "age_from" not in found]
    columns: dict[str, str] = {}
    for column in sorted(wanted, key=lambda column: column in spec.amounts):
        if (
            column == spec.measure
            and column not in found
            and (form := _pattern(table, spec, found))
        ):
            columns[column] = form
            wanted = [name for name in wanted if name not in across.fields(form, spec)]
            continue
        free = [at for at in table.named if [at] not in found.values()]
        if column not in found and (at := _guess(table, spec, counties, column, free)) is not None:
            found[column] = [at]
    columns = {column: table.headers[at] for column, (at,) in found.items()} | columns
    entry: Entry = {"table": spec.name, "columns": columns}
    entry |= _constants(table, spec, columns, [c for c in wanted if c not in columns])
    if "acre" in key(columns.get("land_area_sq_mi", "")):
        entry["area_unit"] = "acres"
    entry |= _row_keys(table, spec, counties, found)

    if spec.name == "county_totals" and "county_fips" in found:
        people = found.get("population") or [
            *across.spread(table, columns["population"], spec, set()).values()
        ]
        is_sure &= _is_like_totals(table, found["county_fips"][0], people, counties, totals)
        is_sure &= "sum_over" not in entry
    if not likely_table(sheet.stem, [sheet]):
        is_sure &= all(c == "year" or v != UNKNOWN for c, v in entry.get("constants", {}).items())
    doubts = [] if is_sure else [f"The table may be {spec.name}, but that is a loose guess."]
    entry["table"] = spec.name if is_sure else UNKNOWN
    for column, header in columns.items():
        if column not in named and header != UNKNOWN and (why := _doubt_of(column, header, spec)):
            doubts.append(f"{quoted(header)} may give {column}, but {why}.")
            columns[column] = UNKNOWN
    return entry, doubts


def _constants(table: Table, spec: Spec, columns: dict[str, str], lacking: list[str]) -> Entry:
    entry: Entry = {}
    constants = {column: UNKNOWN for column in lacking if column != "land_area_sq_mi"}
    for column in [column for column in constants if column in spec.amounts]:
        columns[column] = constants.pop(column)
    if "indicator" in constants:
        header = columns["value"]
        name = (
            table.sheet.stem if re.search(r"[{?]|^(total|value|count)$", header, re.I) else header
        )
        constants["indicator"] = "_".join(re.findall(r"[^\W\d_]+", name.lower())) or UNKNOWN
    sources = {"sheet": table.sheet.origin.sheet or "", "title": " ".join(table.titles)}
    for source, text in (sources | {"file": table.sheet.stem}).items():
        if "year" in constants and len(set(years.within(across.plain(text)))) == 1:
            entry["year_from"] = source
            del constants["year"]
    return ({"constants": constants} if constants else {}) | entry


def _row_keys(table: Table, spec: Spec, counties: Names, found: dict[str, list[int]]) -> Entry:
    """A lookup for the places that are not counties, and a sum for rows that share a key."""
    entry: Entry = {}
    for at in found.get("county_fips", ()):
        known = lookups.county_districts(table, at)
        others = [
            text
            for text in distinct(table.cells[at])[0]
            if not (digits(text) or text in known or _codes(counties, text))
            and not (values.is_missing(text) or values.is_total(text))
        ]
        if others and "state_fips" not in found and not any("," in text for text in others):
            lookup = dict.fromkeys(others, UNKNOWN)
            entry["lookup"] = {
                table.headers[at]: lookup if len(others) <= _MOST_LOOKED_UP else "lookup.csv"
            }
    keys = [at for column, (at,) in found.items() if column not in spec.amounts]
    if keys and can_add(spec):
        groups = pd.MultiIndex.from_frame(table.cells[keys]).factorize()[0].astype(np.int64)
        spare = [at for at in table.named if [at] not in found.values()]
        spare = [at for at in spare if not years.within(table.headers[at])]
        names = [table.headers[at] for at in parting_columns(table, groups, spare)]
        if choices := [name for name in names if is_period(name) or key(name) in _MEASURE_NAMES]:
            entry["where"] = dict.fromkeys(choices, UNKNOWN)
        for at in spare:
            texts = distinct(table.cells[at])[0]
            kept = [text for text in texts if not PROJECTED.match(text)]
            if 0 < len(kept) < len(texts) <= _MOST_LOOKED_UP:
                entry.setdefault("where", {})[table.headers[at]] = kept
        if parts := [name for name in names if name not in entry.get("where", ())]:
            entry["sum_over"] = parts
    return entry
