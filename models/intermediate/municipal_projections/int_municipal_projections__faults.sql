-- Settings for towns that cannot be met. Any row fails the build, as a fault in the settings.

with stated as (
    select
        stated.*,
        format('{} ({})', coalesce(names.place_name, 'the town'), place_fips) as town,
    from {{ ref('town_targets') }} as stated
    left join {{ ref('stg_municipalities') }} as names using (place_fips)
),

members as (
    select * from {{ ref('int_municipal__members') }}
    where town_fips in (select place_fips from stated)
),

towns as (
    select
        members.town_fips as place_fips,
        parts.year,
        sum(round(members.share * parts.population))::bigint as reached,
        sum(round(members.share * parts.least_population))::bigint as least_population,
    from members
    inner join {{ ref('int_municipal_projections__paths') }} as parts
        using (place_fips, county_fips)
    group by all
),

counties as (
    select
        spanned.town_fips as place_fips,
        totals.year,
        string_agg(names.county_name, ' and ' order by names.county_name) as county_names,
        sum(totals.population)::bigint as county_population,
    from (select distinct * exclude (place_fips, share) from members) as spanned
    inner join {{ ref('int_projections__totals') }} as totals using (county_fips)
    inner join {{ ref('int_history__counties') }} as names using (county_fips)
    group by all
),

launched as (
    select
        town_fips as place_fips,
        sum(population)::bigint as launch_population,
    from {{ ref('int_municipal__wholes') }}
    where series = 'standard' and year = {{ launch_year() }}
    group by all
),

checked as (
    select
        stated.*,
        towns.year as reached_in,
        format('the {} of {:,} for {}', stated.component, stated.population, stated.town)
            as subject,
        case
            when launch_population is null then 1
            when stated.component = 'capacity' and stated.population < launch_population then 2
            when stated.population < least_population then 3
            when stated.component = 'target' and stated.population > reached then 4
            when stated.population < reached then 5
        end as cause,
        subject || list_extract([
            format(' cannot be met, as it has no estimate in {}. Remove it.', {{ launch_year() }}),
            format(
                ' is below the {:,} people who live there in {}. Raise it, or set a target.',
                launch_population, {{ launch_year() }}
            ),
            format(
                ' is below the {:,} people who must stay in {}, such as those in its group '
                || 'quarters. Raise it, or close some under group_quarters.',
                least_population, towns.year
            ),
            format(
                ' in {} exceeds its county. Of the {:,} people of {}, it can have only about {:,} '
                || 'beside the other parts'' group quarters, targets and capacities. Lower it, '
                || 'or give the county a target too.',
                towns.year, county_population, county_names, reached
            ),
            format(
                ' cannot be met in {}: it would have {:,} people, as no other part of {} can take '
                || 'more. Change it or the other towns'' figures, or give the county a target.',
                towns.year, reached, county_names
            )
        ], cause) as fault,
    from stated
    left join launched using (place_fips)
    left join towns
        on stated.place_fips = towns.place_fips and coalesce(stated.year = towns.year, true)
    left join counties on (towns.place_fips, towns.year) = (counties.place_fips, counties.year)
),

closures as (
    select
        *,
        -sum(people) over (partition by place_fips, county_fips order by year)::bigint as leavers,
    from {{ ref('int_municipal_projections__facilities') }}
    where placed_by = 'name'
)

select
    if(component = 'target', 'targets', 'capacities') as setting,
    place_fips,
    fault,
from checked
where cause is not null
-- One impossible figure can make its neighbours miss theirs, so only the most direct are given.
qualify cause = min(cause) over ()
    and row_number() over (partition by place_fips order by cause, reached_in, component) = 1
union all
select
    'group_quarters' as setting,
    place_fips,
    if(
        closures.most_residents is null,
        format(
            '{} ({}) has no part of its own in county {} in {}. Name another town, or none.',
            coalesce(names.place_name, 'the town'), place_fips, closures.county_fips,
            {{ launch_year() }}
        ),
        format(
            '{:,} people cannot leave group quarters in {} ({}) by {}, as at most {:,} live in '
            || 'them. Lower the figure, or leave out `town` if the facility is outside its limits.',
            closures.leavers, coalesce(names.place_name, 'the town'), place_fips, closures.year,
            closures.most_residents
        )
    ) as fault,
from closures
left join {{ ref('stg_municipalities') }} as names using (place_fips)
where coalesce(closures.leavers > closures.most_residents, true)
