"""A heading and its table, as text."""

from collections.abc import Sequence
from typing import Any

from tabulate import tabulate

from censal.console.text import printable

_PER_CENT = "%"
_DIFFERENCE = "Difference"


def section(heading: str, columns: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    if not rows:
        return f"{heading}: none."
    cells = [
        [_cell(column, value) for column, value in zip(columns, row, strict=True)] for row in rows
    ]
    sides = [
        "left" if any(isinstance(v, str) for v in each) else "right"
        for each in zip(*rows, strict=True)
    ]
    return f"{heading}\n{tabulate(cells, columns, colalign=sides, disable_numparse=True)}"


def _cell(column: str, value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return printable(value)
    if column == _PER_CENT:
        return f"{value:+.2%}"
    if column == "Year":
        return str(value)
    return f"{value:+,}" if column == _DIFFERENCE and value else f"{value:,}"
