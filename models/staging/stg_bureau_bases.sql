select
    left(county_fips, 2) as state_fips,
    county_fips,
    vintage,
    series,
    census_basis,
    year,
    reference,
    population,
    group_quarters,
from {{ input('bureau_bases') }}
where {{ known_at_launch('year', 'census_basis') }}
