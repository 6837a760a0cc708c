"""The year that a date, a school year, a header or a file's name gives."""

import re
from collections.abc import Callable
from contextlib import suppress
from itertools import product

from censal.readers.findings import quoted
from censal.readers.parsing import values
from censal.readers.parsing.cells import distinct
from censal.readers.parsing.dates import DateParser
from censal.readers.specs import Spec
from censal.readers.table import Table

# These tables are not tied to one day of the year, so any date will do.
_ANY_DAY = ("indicators", "births", "deaths", "building_permits", "county_permits")
# These tables may count pupils. A school year goes by the year in which it ends.
_PUPILS = "enrollment_by_grade"
_BY_SCHOOL_YEAR = ("indicators", _PUPILS)
_FALL = re.compile(
    r"(?<![a-z])(?:fall|autumn)(?: (?:of|enrol+ment|membership|count|term))?[-, ]*(\d{4})"
    r"(?!\d|[-/\u2013]\d)|(\d{4})[-, ]*(?:fall|autumn)\b",
    re.I,
)
_MONTH = re.compile(r"\d{4}[-/](0[1-9]|1[0-2])")
_SCHOOL_YEAR = re.compile(
    r"(?:[asf]y|school year|fall)? ?(\d{4}) ?[-/\u2013] ?(\d{2}|\d{4})(?: school year)?", re.I
)
_WITHIN = re.compile(
    r"(?:\b(?:jan|apr|jul)[a-z]*\.? ?(?:1(?:st)?,? )?|\b\d\d?/\d\d?/|(?<!\d))(?:19|20)\d\d"
    r"(?:-\d\d-\d\d|[-/\u2013](?:\d{4}|\d\d)|[01]\d[0-3]\d)?(?!\d)",
    re.I,
)


def within(text: str) -> list[str]:
    """The years or dates that stand among other words."""
    return _WITHIN.findall(text)


def with_season(year: str, text: str, spec: Spec) -> str:
    """A year that was found in a header, title or name, as `Fall 2022` if the text says so."""
    falls = {first or second for first, second in _FALL.findall(text)}
    return f"Fall {year}" if spec.name in _BY_SCHOOL_YEAR and year in falls else year


def is_year(text: str, spec: Spec) -> bool:
    with suppress(values.BadCellError):
        values.year_and_month(text)
        return True
    return _loosely(text, spec) is not None


def _loosely(text: str, spec: Spec) -> int | None:
    """The year of any date or month, or the year in which a school year or fiscal year ends."""
    if spec.name not in (*_ANY_DAY, _PUPILS) or len(text) < 6:
        return None
    if spec.name in _BY_SCHOOL_YEAR:
        if fall := _FALL.fullmatch(text):
            return int(fall[1] or fall[2]) + 1
        span = _SCHOOL_YEAR.fullmatch(text)
        if span and str(int(span[1]) + 1).endswith(span[2]):
            return int(span[1]) + 1
        if named := re.fullmatch(r"(?:[sfc]y|spring) ?(\d{4})", text, re.I):
            return int(named[1])
    days = (text, f"1 {text}", f"{text}-01" if _is_month(text) else "")
    for day, order in product(days, ("mdy", "dmy")):
        with suppress(values.BadCellError):
            date = DateParser(order, recent=True)(day)
            return values.year(date[:4]) + (spec.name == _PUPILS and date[5:] >= "08")
    return None


def _is_month(text: str) -> bool:
    """2010-12 is a month. Alone, 2010-11 is as likely a school year, or two years pooled."""
    return bool(_MONTH.fullmatch(text)) and text[-2:] != str(int(text[:4]) + 1)[-2:]


def parser(table: Table, at: int, spec: Spec, months: tuple[int, ...]) -> Callable[[str], int]:
    """The parser of a column of years. Its other cells show whether 2010-11 is a month."""
    is_monthly = any(map(_is_month, table.cells[at].cat.categories))
    is_fall = bool(re.search(r"\b(fall|autumn)\b", table.headers[at].replace("_", " "), re.I))

    def parse(text: str) -> int:
        if is_fall and spec.name in _BY_SCHOOL_YEAR and re.fullmatch(r"\d{4}", text):
            return values.year(text) + 1
        day = f"{text}-01" if is_monthly and _MONTH.fullmatch(text) else text
        return _loosely(day, spec) or values.year(text, months)

    return parse


def note_dates(table: Table, at: int, spec: Spec) -> None:
    """Say how a column of dates or school years was taken."""
    parse = parser(table, at, spec, ())
    for text in distinct(table.cells[at])[0]:
        with suppress(values.BadCellError):
            if _loosely(text, spec) or (text.isdigit() and parse(text) != int(text)):
                detail = f"Each period was given a year: {quoted(text)} is {parse(text)}."
                table.findings.note(table.sheet.origin, "assumed", detail)
                return
