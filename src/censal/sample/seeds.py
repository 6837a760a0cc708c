"""The sample's input tables, as CSV files."""

import csv
from pathlib import Path

import pandas as pd

from censal.sample import records
from censal.sample.below_county import below_county_tables
from censal.sample.bureau import Bureau
from censal.sample.censuses import census_tables, county_counts
from censal.sample.fiction import FLEET, REGIONS, sample_state
from censal.sample.grids import CENSUS_YEARS, Tables, schemas, typed
from censal.sample.households import household_tables
from censal.sample.land import Land
from censal.sample.shapes import county_shapes
from censal.sample.towns import county_land, federal_town_tables, town_tables
from censal.sample.vital import vital_tables


def sample_tables() -> Tables:
    state = sample_state()
    bureau, land = Bureau(state, county_counts(state)), Land(state)
    towns = town_tables(land) | federal_town_tables(land, bureau)
    permits = towns["building_permits"].groupby(["county_fips", "year"])["housing_units"].sum()
    return {
        "counties": records.names(state),
        "county_regions": pd.DataFrame(REGIONS, columns=["county_fips", "region", "cog", "msa"]),
        "county_totals": records.totals(state, CENSUS_YEARS[0] - 1),
        "county_censuses": bureau.counts.merge(county_land(land)),
        "bureau_estimates": bureau.estimates(),
        "bureau_bases": bureau.bases(),
        "bureau_detail": bureau.detail(CENSUS_YEARS[-1]),
        "bureau_single_ages": bureau.single_ages(),
        "age_sex_estimates": records.age_sex_estimates(bureau, CENSUS_YEARS[-2]),
        "group_quarters_facilities": records.facilities(state),
        "indicators": _with_fleet(records.indicators(state)),
        # Empty, so that the sample follows the built-in outlook.
        **{name: pd.DataFrame() for name in schemas() if name.startswith("outlook_")},
        **census_tables(state),
        **vital_tables(state),
        **towns,
        **household_tables(state, county_land(land)),
        **below_county_tables(state, land),
        "county_permits": permits.reset_index(),
    }


def write_seeds(folder: Path) -> None:
    """Write every input table, and the map. The bytes are the same on every run."""
    folder.mkdir(parents=True, exist_ok=True)
    tables = sample_tables()
    for name in schemas():
        table = typed(name, tables[name])
        with (folder / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.writer(file, lineterminator="\n")
            writer.writerow(table.column_names)
            writer.writerows(zip(*(map(_cell, c.to_pylist()) for c in table.columns), strict=True))
    (folder / "county_shapes.geojson").write_bytes(county_shapes(sample_state()).encode())


def _cell(value: object) -> object:
    return f"{value:f}".rstrip("0").rstrip(".") if isinstance(value, float) else value


def _with_fleet(indicators: pd.DataFrame) -> pd.DataFrame:
    county, year, factor = FLEET
    is_raised = (
        (indicators.county_fips == county)
        & (indicators.year == year)
        & (indicators.indicator == "vehicle_registrations")
    )
    return indicators.assign(value=indicators.value.mask(is_raised, lambda v: (v * factor).round()))
