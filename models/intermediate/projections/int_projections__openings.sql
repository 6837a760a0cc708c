-- Residents who arrive or leave as group quarters open or close. Those who arrive have the usual
-- ages of their type. Those who leave are taken from the county's held population, except from
-- nursing homes, whose residents are not held.

with stated as (
    select * from {{ ref('int_projections__assumptions') }}
    where component = 'group_quarters' and obstacle is null
),

profiles as (
    select * from {{ ref('group_quarters_ages') }}
),

years as (
    select distinct
        county_fips,
        year,
    from stated
),

-- Each type's net change since the launch, so that a closure first undoes an earlier opening.
to_date as (
    select
        county_fips,
        years.year,
        stated.group_quarters_type as type,
        sum(stated.people) as people,
        sum(stated.people) < 0 and stated.group_quarters_type != 'nursing' as leaves_held,
    from years
    inner join stated using (county_fips)
    where stated.year <= years.year
    group by county_fips, years.year, stated.group_quarters_type
),

-- `fullness` is below 1 where the county holds fewer than the usual ages of its types would give.
cells as (
    select
        held.state_fips,
        county_fips,
        sex,
        age,
        held.held,
        sum(totals.group_quarters * mix.share * profiles.share) as usual,
        least(held.held / greatest(usual, 1e-9), 1) as fullness,
    from {{ ref('int_rates__held_population') }} as held
    inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
    left join profiles using (sex, age)
    left join {{ ref('int_detail__group_quarters_mix') }} as mix using (county_fips, type)
    where year = {{ launch_year() }} and county_fips in (select county_fips from stated)
        and profiles.type != 'nursing'
    group by held.state_fips, county_fips, sex, age, held.held
),

by_type as (
    select
        cells.*,
        to_date.year,
        to_date.leaves_held,
        {{ control(
            'coalesce(profiles.share, 0) * if(to_date.leaves_held, cells.fullness + 1e-9, 1)',
            'to_date.people', 'county_fips, to_date.year, type'
        ) }} as people,
    from to_date
    inner join cells using (county_fips)
    left join profiles using (type, sex, age)
),

wanted as (
    select
        * exclude (usual, fullness, leaves_held, people),
        sum(if(leaves_held, 0, people)) as others,
        sum(if(leaves_held, -people, 0)) as leavers,
    from by_type
    group by all
),

-- An age that runs out passes the rest to the others. `stretch` is what those must be multiplied
-- by if every age before this one runs out, so its largest value is the one that holds.
stretched as (
    select
        *,
        (sum(leavers) over county - sum(if(leavers > 0, held, 0)) over emptier + held)
        / (sum(leavers) over county - sum(leavers) over emptier + leavers) as stretch,
        sum(leavers) over (partition by county_fips, year, sex) as of_sex,
    from wanted
    window
        county as (partition by county_fips, year),
        emptier as (county order by held / nullif(leavers, 0), sex, age rows unbounded preceding)
),

taken as (
    select
        *,
        coalesce(least(held, leavers * max(stretch) filter (leavers > 1e-6) over county), 0)
        * (leavers > 0)::integer as from_held,
        if(of_sex = max(of_sex) over county, leavers, 0) as of_main_sex,
    from stretched
    window county as (partition by county_fips, year)
),

-- The held are an estimate, and can be fewer than the group quarters. The rest then leave
-- households, and are of the sex that most of the leavers are.
since_launch as (
    select
        *,
        sum(leavers - from_held) over (partition by county_fips, year) as not_held,
        others - from_held
        - coalesce({{ control('of_main_sex', 'not_held', 'county_fips, year') }}, 0) as people,
    from taken
)

select
    state_fips,
    county_fips,
    year,
    sex,
    age,
    people - lag(people, 1, 0) over (partition by county_fips, sex, age order by year) as people,
    round(not_held)::integer as not_held,
from since_launch
