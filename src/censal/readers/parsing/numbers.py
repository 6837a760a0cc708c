"""Numbers with thousands separators or decimal commas. A whole column decides which it has."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from censal.readers.parsing.values import BadCellError

LARGEST_COUNT = 2_000_000_000


def _pattern(point: str, thousands: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?:[{thousands} '\u2019][0-9]{{3}})+"
    return re.compile(
        rf"[-+]?(?:(?:{grouped}|[0-9]+)(?:[{point}][0-9]*)?|[{point}][0-9]+)(?:[eE][-+]?[0-9]+)?"
    )


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def plain_counts(texts: list[str], *, signed: bool = False) -> NDArray[np.float64] | None:
    """The values, all at once, if each is nothing but one to nine digits and any sign."""
    if re.fullmatch(rf"(?:{'-?' * signed}[0-9]{{1,9}}\n)++", "\n".join([*texts, ""])):
        return np.array(texts, dtype=np.float64)
    return None


def _signed(text: str) -> str:
    """Accountants' brackets and trailing signs, and typesetters' dashes, as a minus."""
    if text.startswith("(") and text.endswith(")"):
        return "-" + text[1:-1]
    if text.endswith("-"):
        return "-" + text[:-1]
    return text.replace("\u2212", "-").replace("\u2013", "-")


def _read(text: str, mark: str) -> float | None:
    text = _signed(text)
    if not _PATTERNS[mark].fullmatch(text):
        return None
    digits = re.sub(rf"[^-+0-9eE{mark}]", "", text)
    number = float(digits.replace(",", "."))
    return number if math.isfinite(number) else None


def proven_marks(texts: Iterable[str]) -> set[str]:
    """Each decimal mark for which some value is a number with that mark and not the other."""
    marks = set()
    for text in texts:
        if "." in text or "," in text:
            fitting = [mark for mark, form in _PATTERNS.items() if form.fullmatch(_signed(text))]
            if len(fitting) == 1:
                marks.add(fitting[0])
    return marks


@dataclass(frozen=True)
class NumberParser:
    """Reads one column. With no decimal `mark`, a value that depends on it is refused."""

    mark: str | None
    whole: bool
    signed: bool = False
    most: float = math.inf

    def __call__(self, text: str) -> float:
        plain = text.isascii() and text.isdigit() and len(text) < 10
        number = float(text) if plain else self._read(text)
        if number < 0 and not self.signed:
            raise BadCellError("is negative. Correct it.")
        most = min(self.most, LARGEST_COUNT) if self.whole else self.most
        if abs(number) > most:
            raise BadCellError(f"is over {most:,.0f}, the most it can be. Correct it or its unit.")
        if self.whole and abs(number - round(number)) > 1e-6:
            raise BadCellError("is not a whole number. Round it, or remove its separators.")
        return float(round(number)) if self.whole else number

    def _read(self, text: str) -> float:
        shown = re.fullmatch(r"[0-9][.,]([0-9]{1,2})E\+(0[0-9])", text)
        if self.whole and shown and int(shown[2]) > len(shown[1]):
            raise BadCellError("has lost digits to a spreadsheet's display. Save it in full.")
        readings = {_read(text, mark) for mark in self.mark or ".,"}
        numbers = sorted(number for number in readings if number is not None)
        if len(numbers) > 1:
            raise BadCellError(
                f"may be {numbers[0]:g} or {numbers[1]:g}. Remove thousands separators, or set "
                "decimal_mark for this file in censal.yml."
            )
        if numbers:
            return numbers[0]
        if proven_marks([text]) - {self.mark}:
            raise BadCellError("has another decimal mark than its column. Use one throughout.")
        raise BadCellError("is not a number. Correct it.")
