"""The day of the year that a user's county totals are for: July 1, April 1 or January 1."""

import re
from functools import partial

import numpy as np

from censal.readers.findings import quoted
from censal.readers.parsing import values
from censal.readers.parsing.cells import categorical, distinct
from censal.readers.table import Table

COLUMN = "reference_month"

_NAMES = {1: "january", 4: "april", 7: "july"}


def settle_months(table: Table, found: dict[str, list[int]]) -> None:
    """Check any dates in the column of years against the months, or take the months from them."""
    texts, codes = distinct(table.cells[found["year"][0]])
    dates = [_date(text) for text in texts]
    months = [_NAMES.get(month or 0, "") for _, month in dates]
    if COLUMN in found:
        at, dated = found[COLUMN][0], np.array(months).take(codes)
        for name in set(months) - {""}:
            table.refuse(
                (dated == name) & ~table.where(at, partial(_means, name)),
                lambda row: (
                    f"the date {quoted(texts[codes[row]])} is not in its {COLUMN}. Correct one."
                ),
            )
    # April 1 of a census year, with no other such date, is a census count among July estimates.
    elif any(month == 1 or (month == 4 and year % 10) for year, month in dates):
        found[COLUMN] = [table.add_column(COLUMN, categorical(months, codes))]
    elif "july" not in months:
        headers = [table.headers[at] for at in found["population"]]
        _doubt_title(table, " ".join([*table.titles, *headers]))


def _date(text: str) -> tuple[int, int | None]:
    try:
        return values.year_and_month(text)
    except values.BadCellError:
        return 0, None


def _means(month: str, text: str) -> bool:
    try:
        return (values.word(COLUMN)(text) if text else "july") == month
    except values.BadCellError:
        return True  # It is refused where the column is read.


def _doubt_title(table: Table, title: str) -> None:
    """Note a date in the title. It is not used, since it may be the date of publication."""
    named = [
        name
        for month, name in _NAMES.items()
        if re.search(
            rf"\b({name[:3]}[a-z]*\.? 0?1(st)?|1(st)? {name[:3]}[a-z]*|0?{month}/0?1/\d+"
            rf"|\d{{4}}-0{month}-01|{name},? \d{{4}})\b",
            title.lower(),
        )
    ]
    if named and "july" not in named:
        detail = (
            f"The title dates these figures {named[0].title()} 1, but county_totals is July 1, and "
            f"they were taken for July's. To have them converted, give a column {COLUMN}, or in "
            f"the file's mapping `constants: {{{COLUMN}: {named[0]}}}`."
        )
        table.findings.note(table.sheet.origin, "doubtful", detail)
