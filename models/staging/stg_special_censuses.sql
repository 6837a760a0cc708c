select
    left(county_fips, 2) as state_fips,
    place_fips,
    county_fips,
    census_date,
    population,
    group_quarters,
    housing_units,
from {{ input('special_censuses') }}
where {{ known_at_launch('year(census_date)') }}
