"""Several rows for one figure, such as a county's voters by party: add them, or say how to."""

import json
import re
from dataclasses import dataclass, field
from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from censal.readers.checks.queries import describe
from censal.readers.findings import listed, plural, quoted
from censal.readers.parsing import values
from censal.readers.parsing.cells import Mask, key
from censal.readers.reading import Reading
from censal.readers.specs import Spec
from censal.readers.table import Table

Groups = NDArray[np.int64]  # For each row, a number that it shares with the rows like it.

_RATES = {"death_probability", "births_per_woman", "headship_rate"}
_FLOWS = ("births", "deaths", "building_permits", "county_permits")
_PERIOD = re.compile(r"month|date|quarter|period|vintage|year|asof")


@dataclass
class Summing:
    """How to add rows. They are added if they differ only in the columns at the positions `over`.

    Where `lookup` divided a row, `shares` has two columns: the running share before and after it.
    """

    over: list[int] = field(default_factory=list)
    counts_copies: bool = False
    shares: tuple[int, int] | None = None

    def totals(self, table: Table) -> tuple[Mask, Mask]:
        """The rows that are already a sum over some column, and those over all such columns."""
        marks = [table.where(at, partial(_is_total, table.headers[at])) for at in self.over]
        marks = [rows for rows in marks if rows.any() and not rows.all()]
        marks = marks or [np.zeros(len(table), dtype=bool)]
        return np.any(marks, axis=0), np.all(marks, axis=0)


def can_add(spec: Spec) -> bool:
    return bool(spec.key and spec.amounts and not _RATES & set(spec.amounts))


def is_period(header: str) -> bool:
    return _PERIOD.search(key(header)) is not None


def _is_total(header: str, text: str) -> bool:
    """Total, County total, or All parties under Party."""
    named = (f"all{key(header)[:4]}", f"total{key(header)[:4]}") if header else ()
    is_labelled = re.search(r"\b(sub)?totals?$", text, re.I) or key(text).startswith(named)
    return values.is_total(text) or bool(is_labelled)


def _groups(rows: pd.DataFrame) -> Groups:
    alike = rows.groupby(list(rows), dropna=False, observed=True, sort=False)
    return np.asarray(alike.ngroup(), dtype=np.int64)


def _divided(groups: Groups, table: Table, columns: list[int]) -> Groups:
    return _groups(pd.DataFrame({-1: groups} | {at: table.cells[at].array for at in columns}))


def parting_columns(table: Table, groups: Groups, candidates: list[int]) -> list[int]:
    """A few columns that tell each group's rows apart. Dates are tried first, then words."""

    def rank(at: int) -> tuple[int, int]:
        texts = table.cells[at].cat.categories
        is_figure = all(re.fullmatch(r"[-\d.,% ]*", text) for text in texts)
        return 0 if is_period(table.headers[at]) else 1 + is_figure, len(texts)

    parting = []
    for at in sorted(candidates, key=rank):
        if (
            groups.max() + 1 < len(groups)
            and (finer := _divided(groups, table, [at])).max() > groups.max()
        ):
            parting.append(at)
            groups = finer
    return sorted(parting)


def add_rows(
    rows: pd.DataFrame,
    table: Table,
    spec: Spec,
    reading: Reading,
    found: dict[str, list[int]],
    summing: Summing,
) -> pd.DataFrame:
    """The typed `rows` of `table`, with one for each key where the mapping says to add them."""
    amounts = [column for column in spec.amounts if column in rows]
    if summing.shares:
        start, end = (np.asarray(table.cells[at]).astype(float) for at in summing.shares)
        for column in amounts:
            # Rounding the running total keeps every one of a divided row's people.
            whole = np.round if spec.types[column] == "integer" else np.asarray
            rows[column] = whole(rows[column] * end) - whole(rows[column] * start)
    used = {at for column, positions in found.items() if column != "year" for at in positions}
    spare = [at for at in table.named if at not in used]
    is_adding = bool(summing.over or summing.counts_copies)
    is_plain = spare == found.get("year", []) and not table.is_mapped
    if rows.empty or not can_add(spec) or is_plain:
        return rows

    groups = _groups(rows.drop(columns=amounts))
    parts = _divided(groups, table, summing.over) if summing.over else groups
    if summing.counts_copies:
        # Even with `sum_over: all`, the counts of two dates are not parts of one figure.
        parts = _divided(
            groups, table, [at for at in found.get("year", ()) if at not in summing.over]
        )
        repeats = parts != pd.Series(parts).groupby(groups).transform("first").to_numpy()
    else:
        repeats = pd.Series(parts).duplicated().to_numpy()
    repeats = repeats if table.excused is None else repeats & ~table.excused
    if repeats.any():
        columns = parting_columns(table, groups if summing.counts_copies else parts, spare)
        if columns or is_adding:
            at = int(repeats.argmax())
            named = describe(reading, _as_row(rows, at), spec.key)
            cause = f"{named} has several rows{_advice(table, spec, found, summing, columns)}"
            table.findings.problem(table.sheet.origin, cause, int(rows.index[at]))
            reading.incomplete.add(table.sheet.origin)
            return rows[~pd.Series(groups).duplicated().to_numpy()]
    return _added(rows, table, groups, amounts, summing) if is_adding else rows


def _as_row(rows: pd.DataFrame, at: int) -> dict[str, object]:
    cells = rows.iloc[at].dropna().items()
    return {str(name): int(cell) if isinstance(cell, float) else cell for name, cell in cells}


def _advice(
    table: Table, spec: Spec, found: dict[str, list[int]], summing: Summing, columns: list[int]
) -> str:
    if not columns:
        return " that nothing tells apart. Remove the copies, or count them with `sum_over: all`."
    differ = f", which differ in {listed(quoted(table.headers[at]) for at in columns)}. "
    dated = [at for at in columns if at in found.get("year", ()) or is_period(table.headers[at])]
    if dated and spec.name not in _FLOWS:
        name, example = table.headers[dated[0]], table.cells[dated[0]].iloc[0]
        example = (
            re.sub(r"(?<!\d)(19|20)\d\d(?=[-/]|$)", "*", example) if len(example) > 4 else example
        )
        return (
            f"{differ}Choose one date a year in its mapping, as in "
            f"`where: {{{json.dumps(name)}: {json.dumps(example)}}}`."
        )
    names = [name for at in (*summing.over, *columns) if (name := table.headers[at])]
    return (
        f"{differ}If they are parts of one figure, add them in its mapping with "
        f"`sum_over: {json.dumps(names, ensure_ascii=False)}`. If they measure different things, "
        "`where` chooses."
    )


def _added(
    rows: pd.DataFrame, table: Table, groups: Groups, amounts: list[str], summing: Summing
) -> pd.DataFrame:
    """Sum each figure's parts, or its rows of totals if it has none. A blank makes it blank."""
    is_total, is_grand = summing.totals(table)
    has_parts = np.isin(groups, groups[~is_total])
    kept = np.where(has_parts, ~is_total, is_grand | ~np.isin(groups, groups[is_grand]))
    if not kept.all():
        detail = f"{plural(rows.index[~kept].nunique(), 'row')} of totals, beside their parts."
        table.findings.note(table.sheet.origin, "passed_over", detail)
    if amounts:
        _doubt_sums(rows[amounts[0]], table, groups, kept, is_grand & ~kept)
    rows, groups = rows[kept].copy(), groups[kept]
    for column in amounts:
        parts = rows[column].groupby(groups)
        sums = parts.transform("min" if column == "months_reported" else "sum")
        rows[column] = sums.where(parts.transform("count") == parts.transform("size")).to_numpy()
    return rows[~pd.Series(groups).duplicated().to_numpy()]


def _doubt_sums(
    figures: pd.Series, table: Table, groups: Groups, parts: Mask, totals: Mask
) -> None:
    added = figures[parts].groupby(groups[parts]).agg(["sum", "max", "size"])
    stated = figures[totals].groupby(groups[totals]).sum()
    differs = (stated.reindex(added.index) - added["sum"]).abs() > added["size"] / 2
    for group in differs.index[differs][:3]:
        detail = (
            f"this total is {stated[group]:,.0f}, but its parts sum to {added['sum'][group]:,.0f}. "
            "The sum was used."
        )
        row = int(figures.index[totals & (groups == group)][0])
        table.findings.note(table.sheet.origin, "doubtful", detail, row)
    several = added[(added["size"] > 2) & (added["sum"] > 0)]
    if len(several) and (several["sum"] == 2 * several["max"]).mean() > 0.5:
        detail = (
            "In most of its sums one row equals all the others together, as a total would. If it "
            "is one, leave it out with `where` or `lookup`."
        )
        table.findings.note(table.sheet.origin, "doubtful", detail)
