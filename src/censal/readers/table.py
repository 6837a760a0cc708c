"""The one table reader: the rows under a header, with each column typed by a parser."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from xlsxwriter.utility import xl_col_to_name

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import MOST_SHOWN, Findings, UnreadableError, listed, quoted
from censal.readers.parsing import values
from censal.readers.parsing.cells import Mask, categorical, distinct, filled, key
from censal.readers.parsing.dates import DateParser, proven_order
from censal.readers.parsing.numbers import NumberParser, plain_counts, proven_marks

Numbers = NDArray[np.float64]
Blank = Callable[[str], bool] | None  # Which cells may stand for no value; None if none may.

CONSTANT = "the constant"  # How the header of a mapping's constant begins.

_LABEL = re.compile(r"(sources?|notes?|footnotes?)\b ?\d*[:.]", re.I)
_MARK = re.compile(r"[*\u2020#]|[(\[]\w[)\]] \w|[-=_]{3,}$")
_FIGURE = re.compile(r"[-\d.,]*\d")


@dataclass
class Table:
    """Text cells by column position and row number. Faults go to `findings`, with their rows."""

    sheet: Sheet
    findings: Findings
    headers: list[str]
    cells: pd.DataFrame
    titles: list[str] = field(default_factory=list)
    footnotes: dict[int, str] = field(default_factory=dict)
    decimal_mark: str | None = None
    date_order: str | None = None
    is_mapped: bool = False
    # `excused` marks the rows that the build will not use, whose faults therefore stop nothing.
    # `spoilt` marks those of them that have a fault.
    excused: Mask | None = None
    spoilt: Mask | None = None

    def __len__(self) -> int:
        return len(self.cells)

    @property
    def keys(self) -> list[str]:
        return [key(header) for header in self.headers]

    @property
    def named(self) -> list[int]:
        """The positions of the loaded columns that have a header."""
        return [at for at, header in enumerate(self.headers) if header and at in self.cells]

    def find(self, *names: str) -> int | None:
        """The position of the first of these headers that the table has."""
        for name in names:
            found = [i for i, header in enumerate(self.keys) if header == key(name)]
            if len(found) > 1:
                found = [i for i in found if self.headers[i] == name] or found
            if len(found) > 1:
                raise UnreadableError(f"it has two columns named {quoted(name)}. Keep one.")
            if found:
                return found[0]
        return None

    def need(self, *names: str) -> list[int]:
        """The positions of columns that an agency's layout must have."""
        found = [self.find(name) for name in names]
        if missing := [name for name, at in zip(names, found, strict=True) if at is None]:
            raise UnreadableError(
                f"column {listed(map(quoted, missing))} is missing. Download the file again."
            )
        return [at for at in found if at is not None]

    def column(self, name: str) -> int:
        return self.need(name)[0]

    def add_column(self, header: str, cells: pd.Categorical) -> int:
        """Add a column, and return its position."""
        position = len(self.headers)
        self.cells = pd.concat(
            [self.cells, pd.DataFrame({position: cells}, self.cells.index)], axis=1
        )
        self.headers = [*self.headers, header]
        return position

    def add_constant(self, header: str, text: str) -> int:
        return self.add_column(header, categorical([text], np.zeros(len(self), dtype=np.int8)))

    def texts(self, column: int) -> list[str]:
        return list(self.cells[column])

    def where(self, column: int, test: Callable[[str], bool]) -> Mask:
        texts, codes = distinct(self.cells[column])
        return np.array([bool(test(text)) for text in texts], dtype=np.bool_).take(codes)

    def keep(self, rows: Mask) -> None:
        if not rows.all():
            self.cells = self.cells[rows]
            if self.excused is not None and self.spoilt is not None:
                self.excused, self.spoilt = self.excused[rows], self.spoilt[rows]

    def excuse(self, rows: Mask) -> None:
        """Report no fault in these rows from now on, but mark it in `spoilt`."""
        self.excused = rows if self.excused is None else rows | self.excused
        self.spoilt = np.zeros_like(rows) if self.spoilt is None else self.spoilt

    def refuse(self, rows: Mask, cause: Callable[[int], str]) -> None:
        """Report these rows as problems. `cause` gives the message for the row at a position."""
        if self.excused is not None and self.spoilt is not None:
            self.spoilt, rows = self.spoilt | (rows & self.excused), rows & ~self.excused
        positions = np.flatnonzero(rows)
        for at in positions[:MOST_SHOWN].tolist():
            self.findings.problem(self.sheet.origin, cause(at), int(self.cells.index[at]))
        self.findings.more(self.sheet.origin, len(positions) - MOST_SHOWN)

    def refuse_cells(
        self,
        column: int,
        codes: NDArray[np.integer],
        faults: dict[int, str],
        is_amount: bool = False,
    ) -> None:
        """Report the cells with faults, and say which key of the file's mapping would mend each."""
        name = self.headers[column]

        def cause(at: int) -> str:
            text, fault = self.cells[column].iloc[at], f"{name} {faults[codes[at]]}"
            if values.is_error(text):
                return self.error_in(column, at)
            if not self.is_mapped or "censal.yml" in fault or name.startswith(CONSTANT):
                return fault
            if values.is_missing(text):
                zero = ", or `blank_is_zero` gives 0" * is_amount
                return f"{fault} In its mapping, `skip_blank` drops the row{zero}."
            return f"{fault} In its mapping, `lookup` can say what it means, or leave it out."

        if faults:
            self.refuse(np.isin(codes, list(faults)), cause)

    def error_in(self, column: int, at: int) -> str:
        """The message for a spreadsheet's error in this column, in the row at this position."""
        name, text = self.headers[column], self.cells[column].iloc[at]
        if self.sheet.origin.sheet and column < len(self.sheet.head[0]):
            name = f"{name}, in cell {xl_col_to_name(column)}{self.cells.index[at]},"
        if text == values.NOT_CALCULATED:
            return f"{name} is a formula with no result. Open the workbook, and save it again."
        return f"{name} holds the spreadsheet error {text}. Mend its formula, or type its value."

    def _parse(
        self, column: int, parser: Callable[[str], Any], blank: Blank
    ) -> tuple[list[Any], NDArray[np.integer]]:
        texts, codes = distinct(self.cells[column])
        parsed: list[Any] = [None] * len(texts)
        faults: dict[int, str] = {}
        for i, text in enumerate(texts):
            if blank and blank(text):
                continue
            if not text or values.is_error(text):
                faults[i] = "is blank. Fill it in."
                continue
            try:
                parsed[i] = parser(text)
            except values.BadCellError as error:
                faults[i] = f"{quoted(text)} {error}"
        self.refuse_cells(column, codes, faults, isinstance(parser, NumberParser))
        return parsed, codes

    def words(
        self, column: int, parser: Callable[[str], str | None], blank: Blank = None
    ) -> pd.Categorical:
        """A column of text. A bad cell is reported, and left missing."""
        return categorical(*self._parse(column, parser, blank))

    def figures(
        self, column: int, parser: Callable[[str], float | None], blank: Blank = None
    ) -> Numbers:
        """A column of numbers by any parser. A bad cell is reported, and left NaN."""
        parsed, codes = self._parse(column, parser, blank)
        return np.array(parsed, dtype=np.float64).take(codes)

    def numbers(
        self,
        column: int,
        blank: Blank = None,
        *,
        whole: bool = True,
        signed: bool = False,
        most: float = math.inf,
        counted: bool = False,
    ) -> Numbers:
        """`counted` says that values are mostly counts, though they need not be whole."""
        texts, codes = distinct(self.cells[column])
        plain = plain_counts(texts, signed=signed)
        if plain is not None and np.abs(plain).max() <= most:
            return plain.take(codes)
        mark = self.decimal_mark or self._decimal_mark(column, whole or counted)
        return self.figures(column, NumberParser(mark, whole, signed, most), blank)

    def dates(self, column: int, blank: Blank = None, *, recent: bool = False) -> pd.Categorical:
        """`recent` says that none is before 1950, so that two digits give a year."""
        order = self.date_order or proven_order(self._written(column))
        return self.words(column, DateParser(order or proven_order(self._written()), recent), blank)

    def _written(self, *columns: int) -> list[str]:
        """The distinct texts of these columns, or of all, in rows kept or not."""
        return [t for at in columns or self.cells for t in self.cells[at].cat.categories.tolist()]

    def _decimal_mark(self, column: int, counted: bool) -> str | None:
        """The decimal mark that the column's values show, else the table's, else the likeliest."""
        texts = [text for text in self._written(column) if "." in text or "," in text]
        marks = proven_marks(texts)
        if marks or not texts:
            return marks.pop() if len(marks) == 1 else None
        if self.sheet.delimiter and len(marks := proven_marks(self._written())) == 1:
            return marks.pop()
        # Every value left is like 12.345 or 12,345.
        separators = {mark for mark in ".," if any(mark in text for text in texts)}
        if self.sheet.delimiter == ";":
            is_grouped = counted and not all(text.endswith("000") for text in texts)
            return {",": ".", ".": ","}.get("".join(separators)) if is_grouped else None
        if counted:
            return "." if separators == {","} or not self.sheet.delimiter else None
        return "." if separators == {"."} else None


def read_table(
    sheet: Sheet,
    header: int,
    findings: Findings,
    headers: Sequence[str] | None = None,
    *,
    unwanted: str = "",
    unused: Callable[[Table, Mask], Mask] | None = None,
) -> Table:
    """The rows under `sheet.head[header]`, less blank rows, repeated headers and footnotes.

    Columns whose header's key matches `unwanted` need not be loaded, which speeds wide files.
    Given the rows that have too many cells, `unused` says which rows the build will not use.
    """
    names = list(headers or sheet.head[header])
    skipped = {
        i for i, name in enumerate(names) if i and name and re.fullmatch(unwanted, key(name))
    }
    grid = sheet.load(skipped if unwanted else ())
    cells = grid.iloc[int(grid.index.searchsorted(header + sheet.first_row, "right")) :]
    names += [""] * (max(map(int, cells.columns)) + 1 - len(names))
    titles = [" ".join(filter(None, row)) for row in sheet.head[:header] if any(row)]
    table = Table(sheet, findings, names, cells, titles)

    counts = np.zeros(len(cells), dtype=np.int16)
    repeats = np.ones(len(cells), dtype=bool)
    for position, name in enumerate(sheet.head[header]):
        if position in cells and repeats.any():
            repeats &= np.asarray(cells[position].array == name)
    # Two filled cells make a row of data, which the first few columns nearly always settle.
    for column in cells:
        if counts.min(initial=2) < 2:
            counts += filled(cells[column])
    notes = _footnotes(table, counts)
    if notes.any():
        table.footnotes = {
            int(row): " ".join(filter(None, texts))
            for row, *texts in cells[notes].itertuples(name=None)
        }
    table.keep((counts > 0) & ~repeats & ~notes)
    _refuse_extra_cells(table, unused)
    return table


def _footnotes(table: Table, counts: NDArray[np.int16]) -> Mask:
    """The rows that are not data: ruled lines, marked notes, and text below the last row."""

    def is_broken(text: str) -> bool:
        return values.is_error(text) and text.strip("#") != ""

    is_labelled = table.where(0, lambda text: bool(_LABEL.match(text)))
    is_marked = table.where(0, lambda text: bool(_MARK.match(text)) and not is_broken(text))
    notes: Mask = (is_labelled | is_marked) & (counts == 1)
    for at in np.flatnonzero(is_marked & (counts > 1)).tolist():
        notes[at] = not any(_FIGURE.fullmatch(text) for text in table.cells.iloc[at])
    below = _last((counts > 1) & ~is_labelled & ~notes) + 1
    for at in (below + np.flatnonzero(counts[below:])).tolist():
        notes[at] = not _FIGURE.fullmatch("".join(table.cells.iloc[at]))
    return notes


def _last(rows: Mask) -> int:
    return len(rows) - 1 - int(rows[::-1].argmax()) if rows.any() else -1


def _refuse_extra_cells(table: Table, unused: Callable[[Table, Mask], Mask] | None) -> None:
    """A cell past the last header means that a row was split in the wrong places."""
    if table.sheet.delimiter is None:
        return
    width = max((i + 1 for i, header in enumerate(table.headers) if header), default=0)
    spilt = np.zeros(len(table), dtype=bool)
    for column in range(width, len(table.headers)):
        if column in table.cells:
            spilt |= filled(table.cells[column])
    if unused and spilt.any():
        spilt &= ~unused(table, spilt)
    cause = (
        f"it has more cells than the header's {width}. Put quotes around any value that holds "
        f"{quoted(table.sheet.delimiter)}, or remove the extra cells."
    )
    table.refuse(spilt, lambda _: cause)
    table.keep(~spilt)
