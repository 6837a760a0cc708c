"""population.xlsx: the summary tables, for people who work in a spreadsheet."""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from io import BytesIO
from pathlib import Path

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from censal import __version__
from censal.release.areas import State
from censal.release.layout import WORKBOOK
from censal.release.marts import Marts
from censal.release.summaries import Sheet, summary_sheets
from censal.release.wording import notice, title
from censal.settings.publisher import Publisher

_NAVY = "#17365d"
_NUMBER_FORMATS = {"text": "@", "year": "0", "people": "#,##0", "percent": "0.0%", "ratio": "0.00"}
# A fixed date makes the workbooks of two equal builds equal.
_CREATED = datetime(2000, 1, 1)


def write_workbook(
    marts: Marts, states: Sequence[State], folder: Path, publisher: Publisher | None = None
) -> None:
    publisher = publisher or Publisher()
    heading = title(states, publisher.title)
    about = [("Publisher", publisher.name)] if publisher.name else []
    about += [("Notice", notice(states, publisher.notice)), ("Built with", f"censal {__version__}")]
    sheets = list(summary_sheets(marts))
    content = BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": heading, "author": publisher.name or "", "created": _CREATED})
        _add_contents(book, heading, [*about, ("", ""), *((s.name, s.note) for s in sheets)])
        for sheet in sheets:
            _add_sheet(book, sheet)
    (folder / WORKBOOK).write_bytes(content.getvalue())


def _add_contents(book: Workbook, heading: str, rows: Sequence[tuple[str, str]]) -> None:
    page = book.add_worksheet("About")
    page.hide_gridlines(2)
    page.set_column(0, 0, 32, book.add_format({"valign": "top", "bold": True}))
    page.set_column(1, 1, 100, book.add_format({"valign": "top", "text_wrap": True}))
    large = book.add_format({"bold": True, "font_size": 15, "font_color": _NAVY})
    _write_text(page, 0, 0, heading, large)
    for row, cells in enumerate(rows, start=1):
        for column, text in enumerate(cells):
            _write_text(page, row, column, text)


def _write_text(
    page: Worksheet, row: int, column: int, text: str, style: Format | None = None
) -> None:
    """`write` takes `=1+1` for a formula, and `write_string` takes <r>...</r> for XML."""
    if text.startswith("<r>") and text.endswith("</r>"):
        page.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
    elif text:
        page.write_string(row, column, text, style)


def _add_sheet(book: Workbook, sheet: Sheet) -> None:
    page = book.add_worksheet(sheet.name)
    header = book.add_format(
        {"bold": True, "font_color": "white", "bg_color": _NAVY, "text_wrap": True, "valign": "top"}
    )
    formats = {
        kind: book.add_format({"num_format": code}) for kind, code in _NUMBER_FORMATS.items()
    }
    for position, (heading, kind) in enumerate(sheet.columns.items()):
        is_text = kind == "text"
        longest = max(len(row[position] or "") for row in sheet.rows) if is_text else 0
        page.set_column(position, position, min(max(longest + 2, 14), 45), formats[kind])
        _write_text(page, 0, position, heading, header)
        write = partial(_write_text, page) if is_text else page.write_number
        for number, row in enumerate(sheet.rows, start=1):
            if row[position] is not None:
                write(number, position, row[position], formats[kind])
    page.set_row(0, 32)
    page.freeze_panes(1, 2)
    page.autofilter(0, 0, len(sheet.rows), len(sheet.columns) - 1)
    page.repeat_rows(0)
    page.ignore_errors({"number_stored_as_text": f"A2:D{len(sheet.rows) + 1}"})
