select
    left(county_fips, 2) as state_fips,
    county_fips,
    vintage,
    series,
    census_basis,
    year,
    reference,
    sex,
    age,
    population,
from {{ input('bureau_single_ages') }}
where {{ known_at_launch('year', 'census_basis') }}
