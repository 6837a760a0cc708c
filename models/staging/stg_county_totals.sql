select
    left(county_fips, 2) as state_fips,
    county_fips,
    year,
    population,
    group_quarters,
    census_basis,
    nullif(reference_month, 'july') as other_month,
from {{ input('county_totals') }}
where {{ known_at_launch('year', 'census_basis') }}
