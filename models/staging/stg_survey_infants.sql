select
    state_fips,
    year,
    race,
    population,
from {{ input('survey_infants') }}
where {{ known_at_launch('year') }}
