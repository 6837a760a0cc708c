"""Census tables in other shapes, put in the usual one: a row for each area, under line codes.

data.census.gov shows a table with areas across the columns, and R's tidycensus gives a row for each
area and line.
"""

import csv
import io
import re
from dataclasses import replace
from itertools import pairwise, zip_longest

import pandas as pd

from censal.readers.decoding.delimited import HEAD_ROWS, to_utf8
from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import Origin, UnreadableError
from censal.readers.parsing.cells import as_text, from_values, key

# Only in these tables are the lines numbered in the order shown.
_NUMBERED_TABLE = re.compile(r"(?:decennial|acsdt)\w+\.([BCHP][A-Z]*\d+[A-Z]*)(?![A-Z\d])", re.I)
_LINE_CODE = re.compile(r"[HP][A-Z]*\d+[A-Z]?_?\d{3}N?")
_LABELLED = {("geoid", "geography"), ("geoid", "id"), ("name", "geographicareaname")}
_SUFFIXES = {"": "N", "Estimate": "E", "Margin of Error": "M"}


def label_row(sheet: Sheet) -> int | None:
    """The position of the labels that a census export has under its header of codes."""
    for row, (above, cells) in enumerate(pairwise(sheet.head), 1):
        if _LABELLED & set(zip(map(key, above), map(key, cells), strict=False)):
            return row
    return None


def by_area(sheet: Sheet, data: bytes) -> Sheet:
    """The sheet in the usual shape. Any other table is returned as it is."""
    corners = ["labelgrouping", *["label"] * bool(_NUMBERED_TABLE.search(sheet.stem))]
    for row, cells in enumerate(sheet.head[:-1]):
        if any(cells[1:]) and key(cells[0]) in corners:
            return _from_table_view(sheet, data, row)
    header = [key(cell) for cell in sheet.head[0]] if len(sheet.head) > 1 else []
    if {"geoid", "variable", "value"} <= set(header):
        at = header.index("variable")
        if _LINE_CODE.fullmatch("".join(sheet.head[1][at : at + 1])):
            return _from_long_form(sheet, header)
    return sheet


def _with_rows(sheet: Sheet, origin: Origin, rows: dict[int, list[str]]) -> Sheet:
    """`rows` are by the number that a message gives them. The header's are the lowest."""
    columns = map(from_values, zip_longest(*rows.values()))
    grid = pd.DataFrame(dict(enumerate(columns)), index=list(rows))
    head = list(rows.values())[:HEAD_ROWS]
    return Sheet(origin, sheet.stem, head, lambda _: grid, None, min(rows), sheet.hidden)


def _paths(labels: list[str]) -> list[str]:
    """Each label after those that it is indented under, as in `Total:!!Male:!!Under 5 years`."""
    above: dict[int, str] = {}
    paths = []
    for label in labels:
        depth = len(label) - len(label.lstrip())
        above = {d: text for d, text in above.items() if d < depth} | {depth: as_text(label)}
        paths.append("!!".join(above.values()))
    return paths


def _from_table_view(sheet: Sheet, data: bytes, header: int) -> Sheet:
    rows = sheet.load(()).to_numpy().tolist()
    down = [row[0] for row in rows]
    if sheet.delimiter:  # The grid's cells have lost their indentation.
        text = io.StringIO(to_utf8(data).decode().replace("\r\r\n", "\n"), newline="")
        down = ["".join(row[:1]) for row in csv.reader(text, delimiter=sheet.delimiter)]
    lines = [at for at in range(header + 1, len(rows)) if any(rows[at])]
    areas, figures = rows[header][1:], [rows[at][1:] for at in lines]
    labels = _paths([down[at] for at in lines])
    origin = sheet.origin
    if key(areas[0]) == "total":  # The site's Transpose button puts the areas down the side.
        areas, labels, places = labels, areas, [at + 1 for at in lines]
    else:
        origin = replace(origin, line="column")
        figures = [list(cells) for cells in zip(*figures, strict=True)]
        places = list(range(2, len(areas) + 2))

    # The American Community Survey gives each area an estimate and a margin of error.
    found: dict[str, dict[str, list[str]]] = {}
    numbers: dict[str, int] = {}
    for number, heading, cells in zip(places, areas, figures, strict=False):
        area, _, measure = heading.partition("!!")
        if any(cells):
            numbers.setdefault(area, number)
            found.setdefault(area, {}).setdefault(measure, list(cells))
    measures = list(dict.fromkeys(measure for given in found.values() for measure in given))
    named = _NUMBERED_TABLE.search(sheet.stem)
    # The census of 2000 has H003 for H3.
    table = re.sub(r"(?<=[HPT])0+", "", named[1].upper()) if named else ""
    turned = {0: ["NAME"], 1: ["Geographic Area Name"]} | {n: [area] for area, n in numbers.items()}
    for measure in measures:
        for line, label in enumerate(labels, 1):
            suffix = _SUFFIXES.get(measure)
            turned[0].append(f"{table}_{line:03}{suffix}" if table and suffix else "")
            turned[1].append(f"{measure}!!{label}")
        for area, given in found.items():
            turned[numbers[area]] += given.get(measure, [""] * len(labels))
    return _with_rows(sheet, origin, turned)


def _from_long_form(sheet: Sheet, header: list[str]) -> Sheet:
    columns = [header.index(name) for name in ("geoid", "variable", "value")]
    found: dict[str, dict[str, str]] = {}
    numbers: dict[str, int] = {}
    for number, area, line, value in sheet.load(())[columns].iloc[1:].itertuples(name=None):
        numbers.setdefault(area, number)
        if found.setdefault(area, {}).setdefault(line, value) != value:
            raise UnreadableError(f"{line} is given twice for {area}. Keep one census.", number)
    lines = list(dict.fromkeys(line for given in found.values() for line in given))
    rows = {numbers[a]: [a, *(given.get(line, "") for line in lines)] for a, given in found.items()}
    return _with_rows(sheet, sheet.origin, {sheet.first_row: ["GEOID", *lines]} | rows)
