-- Schools count sooner than the Bureau estimates, so a year after the launch is used unless the
-- build is as of a named year.

select
    left(county_fips, 2) as state_fips,
    district,
    county_fips,
    year,
    grade,
    pupils,
from {{ input('enrollment_by_grade') }}
where year <= coalesce({{ setting('as_of_year') }}, year)
-- A year with no known count says nothing of its district, not even that it has closed.
qualify count(pupils) over (partition by state_fips, district, year) > 0
