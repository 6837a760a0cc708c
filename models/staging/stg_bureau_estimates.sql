select
    left(county_fips, 2) as state_fips,
    county_fips,
    vintage,
    series,
    census_basis,
    year,
    population,
    group_quarters,
    births,
    deaths,
    international_migration,
    domestic_migration,
from {{ input('bureau_estimates') }}
where {{ known_at_launch('year', 'census_basis') }}
