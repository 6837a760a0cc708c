"""A user's table, typed as one of the input tables."""

import math
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.findings import UnreadableError
from censal.readers.mappings import headers, meanings, reference_months, schools, unused_rows, years
from censal.readers.mappings.row_places import read_places
from censal.readers.mappings.summing import Summing, add_rows
from censal.readers.parsing import grades, values
from censal.readers.parsing.numbers import LARGEST_COUNT
from censal.readers.places.gazetteer import USERS_NAME
from censal.readers.reading import Reading
from censal.readers.specs import Spec
from censal.readers.table import Blank, Numbers, Table
from censal.settings.mappings import TableMapping

Column = Numbers | pd.Categorical

_SIGNED_COLUMNS = ("international_migration", "domestic_migration", "net_migrants")
_PLACES = ("state_fips", "county_fips", "place_fips")
_MOST = {
    "death_probability": 1,
    "births_per_woman": 1,
    "headship_rate": 1,
    "months_reported": 12,
    "share": 1,
}
_YEAR_COLUMNS = ("first_year", "vintage", "census_basis")
_DIMENSIONS = (*values.WORDS, "races", "age", "age_from", "age_group", "year", "grade")


def read_input_table(
    table: Table,
    spec: Spec,
    reading: Reading,
    found: dict[str, list[int]],
    areas_per_sq_mi: float = 1,
    summing: Summing | None = None,
    mapping: TableMapping | None = None,
) -> None:
    """Type and store the columns `found`. Several positions for one column are summed."""
    origin = table.sheet.origin
    mapping = mapping or TableMapping(file=origin.file, table=spec.name)
    if mapping.scale is None:
        meanings.check_scale(table, spec, found)
    _drop_subtotals(table, spec, found)
    unused_rows.drop_totals(table, spec, found)
    schools.drop_other_grades(table, found)
    unused_rows.excuse_later_rows(table, spec, reading, found)
    if summing:
        table.excuse(summing.totals(table)[0])
    months = headers.months(spec)
    if reference_months.COLUMN in spec.types:
        reference_months.settle_months(table, found)
        months = (1, 4, 7) if reference_months.COLUMN in found else months
    places, refused = read_places(table, spec, reading, found)
    typed: dict[str, Column] = dict(places)
    for column, positions in found.items():
        if column == "age_group":
            typed |= _age_groups(table, spec, positions[0])
        elif mapping.scale not in (None, 1) and column in _scalable(spec):
            typed[column] = _scaled(table, spec, column, positions, mapping.scale or 1)
        elif column not in _PLACES:
            parts = [_column(table, spec, column, at, months) for at in positions]
            typed[column] = parts[0] if len(parts) == 1 else np.sum(parts, axis=0)
    if "land_area_sq_mi" in typed:
        typed["land_area_sq_mi"] = np.asarray(typed["land_area_sq_mi"]) / areas_per_sq_mi

    for column in set(spec.key) & set(found) - set(_PLACES):
        may_be_blank = table.where(found[column][0], _blank(spec, column) or (lambda _: False))
        refused |= np.asarray(pd.isna(typed[column])) & ~may_be_blank
    if reading.findings.has_problems(origin) and {"age_group", "age_to"} & set(found):
        reading.incomplete.add(origin)
    rows = pd.DataFrame(typed, index=table.cells.index, copy=False)
    spoilt = unused_rows.forgive(table)
    if (refused & ~spoilt).any():
        reading.incomplete.add(origin)
    if (refused | spoilt).any():
        rows = rows[~(refused | spoilt)]
        table.keep(~(refused | spoilt))
    if "year" in found:
        years.note_dates(table, found["year"][0], spec)
        meanings.refuse_projections(table, spec, reading, found, rows.year)
    if spec.name in meanings.SIGNED_TABLES:
        rows = _with_signs(rows, table, spec, found, mapping)
    if summing:
        rows = add_rows(rows, table, spec, reading, found, summing)
    if mapping.running_totals:
        rows = meanings.yearly_changes(rows, table, spec)
    _learn_names(rows, spec, reading)
    if spec.name == "counties":
        rows = rows[reading.in_states(pd.Categorical(rows.county_fips))]
    reading.store(spec.name, origin, rows)


def _blank(spec: Spec, column: str) -> Blank:
    """Which cells of a column stand for no value."""
    if not spec.may_be_blank(column):
        return None
    if column in (spec.name, "pupils"):
        return lambda text: values.is_missing(text) or values.is_suppressed(text)
    if column == "share":  # A blank share is all, which a dash or a NaN does not mean.
        return lambda text: text in ("", "NA", "NULL")
    if column in _DIMENSIONS:
        return lambda text: values.is_missing(text) or values.is_total(text)
    return values.is_missing


def _drop_subtotals(table: Table, spec: Spec, found: dict[str, list[int]]) -> None:
    """Pass over rows for both sexes, all ages and the like, where a table has no use for them."""
    for column in set(found) & set(_DIMENSIONS):
        if not spec.may_be_blank("age_from" if column == "age_group" else column):
            totals = table.where(found[column][0], values.is_total)
            if totals.all() and len(table):
                raise UnreadableError(f"every row is a total. {spec.name} needs each {column}.")
            table.keep(~totals)


def _column(table: Table, spec: Spec, column: str, at: int, months: tuple[int, ...]) -> Column:
    blank, kind = _blank(spec, column), spec.types[column]
    if column in values.WORDS:
        return table.words(at, values.word(column), blank)
    if column == "year":
        return table.figures(at, years.parser(table, at, spec, months), blank)
    if column in _YEAR_COLUMNS:
        return table.figures(at, values.year, blank)
    if column == "age" and "death_probability" in spec.types:
        return table.figures(at, values.exact_age, blank)
    if column in ("age", "age_from"):
        return table.figures(at, values.age, blank)
    if column == "age_to":
        return table.figures(at, values.last_age, blank)
    if column == "grade":
        return table.figures(at, grades.grade, blank)
    if column in ("indicator", "facility", "district", "area"):
        return table.words(at, partial(_usual_spelling, _spellings(table, at)), blank)
    if kind == "varchar":
        return table.words(at, values.races if column == "races" else str, blank)
    if kind == "date":
        return table.dates(at, blank, recent=spec.name != "municipalities")
    signed = spec.name in meanings.SIGNED_TABLES or column in _SIGNED_COLUMNS
    most = _MOST.get(column, math.inf)
    return table.numbers(
        at, blank, whole=kind == "integer", signed=signed, most=most, counted=column == "value"
    )


def _scalable(spec: Spec) -> list[str]:
    return [c for c in spec.amounts if c not in ("land_area_sq_mi", "months_reported")]


def _scaled(table: Table, spec: Spec, column: str, positions: list[int], scale: float) -> Numbers:
    signed = spec.name in meanings.SIGNED_TABLES or column in _SIGNED_COLUMNS
    most = _MOST.get(column, LARGEST_COUNT) / scale
    parts = [
        table.numbers(at, _blank(spec, column), whole=False, signed=signed, most=most)
        for at in positions
    ]
    figures: Numbers = np.sum(parts, axis=0) * scale
    return figures.round() if spec.types[column] == "integer" else figures


def _with_signs(
    rows: pd.DataFrame, table: Table, spec: Spec, found: dict[str, list[int]], mapping: TableMapping
) -> pd.DataFrame:
    """A loss is negative, whether or not the file gives its figures a minus sign."""
    lost = meanings.losses(table, spec, found, mapping.negative_where)
    amounts = [column for column in spec.amounts if column in rows]
    if spec.name == "annexations" and not mapping.negative_where:
        meanings.doubt_gains(table, found, ~lost & (rows[amounts] > 0).any(axis=1).to_numpy())
    return rows.assign(**{c: np.where(lost, 0 - rows[c].abs(), rows[c]) for c in amounts})


def _spellings(table: Table, at: int) -> dict[str, str]:
    """The commonest spelling of each name, so that `Voters` in one row starts no second series."""
    counts = table.cells[at].value_counts()
    ranked = sorted(zip(counts.tolist(), counts.index.tolist(), strict=True))
    return {_folded(text): text for _, text in ranked}


def _folded(name: str) -> str:
    return name.casefold().replace("_", " ").rstrip(".")


def _usual_spelling(spellings: dict[str, str], text: str) -> str:
    return spellings[_folded(text)]


def _age_groups(table: Table, spec: Spec, at: int) -> dict[str, Column]:
    """One column of groups such as 5-9, as their first and last ages."""
    blank = _blank(spec, "age_from")
    ages: dict[str, Column] = {
        "age_from": table.figures(at, lambda text: values.age_span(text)[0], blank)
    }
    if "age_to" in spec.types:
        ages["age_to"] = table.figures(at, lambda text: values.age_span(text)[1], blank)
    return ages


def _learn_names(rows: pd.DataFrame, spec: Spec, reading: Reading) -> None:
    if spec.name == "counties":
        for code, name in zip(rows.county_fips, rows.name.astype(object).fillna(""), strict=True):
            reading.gazetteer.counties.add(code, name, USERS_NAME)
    elif spec.name == "municipalities":
        for code, name in zip(rows.place_fips, rows.name.astype(object).fillna(""), strict=True):
            reading.gazetteer.towns.add(code, name, USERS_NAME)
