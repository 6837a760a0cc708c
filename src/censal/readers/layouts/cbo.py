"""The Congressional Budget Office's demographic projections: fertility, mortality and migration."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layout import Layout
from censal.readers.parsing import values
from censal.readers.parsing.cells import key
from censal.readers.reading import Reading
from censal.readers.table import Numbers, Table, read_table

_SIGNS = {"immigration": 1, "emigration": -1}


def recognise(sheet: Sheet) -> Layout | None:
    for subject, column, read in (
        ("fertility", "birthsper1000females", _fertility),
        ("mortality", "deathsper1000people", _mortality),
        ("migration", "migrationflow", _migration),
    ):
        if (header := sheet.row_with("year", "age", column)) is not None:
            return Layout(f"CBO's outlook of {subject}", partial(_read, sheet, header, read))
    return None


def drop_distant_years(table: Table) -> None:
    """A national projection may run on past the last year that a table can hold."""
    last = values.YEARS[-1]
    table.keep(
        ~table.where(table.column("year"), lambda t: t.isdecimal() and 0 < int(t) - last < 50)
    )


def _read(
    sheet: Sheet, header: int, read: Callable[[Table, Reading], None], reading: Reading
) -> None:
    table = read_table(sheet, header, reading.findings)
    drop_distant_years(table)
    read(table, reading)


def _cells(table: Table, age: Callable[[str], int] = values.age) -> pd.DataFrame:
    columns = {
        "year": table.figures(table.column("year"), values.year),
        "age": table.figures(table.column("age"), age),
    }
    return pd.DataFrame(columns, index=table.cells.index)


def _sexes(table: Table) -> pd.Categorical:
    return table.words(table.column("sex"), values.word("sex"))


def _per_person(table: Table, column: str) -> Numbers:
    return table.numbers(table.column(column), whole=False, most=1000) / 1000


def _store(name: str, table: Table, rows: pd.DataFrame, reading: Reading) -> None:
    if not reading.findings.has_problems(table.sheet.origin):
        reading.store(name, table.sheet.origin, rows)


def _fertility(table: Table, reading: Reading) -> None:
    if (birthplace := table.find("place_of_birth")) is not None:
        table.keep(table.where(birthplace, values.is_total))
        if not len(table):
            raise UnreadableError('no row has the place_of_birth "all". Download it again.')
    rows = _cells(table).assign(births_per_woman=_per_person(table, "births_per_1000_females"))
    _store("outlook_fertility", table, rows, reading)


def _mortality(table: Table, reading: Reading) -> None:
    rows = _cells(table).assign(
        sex=_sexes(table), death_probability=_per_person(table, "deaths_per_1000_people")
    )
    _store("outlook_mortality", table, rows, reading)


def _sign(text: str) -> int:
    if key(text) not in _SIGNS:
        raise values.BadCellError("is neither immigration nor emigration. Correct it.")
    return _SIGNS[key(text)]


def _migration(table: Table, reading: Reading) -> None:
    """Net migrants of every status. Age -1, born during the year, joins age 0."""
    status, flow, people = table.need("immigration_status", "migration_flow", "number_of_people")
    is_total = table.where(status, values.is_total)
    table.keep(is_total if is_total.any() else ~is_total)
    rows = _cells(table, lambda text: -1 if text in ("-1", "-1.0") else values.age(text)).assign(
        sex=_sexes(table), status=table.words(status, key), sign=table.figures(flow, _sign)
    )
    migrants = table.numbers(people, whole=False, signed=True)
    if reading.findings.has_problems(table.sheet.origin) or rows.empty:
        return
    table.refuse(rows.duplicated().to_numpy(), lambda _: "it repeats an earlier row. Keep one.")
    if rows["sign"].nunique() < len(_SIGNS):
        raise UnreadableError("it needs both immigration and emigration. Download it again.")
    if (migrants[rows["sign"] < 0] < 0).any():
        raise UnreadableError("it has a negative number of emigrants. Download it again.")
    counts = rows.drop_duplicates().groupby("year").size()
    if counts.nunique() > 1:
        raise UnreadableError(
            f"it has fewer rows for {counts.idxmin():.0f} than for {counts.idxmax():.0f}. "
            "Download it again."
        )
    rows = rows.assign(
        age=np.maximum(rows["age"], 0), net_migrants=migrants * rows["sign"], row=rows.index
    )
    cells = rows.groupby(["year", "sex", "age"], as_index=False, observed=True)
    summed = cells.agg({"net_migrants": "sum", "row": "min"}).set_index("row")
    _store("outlook_migration", table, summed, reading)
