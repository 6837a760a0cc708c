select
    left(county_fips, 2) as state_fips,
    county_fips,
    vintage,
    census_basis,
    year,
    reference,
    housing_units,
from {{ input('county_housing') }}
where {{ known_at_launch('year', 'census_basis') }}
