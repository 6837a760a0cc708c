-- From the launch year's estimate to each projected year of a whole town.

{{ config(tags='towns') }}

with launched as (
    select * from {{ ref('int_municipal__wholes') }}
    where series = 'standard' and year = {{ launch_year() }}
),

changes as (
    select
        launched.town_fips,
        year,
        sum(launched.population) as launch,
        sum(launched.share * (paths.at_baseline_growth - paths.launch_population))
            as county_growth,
        sum(launched.share * (paths.at_county_growth - paths.at_baseline_growth))
            as county_assumptions,
        sum(launched.share * (paths.by_rule - paths.at_county_growth)) as trend,
        sum(launched.share * (paths.untargeted_population - paths.facilities - paths.by_rule))
            as projection_control,
        sum(launched.share * paths.facilities) as facilities,
        sum(launched.share * (paths.with_targets - paths.untargeted_population)) as by_targets,
        sum(launched.share * (paths.population - paths.with_targets)) as by_capacities,
        sum(round(launched.share * paths.population)) as reached,
    from {{ ref('int_municipal_projections__paths') }} as paths
    inner join (select * exclude (year) from launched) as launched using (place_fips, county_fips)
    group by all
),

-- What a town's own target or capacity does not account for is its giving way to others'.
steps as (
    select
        changes.* exclude (by_targets, by_capacities, reached),
        if(own.has_target, changes.by_targets, 0) as target,
        if(changes.reached = own.most, least(changes.by_capacities, 0), 0) as capacity,
        changes.by_targets + changes.by_capacities - target - capacity as other_towns,
    from changes
    left join (
        select * rename (capacity as most) from {{ ref('int_municipal_projections__targets') }}
    ) as own using (town_fips, year)
)

select
    town_fips as area_fips,
    year,
    {{ launch_year() }} as base_year,
    step,
    people::double as people,
from {{ as_steps('steps', 'town_fips, year') }}
