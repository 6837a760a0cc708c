select
    year,
    sex,
    race,
    age,
    death_probability,
    state_fips,
from {{ input('life_table') }}
where {{ known_at_launch('year') }}
