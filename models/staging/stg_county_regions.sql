select
    left(county_fips, 2) as state_fips,
    county_fips,
    region,
    cog,
    msa,
from {{ input('county_regions') }}
