"""Figures that are not what their column is for: thousands, losses, projections, running totals.

The words around them often say so. Where they do, the figures are never read in silence.
"""

import json
import re
from datetime import date

import numpy as np
import pandas as pd

from censal.readers.findings import UnreadableError, listed, plural, quoted
from censal.readers.mappings import row_edits
from censal.readers.parsing.cells import Mask
from censal.readers.reading import Reading
from censal.readers.specs import Spec
from censal.readers.table import Table

SIGNED_TABLES = ("annexations", "census_corrections", "municipal_housing")
YEARLY_CHANGES = ("municipal_housing", "building_permits", "county_permits", "births", "deaths")
PROJECTED = re.compile(r"(?!.*estimate).*\b(proj(ect(ed|ions?))?|forecast(ed|s)?)\b", re.I)

_SCALED = re.compile(r"\bin (thousands|millions|1,?000s)\b|\((thousands|1?[',]?000s?)\)", re.I)
_MONEY = re.compile(r"\$|\b(dollars?|money|monetary|incomes?|agi|wages|revenues?|sales)\b", re.I)
_CLAUSES = re.compile(r"[.;] |[\[\]]|\((?=[^)]*(?:\$|dollar|money))", re.I)
_PEOPLE = r"population|people|persons|counts|numbers"
_ESTIMATES = ("county_totals", "age_sex_estimates")
_LOSS = re.compile(r"(de|dis)[- ]?annex(ed|ation|ations)?|detachment|disconnection", re.I)
_PERHAPS_LOSS = re.compile(r"(de|dis)[- ]?annex|^(detach|disconnect|exclu|contraction)\w*$", re.I)


def _spare(table: Table, found: dict[str, list[int]]) -> list[int]:
    used = {at for positions in found.values() for at in positions}
    return [at for at in table.named if at not in used]


def check_scale(table: Table, spec: Spec, found: dict[str, list[int]]) -> None:
    """Refuse figures that are said to be in thousands, unless that is said only of money."""
    names = [table.headers[at] for column in spec.amounts for at in found.get(column, ())]
    # An indicator is used as a ratio to itself, so the unit in its own header does no harm.
    texts = [*table.titles, *table.footnotes.values(), *names * (spec.name != "indicators")]
    counted = "|".join([_PEOPLE, *(re.escape(n) for n in names if not _MONEY.search(n))])
    for clause in (clause for text in texts for clause in _CLAUSES.split(text)):
        if not (scaled := _SCALED.search(clause)):
            continue
        if not _MONEY.search(clause) or re.search(rf"\b({counted})\b", clause, re.I):
            raise UnreadableError(
                f"its title, notes or headers say {quoted(scaled[0])}. Give figures in full, or "
                "set `scale` in its mapping: 1000 if they are thousands, and 1 if they are not."
            )
        detail = f"{quoted(clause.strip())} speaks of money, so the figures were read as written."
        table.findings.note(table.sheet.origin, "assumed", detail)


def losses(
    table: Table, spec: Spec, found: dict[str, list[int]], where: dict[str, tuple[str, ...]]
) -> Mask:
    """The rows of land or homes given up: as the mapping says, or else as a status plainly does."""
    rows = np.zeros(len(table), dtype=bool)
    for name, texts in where.items():
        at = row_edits.position(table, name)
        row_edits.note_absent(table, at, texts, "negative_where")
        rows |= row_edits.chosen(table, at, texts)
    if where or spec.name != "annexations":
        return rows
    for at in _spare(table, found):
        if (marked := table.where(at, lambda text: bool(_LOSS.fullmatch(text)))).any():
            detail = (
                f"{_described(table, at, marked)} taken for land given up, with negative figures. "
                "In its mapping, `negative_where` can name other rows instead."
            )
            table.findings.note(table.sheet.origin, "assumed", detail)
            rows |= marked
    return rows


def doubt_gains(table: Table, found: dict[str, list[int]], gains: Mask) -> None:
    """Note the annexations that were read as gains, though some cell hints at a loss."""
    for at in _spare(table, found):
        marked = gains & table.where(at, lambda text: bool(_PERHAPS_LOSS.search(text)))
        if marked.any():
            example = json.dumps({table.headers[at]: table.cells[at][marked].iloc[0]})
            detail = (
                f"{_described(table, at, marked)} taken for land gained. If it was given up, say "
                f"so in its mapping, as in `negative_where: {example}`."
            )
            table.findings.note(table.sheet.origin, "assumed", detail)


def _described(table: Table, at: int, rows: Mask) -> str:
    texts = listed(map(quoted, table.cells[at][rows].unique()), "or", 3)
    count = table.cells.index[rows].nunique()
    return (
        f"{plural(count, 'row')} with {table.headers[at]} {texts} {'were' if count > 1 else 'was'}"
    )


def refuse_projections(
    table: Table, spec: Spec, reading: Reading, found: dict[str, list[int]], years: pd.Series
) -> None:
    """Projections must not pass for estimates, least of all as the launch year's totals."""
    if spec.name not in _ESTIMATES:
        return
    origin = table.sheet.origin
    used = np.asarray(years <= (reading.launch_year or np.inf))
    for at in _spare(table, found):
        marked = table.where(at, lambda text: bool(PROJECTED.match(text)))
        # A word that every row has is the name of the publication.
        if (marked & used).any() and not marked.all():
            first = years[marked].min()
            where = json.dumps({table.headers[at]: table.cells[at][~marked].unique().tolist()[:4]})
            cause = (
                f"{table.headers[at]} is {quoted(table.cells[at][marked].iloc[0])} from "
                f"{first:.0f} on, and {spec.name} is for estimates. Leave those rows out with "
                f"`where: {where}` in its mapping, or with --launch-year {first - 1:.0f}."
            )
            reading.findings.problem(origin, cause, int(years.index[marked & used][0]))
            return
    future = used & np.asarray(years > date.today().year)
    if spec.name == "county_totals" and future.any():
        row = int(years.index[future][0])
        cause = f"its totals run to {years[future].max():.0f}, which is after today"
        if reading.launch_year:
            reading.findings.note(origin, "doubtful", f"{cause}, yet count as estimates.", row)
        else:
            mend = (
                "Leave the projected years out with `where` in its mapping, or with --launch-year."
            )
            reading.findings.problem(origin, f"{cause}, so they are no estimates. {mend}", row)


def yearly_changes(rows: pd.DataFrame, table: Table, spec: Spec) -> pd.DataFrame:
    """Each running total less that of the year before. A series' first year has no change."""
    series = [column for column in spec.key if column in rows and column != "year"]
    rows = rows.sort_values("year", kind="stable")
    steps = rows.groupby(series, dropna=False, observed=True)[["year", spec.measure]].diff()
    changes = steps[spec.measure]
    faults = {"the running total of the year before is missing. Add it.": steps.year > 1}
    faults["its year is given twice. Keep one row."] = steps.year == 0
    if spec.name not in SIGNED_TABLES:
        faults["its running total is below that of the year before. Correct one."] = changes < 0
    for cause, faulty in faults.items():
        for row in rows.index[faulty]:
            table.findings.problem(table.sheet.origin, cause, int(row))
    rows[spec.measure] = changes.to_numpy()
    return rows[(steps.year == 1).to_numpy()]
