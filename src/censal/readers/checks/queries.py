"""Turn the rows that a query finds into problems or notes."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from censal.readers.findings import MOST_SHOWN, plural
from censal.readers.reading import Reading

Row = dict[str, Any]


def _first_rows(reading: Reading, query: str) -> Iterator[Row]:
    """The query's first rows for each file, with the number of its rows in all as `found`."""
    ((count,),) = reading.database.execute(
        f"create or replace temp table faults as {query}; select count(*) from faults"
    ).fetchall()
    if not count:
        return iter(())
    cursor = reading.database.execute(
        f"""select *, count(*) over (partition by origin) as found from faults
        qualify row_number() over (partition by origin order by "row", faults) <= {MOST_SHOWN}
        order by origin, "row", faults"""
    )
    names = [column[0] for column in cursor.description]
    return (dict(zip(names, row, strict=True)) for row in cursor.fetchall())


def refuse(reading: Reading, query: str, cause: Callable[[Row], str]) -> None:
    """Each row of the query, which has `origin` and `row`, is a problem."""
    hidden: Counter[int] = Counter()
    for row in _first_rows(reading, query):
        reading.findings.problem(reading.origins[row["origin"]], cause(row), row["row"])
        hidden[row["origin"]] = row["found"] - MOST_SHOWN
    for origin, count in hidden.items():
        reading.findings.more(reading.origins[origin], count)


def remark(reading: Reading, query: str, kind: str, detail: Callable[[Row], str]) -> None:
    """Each row of the query, which has `origin` and `row`, is a note."""
    hidden: Counter[int] = Counter()
    for row in _first_rows(reading, query):
        reading.findings.note(reading.origins[row["origin"]], kind, detail(row), row["row"])
        hidden[row["origin"]] = row["found"] - MOST_SHOWN
    for origin, count in hidden.items():
        if count > 0:
            reading.findings.note(reading.origins[origin], kind, f"And {plural(count, 'other')}.")


def describe(reading: Reading, row: Row, columns: Iterable[str]) -> str:
    """A row's key in words: `Wake County (37183), year 2020, sex male`."""
    names = {"county_fips": reading.gazetteer.counties, "place_fips": reading.gazetteer.towns}
    return ", ".join(
        names[column].label(row[column]) if column in names else f"{column} {row[column]}"
        for column in columns
        if row.get(column) is not None
    )


def shown(value: object) -> str:
    if isinstance(value, float):
        return f"{value:,.10g}"
    return f"{value:,}" if isinstance(value, int) and value > 9999 else str(value)


def sql_list(columns: Iterable[str]) -> str:
    return ", ".join(f'"{column}"' for column in columns)
