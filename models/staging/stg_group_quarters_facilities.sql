select
    left(county_fips, 2) as state_fips,
    facility,
    county_fips,
    place_fips,
    year,
    population,
    type,
    bureau_population,
from {{ input('group_quarters_facilities') }}
where {{ known_at_launch('year') }}
