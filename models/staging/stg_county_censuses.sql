select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    population,
    group_quarters,
    housing_units,
    land_area_sq_mi,
from {{ input('county_censuses') }}
where {{ known_at_launch('year') }}
