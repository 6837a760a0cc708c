-- Where stated changes in group quarters fall. One that names no town goes where the facilities of
-- its type are, or else by the parts' group quarters. A facility is in one place, so a closure is
-- shared only among the parts that could hold it all, if there are any.

with stated as (
    select
        county_fips,
        place_fips,
        year,
        group_quarters_type as type,
        sum(people) as people,
    from {{ ref('int_projections__assumptions') }}
    where component = 'group_quarters' and obstacle is null
    group by all
),

censuses as (
    select
        county_fips,
        bool_or(not is_group_quarters_inferred) as was_ever_counted,
        bool_and(not is_group_quarters_inferred) filter (year > {{ launch_year() }} - 10)
            as is_counted,
    from {{ ref('int_municipal__counts') }}
    group by all
),

bases as (
    select * from {{ ref('int_municipal__parts') }}
    where is_current
),

parts as (
    select
        place_fips,
        county_fips,
        series.population,
        coalesce(quarters.group_quarters, 0) as group_quarters,
        coalesce(censuses.was_ever_counted, true) as was_ever_counted,
        -- An inferred figure is no reason to refuse a closure.
        least(series.population, if(
            censuses.is_counted, ceil(greatest(quarters.group_quarters, bases.group_quarters)), null
        ))::integer as most_residents,
    from {{ ref('int_municipal__series') }} as series
    left join {{ ref('int_municipal__group_quarters') }} as quarters
        using (place_fips, county_fips, year)
    left join bases using (place_fips, county_fips)
    left join censuses using (county_fips)
    where series.series = 'standard' and year = {{ launch_year() }}
        and county_fips in (select county_fips from stated)
),

reported as (
    select
        county_fips,
        arg_max(place_fips, year) as place_fips,
        arg_max(type, year) as type,
        arg_max(population, year) as people,
    from {{ ref('int_history__group_quarters_facilities') }}
    group by county_fips, facility
),

-- A change that names its town counts as a facility there.
facilities as (
    select
        county_fips,
        coalesce(parts.place_fips, {{ remainder_of('county_fips') }}) as place_fips,
        reported.type,
        reported.people,
    from reported
    left join parts using (place_fips, county_fips)
    union all by name
    select * from stated
    where place_fips is not null
),

unnamed as (
    select
        * exclude (place_fips),
        -sum(people) over (partition by county_fips, type order by year) as closed_to_date,
    from stated
    where place_fips is null
),

residents as (
    select
        unnamed.*,
        parts.* exclude (county_fips, group_quarters),
        greatest(sum(if(facilities.type = unnamed.type, facilities.people, 0)), 0) as of_type,
        greatest(
            any_value(parts.group_quarters)
            + sum(if(facilities.year is null, 0, facilities.people)), 0
        ) as of_any_type,
    from unnamed
    inner join parts using (county_fips)
    left join facilities
        on (parts.place_fips, parts.county_fips) = (facilities.place_fips, facilities.county_fips)
            and coalesce(unnamed.year >= facilities.year, true)
    group by all
),

-- Counts are of different dates, so a part could hold a facility that is a tenth larger.
claims as (
    select
        *,
        case
            when sum(of_type) over change > greatest(closed_to_date / 2, 0) then 'facilities'
            when was_ever_counted and sum(of_any_type) over change > 0 then 'group_quarters'
            else 'population'
        end as placed_by,
        case placed_by
            when 'facilities' then of_type
            when 'group_quarters' then of_any_type
            else population + 0.001 * (place_fips = {{ remainder_of('county_fips') }})::integer
        end as claim,
        least(1.1 * claim, population) >= closed_to_date as could_hold,
    from residents
    window change as (partition by county_fips, year, type)
),

likeliest as (
    select * from claims
    qualify could_hold or not bool_or(could_hold) over (partition by county_fips, year, type)
),

placed as (
    select
        place_fips,
        county_fips,
        year,
        type,
        placed_by,
        sign(people) * {{ control_to_whole(
            'claim', 'abs(people)', 'county_fips, year, type', 'place_fips'
        ) }} as people,
    from likeliest
    union all by name
    select
        *,
        'name' as placed_by,
    from stated
    where place_fips is not null
)

select
    place_fips,
    county_fips,
    placed.year,
    placed.placed_by,
    parts.most_residents,
    sum(placed.people)::integer as people,
    list(struct_pack(type := placed.type, people := placed.people) order by placed.type) as by_type,
from placed
left join parts using (place_fips, county_fips)
where placed.people != 0
group by all
