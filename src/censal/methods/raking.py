"""Iterative proportional fitting of many two-way tables at once."""

import numpy as np

from censal.methods import Floats

_NEWTON_STEPS = 300
_ROUNDING = 1e-14  # Of a table's total: what sums of floats can no longer tell from nothing.


class RakingError(ValueError):
    """No table with the seed's zeros has the margins asked for."""


@np.errstate(over="ignore", invalid="ignore")  # Factors run away on impossible margins.
def rake(
    seed: Floats, rows: Floats, columns: Floats, tolerance: float = 1e-8, most_steps: int = 20_000
) -> Floats:
    """Scale the rows and columns of each table until they sum to their margins.

    `seed` is [..., row, column]. A table is done when no margin is further from its target than
    `tolerance` times the table's total. It then stops, so its result never depends on the others.

    Where the margins force a cell to zero, or nearly, scaling only creeps towards the answer.
    A table that is not done in `most_steps` is therefore solved by Newton's method.
    """
    shape = seed.shape
    tables = np.asarray(seed, dtype=float).reshape(-1, *shape[-2:])
    rows = np.asarray(rows, dtype=float).reshape(-1, shape[-2])
    columns = np.asarray(columns, dtype=float).reshape(-1, shape[-1])
    _check(tables, rows, columns, tolerance)

    # The raked table is row_factors[i] * seed[i, j] * column_factors[j].
    row_factors, column_factors = np.zeros_like(rows), np.zeros_like(columns)
    place = np.arange(len(tables))
    seeds, limit = tables, tolerance * rows.sum(axis=1, keepdims=True)
    row_sums = np.einsum("tij->ti", seeds)
    for _ in range(most_steps):
        by_row = _ratio(rows, row_sums)
        by_column = _ratio(columns, np.einsum("tij,ti->tj", seeds, by_row))
        row_sums = np.einsum("tij,tj->ti", seeds, by_column)
        done = (np.abs(by_row * row_sums - rows) <= limit).all(axis=1)
        if done.any():
            row_factors[place[done]], column_factors[place[done]] = by_row[done], by_column[done]
            seeds, rows, columns, row_sums, limit, place = (
                array[~done] for array in (seeds, rows, columns, row_sums, limit, place)
            )
        if not len(place):
            break
    raked = tables * row_factors[:, :, None] * column_factors[:, None, :]
    for left, at in enumerate(place):
        table = raked[at] = _solve(seeds[left], rows[left], columns[left])
        misses = np.append(table.sum(axis=1) - rows[left], table.sum(axis=0) - columns[left])
        if not (np.abs(misses) <= limit[left]).all():
            raise RakingError(f"table {at} did not reach its margins: the seed's zeros forbid them")
    return raked.reshape(shape)


def _solve(seed: Floats, rows: Floats, columns: Floats) -> Floats:
    """The limit of raking one table, by Newton's method on the logarithms of its row factors."""
    if len(rows) > len(columns):
        return _solve(seed.T, columns, rows).T
    table = seed * np.outer(rows > 0, columns > 0)
    row_shares, column_shares = _ratio(rows, rows.sum()), _ratio(columns, columns.sum())
    for _ in range(_NEWTON_STEPS):
        table = table * _ratio(column_shares, table.sum(axis=0))
        short = row_shares - table.sum(axis=1)
        if (miss := np.abs(short).max()) < _ROUNDING:
            break
        # How each row's sum answers each row's factor, while the columns keep their sums.
        shared = _ratio(table, column_shares) @ table.T
        np.fill_diagonal(shared, 0)
        # Scaling all rows alike changes nothing, so the system needs a ridge to have one answer.
        slopes = np.diag(shared.sum(axis=1) + max(miss / 1000, _ROUNDING / 10)) - shared
        step = np.linalg.solve(slopes, short)
        # Shortened so, a step never overshoots, however far away the answer is.
        reach = max(np.ptp(step), _ROUNDING)
        table *= np.exp((step - step.max()) * np.log1p(reach) / reach)[:, None]
    table[table < 10 * _ROUNDING] = 0
    table *= _ratio(rows, table.sum(axis=1))[:, None]
    return table * _ratio(columns, table.sum(axis=0))


def _ratio(target: Floats, actual: Floats) -> Floats:
    ratio: Floats = np.divide(target, actual, out=np.zeros_like(target), where=actual > 0)
    return ratio


def _check(tables: Floats, rows: Floats, columns: Floats, tolerance: float) -> None:
    if not all(np.isfinite(a).all() and (a >= 0).all() for a in (tables, rows, columns)):
        raise RakingError("seeds and margins must be finite and not negative")
    totals = rows.sum(axis=1)
    usable_rows = np.einsum("tij,tj->ti", tables, columns) > 0
    usable_columns = np.einsum("tij,ti->tj", tables, rows) > 0
    faults = {
        "rows and columns sum to different totals": (
            np.abs(totals - columns.sum(axis=1)) > tolerance * totals
        ),
        "a positive row lies over an all-zero seed": ((rows > 0) & ~usable_rows).any(axis=1),
        "a positive column lies over an all-zero seed": (
            ((columns > 0) & ~usable_columns).any(axis=1)
        ),
    }
    for cause, faulty in faults.items():
        if faulty.any():
            raise RakingError(f"table {faulty.argmax()}: {cause}")
