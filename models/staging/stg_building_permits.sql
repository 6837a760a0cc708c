select
    left(county_fips, 2) as state_fips,
    county_fips,
    place_fips,
    year,
    housing_units,
    months_reported,
from {{ input('building_permits') }}
where {{ known_at_launch('year') }}
