select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    sex,
    age_from,
    age_to,
    population,
    census_basis,
from {{ input('age_sex_estimates') }}
where {{ known_at_launch('year', 'census_basis') }}
