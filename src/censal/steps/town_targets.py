"""Towns' targets and capacities, for the counties that those towns lie in."""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation

from censal.methods.town_targets import Towns, hold_towns
from censal.steps.arrays import labels, stack, to_array, to_table

TARGETED = pa.schema(
    [
        ("place_fips", pa.string()),
        ("county_fips", pa.string()),
        ("year", pa.int32()),
        ("with_targets", pa.int32()),
        ("population", pa.int32()),
    ]
)


def meet_town_targets(
    paths: DuckDBPyRelation, members: DuckDBPyRelation, targets: DuckDBPyRelation
) -> pa.Table:
    """Each part's people with the targets alone, and then with the capacities too."""
    if not (names := labels(targets, "town_fips")):
        return TARGETED.empty_table()
    members = members.join(targets.select("town_fips"), "town_fips", how="semi")
    paths = paths.join(members.select("county_fips"), "county_fips", how="semi")
    paths = paths.select("*, county_fips || place_fips as part")
    parts, years = labels(paths, "part"), labels(paths, "year")

    rows = members.select("town_fips, county_fips || place_fips, share, town_fips = place_fips")
    town, part, share, is_own = map(np.array, zip(*sorted(rows.fetchall()), strict=True))
    towns = Towns(
        county=np.unique([code[:5] for code in parts], return_inverse=True)[1],
        town=np.searchsorted(names, town),
        part=np.searchsorted(parts, part),
        share=share.astype(float),
        is_own=is_own.astype(np.int64),
    )
    by_part, by_town = {"year": years, "part": parts}, {"year": years, "town_fips": names}
    given = (
        to_array(paths, "population", by_part),
        to_array(paths, "least_population", by_part),
        to_array(targets.filter("on_path is not null"), "on_path", by_town, np.nan),
    )
    capacities = to_array(targets.filter("capacity is not null"), "capacity", by_town, np.inf)[0]
    table = to_table(
        by_part,
        with_targets=hold_towns(towns, *given, np.full_like(capacities, np.inf)),
        population=hold_towns(towns, *given, capacities),
    )
    codes = table["part"].to_pylist()
    table = table.append_column("county_fips", pa.array([code[:5] for code in codes]))
    return stack(TARGETED, [table.append_column("place_fips", pa.array([c[5:] for c in codes]))])
