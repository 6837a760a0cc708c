select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    type,
    population,
from {{ input('group_quarters_types') }}
where {{ known_at_launch('year') }}
