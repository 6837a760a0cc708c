select
    left(place_fips, 2) as state_fips,
    place_fips,
    year,
    sex,
    age_from,
    age_to,
    population,
from {{ input('municipal_age_sex') }}
where {{ known_at_launch('year') }}
