select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    sex,
    race,
    hispanic_origin,
    age,
    population,
from {{ input('mars') }}
where {{ known_at_launch('year') }}
