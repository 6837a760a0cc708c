"""A build with an earlier launch year does not use later rows, so they are not checked."""

from collections.abc import Iterator
from contextlib import contextmanager

from censal.readers.checks.outlook import OUTLOOKS
from censal.readers.checks.queries import sql_list
from censal.readers.reading import Reading
from censal.readers.specs import Spec, input_tables


def _is_later(spec: Spec, launch: int) -> str | None:
    """The SQL condition for the rows that the table's staging model leaves out."""
    if spec.name in OUTLOOKS:
        return None
    if "effective_date" in spec.types:
        return f"effective_date > date '{launch + 1}-07-01'"
    if "census_date" in spec.types:
        return f"year(census_date) > {launch}"
    if "census_basis" in spec.types:
        return f"greatest(year, census_basis) > {launch}"
    return f"year > {launch}" if "year" in spec.types else None


@contextmanager
def later_rows_aside(reading: Reading) -> Iterator[None]:
    """Hide the later rows during the checks. Then restore them, since a backtest scores on them."""
    launch = reading.launch_year
    hidden = [
        (spec, condition)
        for spec in input_tables().values()
        if launch and reading.used(spec.name) and (condition := _is_later(spec, launch))
    ]
    for spec, condition in hidden:
        reading.database.execute(
            f"""create temp table later_{spec.name} as from inputs.{spec.name} where {condition};
            delete from inputs.{spec.name} where {condition}"""
        )
    yield
    for spec, _ in hidden:
        once = f"distinct on ({sql_list(spec.key)})" if spec.key else ""
        reading.database.execute(
            f"""insert into inputs.{spec.name}
            select {once} * from later_{spec.name} order by origin, "row";
            drop table later_{spec.name}"""
        )
