-- Each district's counted years as a full grid of its grades. A grade with no row has no pupils.

with given as (
    select * from {{ ref('stg_enrollment_by_grade') }}
),

years as (
    select
        state_fips,
        district,
        year,
        min(county_fips) as county_fips,
        coalesce(sum(pupils), 0) as pupils,
    from given
    group by all
),

-- A few districts may report a year ahead of the rest. The state's latest year is the last that has
-- half as many pupils as any other.
state_years as (
    select
        state_fips,
        year,
    from years
    group by state_fips, year
    qualify 2 * sum(pupils) >= max(sum(pupils)) over (partition by state_fips)
),

-- A county that has gone gives way to the one that took most of its people.
successors as (
    select
        source_fips,
        county_fips,
    from {{ ref('int_history__county_codes') }}
    union all
    select
        former.former_fips as source_fips,
        first(former.county_fips order by overlap.population desc, former.county_fips asc)
            as county_fips,
    from {{ ref('int_history__former_counties') }} as former
    left join {{ ref('county_overlaps') }} as overlap
        on former.former_fips in (overlap.old_fips, overlap.new_fips)
            and former.county_fips in (overlap.old_fips, overlap.new_fips)
    group by all
),

latest as (
    select * from years
    qualify year = max(year) over (partition by state_fips, district)
),

districts as (
    select
        latest.state_fips,
        latest.district,
        latest.county_fips as given_county_fips,
        coalesce(successors.county_fips, latest.county_fips) as county_fips,
        latest.year as latest_year,
        latest.pupils > 0 and latest.year >= (
            select max(state_years.year) from state_years
            where state_years.state_fips = latest.state_fips
        ) as is_open,
    from latest
    left join successors on latest.county_fips = successors.source_fips
),

grades as (
    select distinct
        state_fips,
        district,
        grade,
    from given
),

grid as (
    select
        districts.*,
        year,
        grade,
        if(given.county_fips is null, 0, given.pupils) as counted,
    from districts
    inner join years using (state_fips, district)
    inner join grades using (state_fips, district)
    left join given using (state_fips, district, year, grade)
)

select
    *,
    coalesce(
        last_value(counted ignore nulls) over (same_grade rows unbounded preceding),
        first_value(counted ignore nulls) over (
            same_grade rows between current row and unbounded following
        ),
        0
    ) as pupils,
from grid
window same_grade as (partition by state_fips, district, grade order by year)
