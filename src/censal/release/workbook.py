"""population.xlsx: the tables that an office publishes, laid out to be read and printed."""

import re
import textwrap
from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from pathlib import Path

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from censal import __version__
from censal.release.areas import State
from censal.release.layout import WORKBOOK
from censal.release.marts import Marts
from censal.release.sheets.filling import STYLE_ROWS, YEAR_COLUMN, fill
from censal.release.summaries import Sheet, summary_sheets
from censal.release.wording import DRAFT, notice, title
from censal.settings.publisher import Publisher

_NAVY = "#17365d"
_NUMBER_FORMATS = {"text": "@", "year": "0", "people": "#,##0", "percent": "0.0%", "ratio": "0.00"}
# A fixed date makes the workbooks of two equal builds equal.
_CREATED = datetime(2000, 1, 1)
# Unlike the default, Calibri, this face or one of its widths is on nearly every machine.
_FONT = {"font_name": "Arial", "font_size": 10}
_LETTER = 1
_PIXELS_A_CHARACTER = 7
_PIXELS_OF_TITLE = 24
_POINTS_A_LINE = 13
# Widths of a table, in characters. The narrowest has room for its title. A narrow table prints at
# this scale, in type of 8 points, and a wider one shrinks until it fits across the page.
_NARROWEST, _WIDEST_UNFITTED, _WIDEST_PORTRAIT = 80, 100, 140
_PER_CENT = 80
_FOLDED = (
    "Tables show and print five-year steps. Some also hold the years between: choose + above the "
    "columns, or clear the filter on the year. The release's database has every year."
)


def write_workbook(
    marts: Marts, states: Sequence[State], folder: Path, publisher: Publisher | None = None
) -> None:
    publisher = publisher or Publisher()
    heading = title(states, publisher.title)
    about = [("Publisher", publisher.name)] if publisher.name else []
    about += [] if publisher.final else [("Status", DRAFT)]
    about += [("Notice", notice(states, publisher.notice)), ("Built with", f"censal {__version__}")]
    about += [("Years", _FOLDED)]
    sheets = list(summary_sheets(marts, publisher.final))
    laid_out = BytesIO()
    with Workbook(laid_out, {"in_memory": True, "default_format_properties": _FONT}) as book:
        book.set_properties({"title": heading, "author": publisher.name or "", "created": _CREATED})
        _add_contents(book, heading, about, sheets)
        for sheet in sheets:
            _lay_out(book, sheet, "" if publisher.final else " (draft)")
        for page in book.worksheets():
            _set_page(page, heading, publisher)
    fill(laid_out, sheets, folder / WORKBOOK)


def _set_page(page: Worksheet, heading: str, publisher: Publisher) -> None:
    page.set_paper(_LETTER)
    page.set_margins(left=0.5, right=0.5, top=0.65, bottom=0.65)
    page.set_header(f"&L{_in_margin(heading)}&R&A")
    status = "" if publisher.final else "Draft. "
    page.set_footer(f"&L{_in_margin(publisher.name or '')}&R{status}Page &P of &N")


def _in_margin(text: str) -> str:
    """In a page's margin `&` starts a command, and a whole line may have only 255 characters."""
    short = text if len(text) <= 100 else f"{text[:97]}..."
    return re.sub(r"&(?=[\[G])", "& ", short).replace(
        "&", "&&"
    )  # XlsxWriter reads &G as a picture.


def _add_contents(
    book: Workbook, heading: str, about: Sequence[tuple[str, str]], sheets: Sequence[Sheet]
) -> None:
    page = book.add_worksheet("About")
    page.hide_gridlines(2)
    page.fit_to_pages(1, 0)
    page.set_column(0, 0, 30, book.add_format({"valign": "top", "bold": True}))
    page.set_column(1, 1, 90, book.add_format({"valign": "top", "text_wrap": True}))
    large = book.add_format({"bold": True, "font_size": 15, "font_color": _NAVY})
    _write_text(page, 0, 0, heading, large)
    for row, cells in enumerate(about, start=1):
        for column, text in enumerate(cells):
            _write_text(page, row, column, text)
    link = book.add_format({"valign": "top", "bold": True, "font_color": _NAVY, "underline": 1})
    for row, sheet in enumerate(sheets, start=len(about) + 2):
        page.write_url(row, 0, f"internal:'{sheet.name}'!A1", link, sheet.name)
        _write_text(page, row, 1, sheet.note)
        # LibreOffice does not fit the height of a row that holds a link.
        page.set_row(row, _POINTS_A_LINE * len(textwrap.wrap(sheet.note, 88)) + 4)


def _write_text(
    page: Worksheet, row: int, column: int, text: str, style: Format | None = None
) -> None:
    """`write` takes `=1+1` for a formula, and `write_string` takes <r>...</r> for XML."""
    if text.startswith("<r>") and text.endswith("</r>"):
        page.write_rich_string(row, column, text[0], text[1], text[2:], *filter(None, [style]))
    elif text:
        page.write_string(row, column, text, style)


def _lay_out(book: Workbook, sheet: Sheet, status: str) -> None:
    """All of a sheet but its rows.

    Programs take the first row for the headings. So the title is not a cell above them, but a text
    box in the upper part of their row.
    """
    page = book.add_worksheet(sheet.name)
    page.set_default_row(_POINTS_A_LINE)
    headings, kinds = list(sheet.columns), list(sheet.columns.values())
    folded = [heading[:4] in map(str, sheet.folded) for heading in headings]
    widths = [_width(sheet, position) for position in range(len(headings))]
    width = sum(each for each, is_folded in zip(widths, folded, strict=True) if not is_folded)
    widths[1] += max(_NARROWEST - width, 0)
    for position, (heading, kind) in enumerate(sheet.columns.items()):
        group = {"level": 1, "hidden": True} if folded[position] else {}
        page.set_column(position, position, widths[position], None, group)
        side = {"align": "left" if kind in ("text", "year") else "right"}
        header = {"bold": True, "font_color": "white", "bg_color": _NAVY, "text_wrap": True}
        header["valign"] = "vcenter"
        _write_text(page, 0, position, heading, book.add_format(header | side))
        cell = side | {"num_format": _NUMBER_FORMATS[kind]}
        for row, extra in zip(STYLE_ROWS, ({}, {"bold": True}), strict=True):
            page.write_blank(row, position, None, book.add_format(cell | extra))

    lines = max(len(textwrap.wrap(h, each)) for h, each in zip(headings, widths, strict=True))
    # Above the headings is the title, and below them are the filters' buttons.
    page.set_row(0, _POINTS_A_LINE * (lines + 2) + 8)
    box = {"width": _PIXELS_A_CHARACTER * max(width, _NARROWEST), "height": _PIXELS_OF_TITLE}
    looks = {
        "font": {"name": _FONT["font_name"], "bold": True, "size": 12, "color": "white"},
        "align": {"vertical": "middle"},
        "fill": {"none": True},
        "line": {"none": True},
    }
    page.insert_textbox(0, 0, sheet.title + status, box | looks | {"description": sheet.title})

    names = next(position for position, kind in enumerate(kinds) if kind != "text")
    page.freeze_panes(1, names)
    page.repeat_rows(0)
    page.repeat_columns(0, names - 1)
    page.ignore_errors({"number_stored_as_text": f"A2:D{len(sheet.rows) + 1}"})
    page.autofilter(0, 0, len(sheet.rows), len(headings) - 1)
    if sheet.folded and YEAR_COLUMN in headings:
        position = headings.index(YEAR_COLUMN)
        shown = {row[position] for row in sheet.rows}.difference(sheet.folded)
        page.filter_column_list(position, sorted(shown))
    if width > _WIDEST_PORTRAIT:
        page.set_landscape()
    if width > _WIDEST_UNFITTED:
        page.fit_to_pages(1, 0)
    else:
        page.set_print_scale(_PER_CENT)


def _width(sheet: Sheet, position: int) -> int:
    """Room for a column's longest value, and for the longest word of its heading."""
    heading, kind = list(sheet.columns.items())[position]
    values = {row[position] for row in sheet.rows} - {None}
    if kind == "text":
        longest = min(max(map(len, values), default=0), 45) + 1
    elif kind == "people":
        longest = max(len(f"{end(values, default=0):,}") for end in (min, max))
    else:
        longest = 6
    return max(longest, *map(len, heading.split()), len(heading) // 3) + 1
