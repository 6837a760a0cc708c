-- What each town with a target or a capacity must come to. As for a county, its gap from the
-- untargeted path opens along a smooth curve, from the launch through each target in turn.

with stated as (
    select * from {{ ref('town_targets') }}
),

untargeted as (
    select
        members.town_fips,
        paths.year,
        sum(round(members.share * paths.population)) as untargeted_population,
    from {{ ref('int_municipal__members') }} as members
    inner join {{ ref('int_municipal_projections__untargeted') }} as paths
        using (place_fips, county_fips)
    where members.town_fips in (select place_fips from stated)
    group by all
),

knots as (
    select
        untargeted.town_fips,
        untargeted.year,
        stated.population - untargeted.untargeted_population as gap,
    from stated
    inner join untargeted
        on (stated.place_fips, stated.year) = (untargeted.town_fips, untargeted.year)
    union all
    select distinct
        town_fips,
        {{ launch_year() }} as year,
        0 as gap,
    from untargeted
),

towns as (
    select
        place_fips as town_fips,
        max(year) as last_target_year,
        min(population) filter (component = 'capacity') as capacity,
    from stated
    group by all
)

select
    town_fips,
    paths.year,
    towns.last_target_year is not null as has_target,
    if(
        paths.year <= towns.last_target_year,
        greatest(round(paths.untargeted_population + paths.gap), 0),
        null
    )::integer as on_path,
    towns.capacity,
from ({{ eased('untargeted', 'knots', ['town_fips'], 'gap') }}) as paths
inner join towns using (town_fips)
