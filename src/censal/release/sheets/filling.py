"""Fill the rows of a workbook that XlsxWriter has laid out.

XlsxWriter takes ten times as long over each cell, and a state's workbook has some 200,000. So it
writes everything else, with two blank rows under each sheet's headings that carry the styles: those
of an ordinary row, and those of a state's total. The real rows take their place here.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from io import BytesIO
from pathlib import Path
from xml.sax.saxutils import escape
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from xlsxwriter.utility import xl_col_to_name

from censal.release.sheets.sheet import AREA, Sheet

STYLE_ROWS = (1, 2)
YEAR_COLUMN = "July 1"

_STYLE_ROWS = re.compile(r'(<row r="2".*?</row>)(<row r="3".*?</row>)', re.DOTALL)
# What XML cannot hold is written as _x001B_, and so text that looks like that must be escaped too.
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def fill(laid_out: BytesIO, sheets: Sequence[Sheet], path: Path) -> None:
    """Write the workbook to `path`. `sheets` are those that follow its page of contents."""
    parts = {f"xl/worksheets/sheet{n}.xml": sheet for n, sheet in enumerate(sheets, start=2)}
    with ZipFile(laid_out) as source, ZipFile(path, "w") as book:
        for name in source.namelist():
            content = source.read(name)
            if name in parts:
                content = _filled(content.decode(), parts[name]).encode()
            book.writestr(ZipInfo(name), content, ZIP_DEFLATED, compresslevel=1)


def _filled(page: str, sheet: Sheet) -> str:
    before, ordinary, total, after = _STYLE_ROWS.split(page)
    last_row = len(sheet.rows) + 1
    before = re.sub(r'(<dimension ref="A1:[A-Z]+)\d+', rf"\g<1>{last_row}", before)
    styles = [re.findall(r'<c [^>]*\bs="(\d+)"', row) for row in (ordinary, total)]
    return "".join([before, *_rows(sheet, styles), after])


def _rows(sheet: Sheet, styles: Sequence[Sequence[str]]) -> Iterator[str]:
    headings = list(sheet.columns)
    texts = [n for n, kind in enumerate(sheet.columns.values()) if kind == "text"]
    year = headings.index(YEAR_COLUMN) if YEAR_COLUMN in headings else None

    @cache
    def pattern(is_total: bool, blanks: tuple[int, ...]) -> str:
        """A row with places for its number, whether it is hidden, and its values."""
        cells = [
            f'<c r="{xl_col_to_name(n)}{{0}}" s="{style}"'
            + (
                f' t="inlineStr"><is>{{{n + 2}}}</is></c>'
                if n in texts
                else f"><v>{{{n + 2}}}</v></c>"
            )
            for n, style in zip(range(len(headings)), styles[is_total], strict=True)
            if n not in blanks
        ]
        return '<row r="{0}"{1}>' + "".join(cells) + "</row>"

    text = cache(_text)
    has_counties = headings[:2] == list(AREA)
    for number, row in enumerate(sheet.rows, start=2):
        is_total = has_counties and row[0].endswith("000")
        is_hidden = year is not None and row[year] in sheet.folded
        blanks = tuple(n for n, value in enumerate(row) if value is None) if None in row else ()
        values = list(row)
        for n in texts:
            values[n] = text(row[n] or "")
        yield pattern(is_total, blanks).format(number, ' hidden="1"' * is_hidden, *values)


def _text(text: str) -> str:
    """A cell of this type holds only text, so a name such as `=1+1` is never a formula."""
    written = escape(_UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text))
    return f"<t>{written}</t>" if text == text.strip() else f'<t xml:space="preserve">{written}</t>'
