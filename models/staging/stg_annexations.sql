-- The certified series takes the boundaries of July 1 after the launch year.

select
    left(county_fips, 2) as state_fips,
    place_fips,
    county_fips,
    effective_date,
    population,
    housing_units,
    group_quarters,
    land_area_sq_mi,
from {{ input('annexations') }}
where effective_date <= make_date({{ launch_year() }} + 1, 7, 1)
