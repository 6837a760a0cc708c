"""Dates in their usual spellings. A whole column decides whether the day or the month is first."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime

from censal.readers.parsing.values import BadCellError

_TIME = re.compile(r"[T ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([AP]M)? ?(Z|UTC|[-+]\d\d(:?\d\d)?)?$", re.I)
_NUMERIC = re.compile(r"([0-9]{1,2})[-/.] ?([0-9]{1,2})[-/.] ?([0-9]{4}|[0-9]{2})")
_SHORT_YEAR = re.compile(r"([0-9]{1,2}[-/. ](?:[0-9]{1,2}|[A-Za-z]{3})[-/. ])([0-9]{2})")
_FORMATS = ("%Y %m %d", "%b %d %Y", "%B %d %Y", "%d %b %Y", "%d %B %Y", "%Y %b %d")
_YEARS = range(1600, 2101)


def proven_order(texts: Iterable[str]) -> str | None:
    """`mdy` or `dmy`, if some dates can be read only that way and none only the other."""
    orders = set()
    for text in texts:
        if found := _NUMERIC.fullmatch(_TIME.sub("", text)):
            first, second = int(found[1]), int(found[2])
            if (first > 12) != (second > 12):
                orders.add("dmy" if first > 12 else "mdy")
    return orders.pop() if len(orders) == 1 else None


@dataclass(frozen=True)
class DateParser:
    """Reads one column into ISO dates. With no `order`, a date that depends on it is refused.

    If dates are `recent`, a year of two digits is from 1950 to 2049.
    """

    order: str | None
    recent: bool = False

    def __call__(self, text: str) -> str:
        bare = _TIME.sub("", text)
        if short := _SHORT_YEAR.fullmatch(bare):
            # 19-03-04 may as well begin with its year.
            if not self.recent or re.fullmatch(r"[-0-9]+", bare):
                raise BadCellError("does not say its century. Write the year in four digits.")
            bare = f"{short[1]}{19 if short[2] >= '50' else 20}{short[2]}"
        found = _NUMERIC.fullmatch(bare)
        day = self._numeric(*map(int, found.groups())) if found else _spelt(bare)
        if day is None or day.year not in _YEARS:
            serial = re.fullmatch(r"\d{5}(\.\d+)?", bare)
            hint = " It may be a spreadsheet's date serial." if serial else ""
            raise BadCellError(f"is not a date.{hint} Write it as 2019-03-04.")
        return day.isoformat()

    def _numeric(self, first: int, second: int, year: int) -> date | None:
        if self.order is None and first != second and max(first, second) <= 12:
            raise BadCellError(
                "may have its month or its day first, and the other dates do not settle it. "
                "Write it as 2019-03-04, or set date_order for this file in censal.yml."
            )
        day_first = self.order == "dmy" if self.order else first > 12
        try:
            return date(year, second, first) if day_first else date(year, first, second)
        except ValueError:
            return None


def _spelt(text: str) -> date | None:
    words = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1 \2 \3", text.lower())
    words = re.sub(r"^([0-9]{2})([a-z]{3})([0-9]{4})$", r"\1 \2 \3", words)
    words = re.sub(r"^[a-z]+day,|(?<=[0-9])(st|nd|rd|th)\b|(?<=\bsep)t\b", "", words)
    words = " ".join(re.split(r"[-/., ]+", words)).strip()
    for form in _FORMATS:
        try:
            return datetime.strptime(words, form).date()
        except ValueError:
            continue
    return None
