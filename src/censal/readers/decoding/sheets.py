"""Any file of tables as sheets of text cells, whatever its format."""

import json
import re
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from io import BytesIO
from itertools import zip_longest

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from python_calamine import (
    CalamineError,
    CalamineWorkbook,
    SheetMetadata,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from censal.readers.decoding import delimited
from censal.readers.decoding.error_cells import Grids, read_with_errors
from censal.readers.decoding.files import Source, is_workbook, sheet_openings, zip_names
from censal.readers.findings import Origin, UnreadableError
from censal.readers.parsing.cells import as_text, from_arrow, from_values, key

MOST_CELLS = 600_000_000
MOST_WORKBOOK_CELLS = 50_000_000

_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".parquet", ".zip")


@dataclass(frozen=True)
class Sheet:
    """A grid: its first rows, by which it is recognised, and the means to load it all.

    `head[i]` is row `i + first_row` of the grid. Parquet's header is row 0. `load` takes the
    positions of columns that it may leave out.
    """

    origin: Origin
    stem: str
    head: list[list[str]]
    load: Callable[[Container[int]], pd.DataFrame]
    delimiter: str | None = None
    first_row: int = 1
    hidden: bool = False

    @cached_property
    def head_keys(self) -> list[set[str]]:
        return [{key(cell) for cell in row} for row in self.head]

    def row_with(self, *headers: str) -> int | None:
        """The position in `head` of the first row that has all these headers."""
        return next((i for i, row in enumerate(self.head_keys) if row.issuperset(headers)), None)


def open_sheets(source: Source, data: bytes) -> list[Sheet]:
    """The sheets of a file, told by its first bytes. A file of another kind has none."""
    if data.startswith(b"PAR1"):
        return [_parquet(source, data)]
    if data.startswith(b"PK\x03\x04"):
        if source.name.lower().endswith(".zip"):
            raise UnreadableError("it is a zip inside a zip. Unpack it.")
        if not is_workbook(zip_names(data)):
            return []
        _check_extent(data)
        return _workbook(source, data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        is_document = source.name.lower().endswith((".doc", ".ppt", ".msg"))
        return [] if is_document else _workbook(source, data)

    start = delimited.to_utf8(data[: delimited.HEAD_BYTES])
    is_page = start.lstrip().lower().startswith((b"<!doctype html", b"<html"))
    if is_page and source.name.lower().endswith(_TABLE_ENDINGS):
        raise UnreadableError("it is a web page, not a table. Download or export it again.")
    if (
        not data
        and source.name.lower().endswith(_TABLE_ENDINGS)
        and not source.name.endswith("txt")
    ):
        raise UnreadableError("it is empty. Download or export it again, or remove it.")
    if is_page or (b"\x00" in start[:1024] and not source.name.lower().endswith(_TABLE_ENDINGS)):
        return []
    if re.match(rb"\s*\[\s*[\[{]", start):
        return _json(source, data)
    delimiter, head = delimited.read_head(start)

    def load(unwanted: Container[int]) -> pd.DataFrame:
        return delimited.read_grid(delimited.to_utf8(source.read()), delimiter, head, unwanted)

    return [Sheet(Origin(source.name), source.stem, head, load, delimiter)]


def _json(source: Source, data: bytes) -> list[Sheet]:
    """A list of rows under a header, as the Bureau's API gives, or a list of records."""
    text = delimited.to_utf8(data)
    try:
        items = json.loads(text)
    except (ValueError, RecursionError):
        if re.match(rb'\s*\[\s*\[\s*"', text):
            raise UnreadableError("its JSON is damaged or cut short. Download it again.") from None
        return []
    if all(isinstance(item, dict) for item in items):
        names = list(dict.fromkeys(name for item in items for name in item))
        if len(names) > delimited.MOST_COLUMNS:
            return []
        items = [names, *([item.get(name) for name in names] for item in items)]
    if not all(isinstance(item, list) for item in items) or not items[0]:
        return []
    head = [[as_text(cell) for cell in row] for row in items[: delimited.HEAD_ROWS]]
    return [Sheet(Origin(source.name), source.stem, head, partial(_grid, items))]


def _check_extent(data: bytes) -> None:
    """A sheet is read as a full rectangle, which one stray cell can make larger than memory."""
    for start in sheet_openings(data):
        if corner := re.search(rb'<dimension ref="\w+:([A-Z]+)(\d+)"', start):
            width = reduce(lambda total, letter: total * 26 + letter - 64, corner[1], 0)
            if width * int(corner[2]) > MOST_WORKBOOK_CELLS:
                raise UnreadableError(
                    f"a sheet reaches to {corner[1].decode()}{int(corner[2])}, which is over "
                    f"{MOST_WORKBOOK_CELLS:,} cells, the limit. Clear any stray cells."
                )


def _workbook(source: Source, data: bytes) -> list[Sheet]:
    tabs: list[SheetMetadata] = []

    def read(data: bytes) -> Grids:
        book = CalamineWorkbook.from_filelike(BytesIO(data))
        tabs[:] = [tab for tab in book.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
        return [book.get_sheet_by_name(tab.name).to_python(skip_empty_area=False) for tab in tabs]

    try:
        grids = read_with_errors(data, read)
    except BaseException as error:
        # On some damage the library's Rust code panics, which is no ordinary Exception.
        if (
            not isinstance(error, CalamineError | ValueError)
            and "Panic" not in type(error).__name__
        ):
            raise
        raise UnreadableError(
            "the workbook is damaged or locked by a password. Save it again."
        ) from None
    return [
        Sheet(
            Origin(source.name, tab.name),
            source.stem,
            [[as_text(cell) for cell in row] for row in rows[: delimited.HEAD_ROWS]],
            partial(_grid, rows),
            hidden=tab.visible != SheetVisibleEnum.Visible,
        )
        for tab, rows in zip(tabs, grids, strict=True)
        if rows
    ]


def _grid(rows: Sequence[Sequence[object]], _: Container[int]) -> pd.DataFrame:
    columns = map(from_values, zip_longest(*rows))
    return pd.DataFrame(dict(enumerate(columns)), index=pd.RangeIndex(1, len(rows) + 1))


def _parquet(source: Source, data: bytes) -> Sheet:
    damaged = UnreadableError("the Parquet file is damaged or cut short. Write it again.")
    try:
        about = pq.ParquetFile(pa.BufferReader(data))
    except (pa.ArrowException, OSError):
        raise damaged from None
    names, rows = about.schema_arrow.names, about.metadata.num_rows
    if rows * len(names) > MOST_CELLS:
        raise UnreadableError(f"it has over {MOST_CELLS:,} cells, the limit. Split it by state.")

    def load(_: Container[int]) -> pd.DataFrame:
        try:
            file = pq.ParquetFile(pa.BufferReader(source.read()), read_dictionary=names)
            columns = [from_arrow(file.read([name]).column(0)) for name in names]
        except (pa.ArrowException, OSError):
            raise damaged from None
        return pd.DataFrame(dict(enumerate(columns)), index=pd.RangeIndex(1, rows + 1))

    return Sheet(Origin(source.name), source.stem, [list(map(as_text, names))], load, first_row=0)
