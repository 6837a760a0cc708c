"""Choose and fit a time-series model for each county's sex by race, and sex by origin."""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.methods.model_choice import choose_model

_KEYS = {
    "state_fips": pa.string(),
    "county_fips": pa.string(),
    "sex": pa.string(),
    "race_or_origin": pa.string(),
    "last_year": pa.int32(),
}
_FIGURES = ("population", "mape", "rate", "drift", "fading", "damping")
SCHEMA = pa.schema(_KEYS | {"model": pa.string()} | dict.fromkeys(_FIGURES, pa.float64()))


def fit_groups(history: DuckDBPyRelation) -> pa.Table:
    rows = []
    for *keys, series in history.select(*_KEYS, "series").fetchall():
        model, mape, path = choose_model(np.array(series, dtype=float))
        rows.append(dict(zip(_KEYS, keys, strict=True), model=model, mape=mape, **path._asdict()))
    return pa.Table.from_pylist(rows, SCHEMA)
