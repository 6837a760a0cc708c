"""OSBM's exports of county totals. Estimates become `county_totals`; projections never do."""

import re
from functools import partial

import numpy as np

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import plural
from censal.readers.layout import Layout, Phase
from censal.readers.mappings import headers
from censal.readers.mappings.input_table import read_input_table
from censal.readers.parsing.cells import categorical, key
from censal.readers.parsing.values import year
from censal.readers.places.geography import digits
from censal.readers.reading import Reading
from censal.readers.specs import input_tables
from censal.readers.table import Table, read_table

_NORTH_CAROLINA = "37"
_REGIONS = {
    "region": ("Region",),
    "cog": ("COG", "Council of Government Region"),
    "msa": ("MSA", "Metropolitan Statistical Area (2013)", "Metropolitan Statistical Area"),
}


def recognise(sheet: Sheet) -> Layout | None:
    if (header := sheet.row_with("county", "year", "value", "estimateprojection")) is not None:
        return Layout("OSBM county totals", partial(_read_long, sheet, header), Phase.COUNTY_NAMES)
    header = sheet.row_with("county")
    title = key(" ".join(cell for row in sheet.head[: header or 0] for cell in row))
    if header and "annualcountypopulationtotals" in title:
        return Layout("OSBM county totals", partial(_read_wide, sheet, header), Phase.COUNTY_TOTALS)
    return None


def _census_basis(vintage: int) -> int:
    """A census is first used in the vintage after its year."""
    return (vintage - 1) // 10 * 10


def _read_long(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    name, code, years, value, kind, vintage = table.need(
        "County", "fips", "Year", "Value", "Estimate/Projection", "Vintage"
    )
    if (variable := table.find("Variable")) is not None:
        _keep(
            table, table.where(variable, lambda t: key(t) == "totalpopulation"), "other variables"
        )
    for text, county in set(zip(table.texts(code), table.texts(name), strict=True)):
        if re.fullmatch(rf"{_NORTH_CAROLINA}(?!000)\d\d\d", digits(text) or ""):
            reading.gazetteer.counties.add(text[:5], county, 1, lists_state=False)
    _read_regions(table, code, reading)
    _keep(table, table.where(kind, lambda text: key(text) == "estimate"), "projections")

    vintages = table.figures(vintage, year)
    bases = ["" if np.isnan(v) else str(_census_basis(int(v))) for v in vintages]
    basis = table.add_column("Vintage's census", categorical(bases, np.arange(len(bases))))
    keys = [np.asarray(table.cells[code]), np.asarray(table.cells[years])]
    latest = table.cells.assign(v=vintages).groupby(keys).v.transform("max").to_numpy()
    _keep(table, ~(vintages < latest), "earlier vintages")
    found = {"county_fips": [code], "year": [years], "population": [value], "census_basis": [basis]}
    _store_totals(table, found, reading)


def _keep(table: Table, rows: np.ndarray, others: str) -> None:
    if not rows.all():
        detail = (
            f"{plural(int(np.count_nonzero(~rows)), 'figure')} of {others}, which are not inputs."
        )
        table.findings.note(table.sheet.origin, "passed_over", detail)
    table.keep(rows)


def _read_regions(table: Table, code: int, reading: Reading) -> None:
    positions = {column: table.find(*names) for column, names in _REGIONS.items()}
    found = {column: [at] for column, at in positions.items() if at is not None}
    if found:
        cells = table.cells.drop_duplicates([code, *(at for (at,) in found.values())])
        regions = Table(table.sheet, table.findings, table.headers, cells)
        spec = input_tables()["county_regions"]
        read_input_table(regions, spec, reading, {"county_fips": [code], **found})


def _read_wide(sheet: Sheet, header: int, reading: Reading) -> None:
    """Years run across, under a row that says where the estimates and the projections begin."""
    table = read_table(sheet, header, reading.findings)
    is_projection = "project" in table.titles[0].lower()
    above = [*sheet.head[header - 1], *[""] * len(table.headers)]
    projected = []
    for name, label in zip(table.headers, above, strict=False):
        if key(label).startswith(("estimate", "projection")):
            is_projection = key(label).startswith("projection")
        if is_projection and re.search(r"\d{4}", name):
            projected.append(name[-4:] if name[-4:].isdigit() else name[:4])

    source = " ".join(table.footnotes.values())
    found = {"county_fips": table.need("County")}
    if "OSBM" in source or "North Carolina" in source:
        found["state_fips"] = [table.add_constant("State", _NORTH_CAROLINA)]
    if vintage := re.search(r"Estimates, Vintage (\d{4})", source):
        basis = str(_census_basis(int(vintage[1])))
        found["census_basis"] = [table.add_constant("Vintage's census", basis)]
    spec = input_tables()["county_totals"]
    headers.stack_years(table, spec, found)
    headers.check_columns(table, spec, found, mapped=True)
    is_projected = table.where(found["year"][0], lambda text: any(y in text for y in projected))
    _keep(table, ~is_projected, "projections")
    _store_totals(table, found, reading)


def _store_totals(table: Table, found: dict[str, list[int]], reading: Reading) -> None:
    read_input_table(table, input_tables()["county_totals"], reading, found)
    if "county_totals" in reading.filled[table.sheet.origin]:
        detail = "Its estimates were taken as your own county_totals, which beat the Bureau's."
        reading.findings.note(table.sheet.origin, "assumed", detail)
