select
    left(county_fips, 2) as state_fips,
    place_fips,
    county_fips,
    year,
    housing_units_added,
from {{ input('municipal_housing') }}
where {{ known_at_launch('year') }}
