-- Boundaries, unlike people, are known for the year after the launch.

select
    left(coalesce(county_fips, place_fips), 2) as state_fips,
    place_fips,
    county_fips,
    year,
    land_area_sq_mi,
from {{ input('land_areas') }}
where year <= {{ launch_year() }} + 1
