"""Whether some bytes are the file that was asked for. The readers check the figures later."""

import csv
import io
import re
import zipfile

from censal.fetch.catalogue import FIRST_CURRENT_VINTAGE, File

WEB_PAGE = "a web page, not data"


def is_web_page(start: bytes) -> bool:
    return start.removeprefix(b"\xef\xbb\xbf").lstrip().startswith(b"<")


def flaw(file: File, data: bytes) -> str | None:
    """What the bytes are instead, or None if they pass for the file."""
    if is_web_page(data[:1024]):
        return WEB_PAGE
    if not data.strip():
        return "an empty file"
    if file.name.endswith(".xlsx"):
        return None if "xl/workbook.xml" in _members(data) else "a damaged workbook"
    if file.name.endswith(".zip"):
        return None if _members(data) else "a damaged archive"
    try:
        return _table_flaw(file, data.removeprefix(b"\xef\xbb\xbf").decode("latin-1"))
    except csv.Error:
        return "something other than a table"


def _members(data: bytes) -> list[str]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return archive.namelist()
    except zipfile.BadZipFile:
        return []


def _table_flaw(file: File, text: str) -> str | None:
    lines = text.strip(" \r\n\x1a").splitlines() or [""]
    header = [name.strip().upper() for name in next(csv.reader(lines[:1]))]
    if not set(file.columns) <= set(header):
        return "something other than a table of counties or towns"
    if len(lines) < 2:
        return "a header with no rows"
    last_row = next(csv.reader(lines[-1:]))
    if len(last_row) < len(header):
        return "a file that stops in the middle of a row"
    last = dict(zip(header, last_row, strict=False))
    if file.state_fips and last["STATE"].strip().zfill(2) != file.state_fips:
        return f"the file of state {last['STATE']}"
    if file.vintage and (year := _last_year(file.vintage, last)) and year != file.vintage:
        return f"figures that end in {year}, not {file.vintage}"
    return None


def _last_year(vintage: int, last_row: dict[str, str]) -> int | None:
    """Totals name their years in the header. From 2021, detail codes July of the census year 2."""
    years = [int(m[1]) for name in last_row if (m := re.fullmatch(r"POPESTIMATE(\d{4})", name))]
    code = last_row.get("YEAR", "").strip()
    if vintage >= FIRST_CURRENT_VINTAGE and code.isdecimal():
        return (vintage - 1) // 10 * 10 + int(code) - 2
    return max(years, default=None)
