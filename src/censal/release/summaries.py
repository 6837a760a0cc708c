"""Which tables the workbook has, and their order."""

from collections.abc import Iterator

from censal.release.marts import Marts
from censal.release.sheets import ages, counties, districts, towns
from censal.release.sheets.counties import HOUSEHOLDS
from censal.release.sheets.sheet import Kind, Sheet, Years

__all__ = ["HOUSEHOLDS", "Kind", "Sheet", "summary_sheets"]


def summary_sheets(marts: Marts, is_final: bool = True) -> Iterator[Sheet]:
    """Each table that the marts allow. A draft calls none of them certified."""
    return (sheet for sheet in _sheets(marts, is_final) if sheet.rows)


def _sheets(marts: Marts, is_final: bool) -> Iterator[Sheet]:
    years = Years(dict(marts.rows("select distinct year, kind from county_population order by 1")))
    yield counties.totals(marts, years)
    yield counties.growth(marts, years)
    if "state_components_of_change" in marts:
        yield counties.state_components(marts)
    if "county_estimates" in marts:
        yield counties.estimates(marts, years, is_final)
    if "municipal_estimates" in marts:
        if "municipality_estimates" in marts:
            yield towns.town_estimates(marts, years, is_final)
        yield towns.part_estimates(marts, years, is_final)
    if "municipality_projections" in marts:
        yield towns.town_projections(marts, years)
    if "county_households" in marts:
        yield counties.households(marts, years)
    if "scenario_population" in marts:
        yield counties.scenarios(marts, years)
    yield counties.bands(marts, years)
    if "population_by_age_sex" in marts:
        yield ages.county_ages(marts, years)
    yield from ages.races_and_origins(marts, years)
    if "municipality_projections" in marts:
        yield towns.towns_by_county(marts, years)
    if "municipality_population_by_age_sex" in marts:
        yield ages.town_ages(marts, years)
    if "area_population" in marts:
        yield districts.area_totals(marts, years)
    if "area_population_by_age_sex" in marts:
        yield ages.area_ages(marts, years)
    if "district_enrollment" in marts:
        yield districts.enrollment(marts)
