"""Delimited text in any usual encoding, as a grid whose rows keep their numbers."""

import codecs
import csv
import io
from collections import Counter
from collections.abc import Container
from itertools import islice

import numpy as np
import pandas as pd
import pyarrow as pa
from pyarrow import csv as arrow_csv

from censal.readers.findings import UnreadableError
from censal.readers.parsing.cells import as_text, from_arrow

HEAD_BYTES = 1 << 18
HEAD_ROWS = 40
MOST_COLUMNS = 2_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


# Files pasted together mix the two encodings, so the choice is made character by character.
codecs.register_error("censal-windows-1252", _as_windows_1252)


def to_utf8(data: bytes) -> bytes:
    """UTF-8 with no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:400]
    if encoding is None and start.count(0) > len(start) / 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if encoding:
        return data.decode(encoding, "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8)
    return data if data.isascii() else data.decode("utf-8", "censal-windows-1252").encode()


def _first_rows(text: str, delimiter: str) -> list[list[str]]:
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    found = []
    try:
        for row in islice(rows, HEAD_ROWS):
            found.append(row)
    except csv.Error:
        pass  # An unclosed quote, which `read_grid` reports with its row.
    return found


def _usual_width(rows: list[list[str]]) -> tuple[int, int]:
    """The commonest number of cells above one, and how many rows have it."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(widths.items(), key=lambda item: item[::-1], default=(1, 0))


def read_head(start: bytes) -> tuple[str, list[list[str]]]:
    """The delimiter that splits the most rows alike, and the first rows."""
    text = start.decode(errors="replace")
    splits = {mark: _first_rows(text, mark) for mark in "\t;|," if mark in text or mark == ","}
    delimiter = max(splits, key=lambda mark: _usual_width(splits[mark])[::-1])
    return delimiter, [[as_text(cell) for cell in row] for row in splits[delimiter]]


def read_grid(
    data: bytes, delimiter: str, head: list[list[str]], unwanted: Container[int]
) -> pd.DataFrame:
    """Every row, indexed by its number. Arrow reads those of the usual width, Python the rest."""
    data = data.replace(b"\r\r\n", b"\n")
    data = data if data.endswith((b"\n", b"\r")) else data + b"\n"
    names = [str(position) for position in range(_usual_width(head)[0])]
    odd: dict[int, str] = {}

    def set_aside(row: arrow_csv.InvalidRow) -> str:
        odd[row.number] = row.text
        return "skip"

    try:
        body = arrow_csv.read_csv(
            pa.BufferReader(data),
            arrow_csv.ReadOptions(column_names=names, use_threads=False, block_size=1 << 23),
            arrow_csv.ParseOptions(
                delimiter=delimiter,
                newlines_in_values=True,
                ignore_empty_lines=False,
                invalid_row_handler=set_aside,
            ),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
        )
    except pa.ArrowInvalid:
        _check_quotes(data, delimiter)
        raise UnreadableError("it cannot be split into rows. Save it again as CSV.") from None
    count = len(body) + len(odd)
    if count != (data.count(b"\n") or data.count(b"\r")) or data.count(b'"') % 2:
        _check_quotes(data, delimiter)

    numbers = np.delete(np.arange(1, count + 1, dtype=np.int32), [row - 1 for row in odd])
    columns = body.columns
    if odd:
        columns = _with_rows(columns, [_first_rows(text, delimiter) for text in odd.values()])
        numbers = np.concatenate([numbers, np.array(list(odd), dtype=np.int32)])
    cells = {i: from_arrow(column) for i, column in enumerate(columns) if i not in unwanted}
    grid = pd.DataFrame(cells, index=numbers, copy=False)
    return grid.sort_index() if odd else grid


def _with_rows(
    columns: list[pa.ChunkedArray], records: list[list[list[str]]]
) -> list[pa.ChunkedArray]:
    """The columns with rows of other widths added below, short ones padded."""
    rows = [record[0] if record else [] for record in records]
    width = max(len(columns), *map(len, rows))
    if width > MOST_COLUMNS:
        raise UnreadableError(f"it has over {MOST_COLUMNS:,} columns, the limit. Remove some.")
    empty = pa.chunked_array([pa.nulls(len(columns[0]), pa.string())])
    return [
        pa.chunked_array(
            [*column.chunks, pa.array([r[i] if i < len(r) else "" for r in rows], pa.string())]
        )
        for i, column in enumerate([*columns, *[empty] * (width - len(columns))])
    ]


def _check_quotes(data: bytes, delimiter: str) -> None:
    """Refuse a quote that never closes, which would swallow the rows after it."""
    text = io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", newline="")
    read = 0
    try:
        for _ in csv.reader(text, delimiter=delimiter, strict=True):
            read += 1
    except csv.Error:
        cause = "a quotation mark opens a cell and does not close it. Remove or close it."
        raise UnreadableError(cause, read + 1) from None
