select
    county_fips,
    year,
    housing_units,
from {{ input('county_permits') }}
where {{ known_at_launch('year') }}
