select
    town_fips,
    place_fips,
    county_fips,
    share,
from {{ ref('int_municipal__wholes') }}
where series = 'standard' and year = {{ launch_year() }}
