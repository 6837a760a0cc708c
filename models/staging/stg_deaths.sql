select
    coalesce(state_fips, left(county_fips, 2)) as state_fips,
    county_fips,
    year,
    coalesce(first_year, year) as first_year,
    sex,
    race,
    age_from,
    age_to,
    deaths,
from {{ input('deaths') }}
where {{ known_at_launch('year') }}
