select
    year,
    race,
    age_from,
    age_to,
    births_per_woman,
    state_fips,
from {{ input('fertility_rates') }}
where {{ known_at_launch('year') }}
