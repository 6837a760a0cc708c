select
    left(county_fips, 2) as state_fips,
    county_fips,
    place_fips,
    year,
    population,
    group_quarters,
    housing_units,
    reason,
from {{ input('census_corrections') }}
where {{ known_at_launch('year') }}
