select
    left(county_fips, 2) as state_fips,
    county_fips,
    name as county_name,
from {{ input('counties') }}
