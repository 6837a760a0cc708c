"""Between DuckDB's tables and NumPy's arrays, a state at a time so that the nation fits."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

from censal.dimensions import SEXES as SEXES

AGES = range(101)

Axes = Mapping[str, Sequence[Any]]  # Each axis's column, and its labels in order.


def labels(table: DuckDBPyRelation, column: str) -> list[Any]:
    """A column's distinct values, in order."""
    return [row[0] for row in table.select(column).distinct().order(column).fetchall()]


def in_state(table: DuckDBPyRelation, state_fips: str) -> DuckDBPyRelation:
    return table.filter(f"state_fips = '{int(state_fips):02}'")


def to_array(
    table: DuckDBPyRelation, column: str, axes: Axes, fill: float | None = None
) -> NDArray[np.float64]:
    """A column as an array with the given axes. A list column adds a last axis of its own.

    Rows outside the axes are passed over. A cell with no row takes `fill`, or is an error.
    """
    rows = table.select(*axes, column).to_arrow_table()
    places = [
        pc.index_in(rows[axis], pa.array(names, rows[axis].type)).fill_null(-1).to_numpy()
        for axis, names in axes.items()
    ]
    cells = rows[column].combine_chunks()
    if pa.types.is_list(cells.type) or pa.types.is_fixed_size_list(cells.type):
        values = cells.flatten().to_numpy(zero_copy_only=False).reshape(len(cells), -1)
    else:
        values = cells.to_numpy(zero_copy_only=False)
    inside = np.all([place >= 0 for place in places], axis=0)
    shape = [len(names) for names in axes.values()] + list(values.shape[1:])
    array = np.full(shape, np.nan if fill is None else fill, dtype=float)
    array[tuple(place[inside] for place in places)] = values[inside]
    if fill is None and not np.isfinite(array).all():
        cell = zip(axes.items(), np.argwhere(~np.isfinite(array))[0], strict=False)
        where = ", ".join(f"{axis} {names[index]}" for (axis, names), index in cell)
        raise ValueError(f"{column} is missing or not finite for {where}")
    return array


def to_table(axes: Axes, **columns: NDArray[Any]) -> pa.Table:
    """A row per cell of the axes. An array with one axis more becomes a list column."""
    shape = [len(names) for names in axes.values()]
    places = np.indices(shape, dtype=np.int32).reshape(len(shape), -1)
    table = {
        axis: pa.array(list(names)).take(place)
        for (axis, names), place in zip(axes.items(), places, strict=True)
    }
    for name, array in columns.items():
        flat = pa.array(array.astype(np.int32 if array.dtype.kind == "i" else float).ravel())
        listed = array.ndim > len(shape)
        table[name] = pa.FixedSizeListArray.from_arrays(flat, array.shape[-1]) if listed else flat
    return pa.table(table)


def stack(schema: pa.Schema, tables: Iterable[pa.Table]) -> pa.Table:
    """The tables as one, which has the schema's columns and types even if there are none."""
    parts = [table.select(schema.names).cast(schema) for table in tables]
    return pa.concat_tables([schema.empty_table(), *parts])
