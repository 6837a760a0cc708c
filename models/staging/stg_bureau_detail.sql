select
    left(county_fips, 2) as state_fips,
    county_fips,
    vintage,
    series,
    census_basis,
    year,
    reference,
    sex,
    race,
    hispanic_origin,
    age_from,
    population,
    infants,
from {{ input('bureau_detail') }}
where {{ known_at_launch('year', 'census_basis') }}
