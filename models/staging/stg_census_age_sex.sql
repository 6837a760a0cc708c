select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    sex,
    age,
    population,
from {{ input('census_age_sex') }}
where {{ known_at_launch('year') }}
