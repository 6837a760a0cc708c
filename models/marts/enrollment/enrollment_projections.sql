with counts as (
    select * from {{ ref('int_enrollment__counts') }}
),

paths as (
    select * from {{ ref('int_enrollment__paths') }}
),

years as (
    select distinct
        state_fips,
        district,
        year,
    from paths
),

grades as (
    select * exclude (year) from counts
    where year = latest_year
),

-- A grade that has closed stays in the grid, with no pupils.
cells as (
    select
        state_fips,
        district,
        county_fips,
        year,
        'estimate' as kind,
        grade,
        pupils,
        counted is null as is_filled,
    from counts
    union all
    select
        state_fips,
        district,
        grades.county_fips,
        year,
        'projection' as kind,
        grade,
        coalesce(paths.pupils, 0) as pupils,
        false as is_filled,
    from grades
    inner join years using (state_fips, district)
    left join paths using (state_fips, district, year, grade)
)

select
    cells.state_fips,
    cells.district,
    county_fips,
    coalesce(counties.county_name, county_fips) as county_name,
    cells.year::integer as year,
    cells.kind,
    cells.grade::integer as grade,
    cells.pupils::integer as pupils,
    cells.is_filled,
from cells
left join {{ ref('int_history__counties') }} as counties using (county_fips)
order by cells.state_fips, cells.district, cells.year, cells.grade
