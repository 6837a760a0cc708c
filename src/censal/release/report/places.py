"""The report's custom areas and school districts. They have no codes, so their names key them."""

from typing import Any

from censal.release.marts import Marts

AREA_KEY = "'area-' || area"
DISTRICT_KEY = "'district-' || state_fips || '-' || district"


def custom_areas(marts: Marts) -> list[tuple[Any, ...]]:
    """Each area's key, name and counties. The county with most of its people comes first."""
    if "area_pieces" not in marts:
        return []
    return marts.rows(f"""
        select {AREA_KEY}, area, list(county_fips order by people desc, county_fips)
        from (select area, county_fips, sum(population) as people from area_pieces group by all)
        group by area order by area""")


def districts(marts: Marts) -> list[tuple[Any, ...]]:
    """Each district's key, name and county, and the year of its latest count."""
    if "district_enrollment" not in marts:
        return []
    return marts.rows(f"""
        select {DISTRICT_KEY}, district, arg_max(county_fips, year),
            max(year) filter (kind = 'estimate')
        from district_enrollment group by state_fips, district order by district, state_fips""")
