"""The rows that CDC WONDER leaves out when it is told not to show suppressed counts."""

from contextlib import suppress
from itertools import groupby, product

import numpy as np
import pandas as pd

from censal.dimensions import RACES, SEXES
from censal.readers.layouts.wonder_query import Query, race
from censal.readers.parsing import values

_OPEN = values.OLDEST_AGE
# Few enough mothers are younger or older that a build takes these ages for all births.
_AGES = {"births": (15, 44), "deaths": (0, _OPEN)}
_CELL = ["sex", "race", "age_from", "age_to"]


def with_hidden_rows(rows: pd.DataFrame, query: Query, events: str) -> pd.DataFrame:
    """Give each place and period every sex, race and age queried, with no count where absent."""
    cells = pd.DataFrame(
        [
            (sex, group, *ages)
            for sex, group, ages in product(
                _words(rows, query, "sex"), _words(rows, query, "race"), _ages(rows, query, events)
            )
        ],
        columns=_CELL,
    ).astype(rows.dtypes[_CELL].to_dict())
    whole = [column for column in rows if column not in (*_CELL, events)]
    grid = rows[whole].assign(row=rows.index).drop_duplicates(whole).merge(cells, how="cross")
    both = pd.concat([rows, grid.set_index("row").assign(**{events: np.nan})])
    return both.drop_duplicates([*whole, *_CELL])


def _words(rows: pd.DataFrame, query: Query, name: str) -> list[str | None]:
    if name not in query.groups:
        return [rows[name].iloc[0]]
    chosen = set(SEXES if name == "sex" else RACES) - ({"other"} if query.is_bridged else set())
    if name in query.filters:
        chosen = set()
        for text in query.filters[name]:
            with suppress(values.BadCellError):
                chosen.add(race(text) if name == "race" else values.word(name)(text))
    return [*sorted(chosen - ({"asian"} if query.splits_asians() else set()))]


def _ages(rows: pd.DataFrame, query: Query, events: str) -> list[tuple[float, float]]:
    """The groups that some row has, and between them the runs of ages that none has."""
    shown = list(rows[["age_from", "age_to"]].drop_duplicates().itertuples(index=False, name=None))
    if "age" not in query.groups:
        return shown
    spans: list[tuple[int, int | None]] = [] if "age" in query.filters else [_AGES[events]]
    for text in query.filters.get("age", ()):
        with suppress(values.BadCellError):
            spans.append(values.age_span(text))
    first, last = _AGES[events]
    lacking = [
        age
        for age in range(first, last + 1)
        if any(start <= age <= (_OPEN if end is None else end) for start, end in spans)
        and not any(start <= age and not age > end for start, end in shown)
    ]
    runs = (
        [age for _, age in run] for _, run in groupby(enumerate(lacking), lambda p: p[1] - p[0])
    )
    return shown + [(run[0], np.nan if run[-1] == _OPEN else run[-1]) for run in runs]
