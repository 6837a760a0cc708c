-- A later year is scored unless the count of a grade that was projected is suppressed.

with later as (
    select
        left(county_fips, 2) as state_fips,
        district,
        year,
        grade,
        pupils,
    from {{ input('enrollment_by_grade') }}
    where year > {{ launch_year() }}
),

later_totals as (
    select
        state_fips,
        district,
        year,
        sum(later.pupils) as later_population,
    from later
    left join {{ ref('enrollment_projections') }} as ours using (state_fips, district, year, grade)
    group by all
    having count(*) filter (later.pupils is null and ours.pupils > 0) = 0
),

scored as (
    select
        'enrollment' as subject,
        state_fips || ' ' || district as area_fips,
        district as area_name,
        ours.year,
        ours.pupils,
        ours.lower_80,
        ours.upper_80,
        launched.pupils as launch_population,
        later_totals.later_population,
        'user' as later_source,
    from {{ ref('district_enrollment') }} as ours
    inner join later_totals using (state_fips, district, year)
    inner join (
        select * exclude (year) from {{ ref('district_enrollment') }}
        where year = {{ launch_year() }} and kind = 'estimate'
    ) as launched using (state_fips, district)
    where ours.kind = 'projection'
)

select
    * exclude (pupils),
    'projection' as method,
    pupils as population,
from scored
union all by name
select
    * exclude (pupils, lower_80, upper_80),
    'no_change' as method,
    launch_population as population,
from scored
