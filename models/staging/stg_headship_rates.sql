select
    state_fips,
    county_fips,
    age_from,
    age_to,
    headship_rate,
from {{ input('headship_rates') }}
