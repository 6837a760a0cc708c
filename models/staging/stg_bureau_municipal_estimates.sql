select
    left(county_fips, 2) as state_fips,
    place_fips,
    county_fips,
    township_fips,
    consolidated_city_fips,
    vintage,
    series,
    census_basis,
    year,
    reference,
    population,
from {{ input('bureau_municipal_estimates') }}
where {{ known_at_launch('year', 'census_basis') }}
