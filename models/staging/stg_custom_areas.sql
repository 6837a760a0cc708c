select
    left(county_fips, 2) as state_fips,
    area,
    county_fips,
    place_fips,
    coalesce(share, 1) as share,
from {{ input('custom_areas') }}
