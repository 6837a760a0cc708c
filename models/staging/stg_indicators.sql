select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    indicator,
    value,
from {{ input('indicators') }}
where {{ known_at_launch('year') }}
