select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    races,
    population,
from {{ input('census_race') }}
where {{ known_at_launch('year') }}
