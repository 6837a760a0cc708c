-- From the census to each year's standard estimate of a whole town. A method's part is its weight
-- times the change that it finds in the household population, beyond the people annexed.

{{ config(tags='towns') }}

with parts as (
    select * from {{ ref('int_municipal__parts') }}
    where is_current
),

annexed as (
    select
        place_fips,
        county_fips,
        base_year,
        sum(household_population) as household_population,
        sum(group_quarters) as group_quarters,
    from {{ ref('int_municipal__boundary_changes') }}
    where is_standard
    group by all
),

bases as (
    select
        place_fips,
        county_fips,
        base_year,
        parts.counted,
        parts.bureau_revision,
        parts.correction,
        coalesce(annexed.household_population + annexed.group_quarters, 0) as annexations,
        parts.household_population + coalesce(annexed.household_population, 0) as in_households,
        parts.group_quarters + coalesce(annexed.group_quarters, 0) as in_group_quarters,
    from parts
    left join annexed using (place_fips, county_fips, base_year)
),

methods as (
    select
        results.place_fips,
        results.county_fips,
        results.year,
        results.method,
        results.weight,
        results.weight * (alone.household_population - bases.in_households) as own_change,
        results.weight * (
            results.household_population - alone.household_population
            + results.group_quarters - quarters.group_quarters
        ) as moved,
        results.weight * quarters.reported_change as reported_change,
        results.weight * (quarters.group_quarters - bases.in_group_quarters) as quarters_change,
    from {{ ref('int_municipal__results') }} as results
    inner join bases
        on results.place_fips = bases.place_fips and results.county_fips = bases.county_fips
    inner join {{ ref('int_municipal__methods') }} as alone
        on results.place_fips = alone.place_fips
            and results.county_fips = alone.county_fips
            and results.method = alone.method
            and make_date(results.year, 7, 1) = alone.date
            and bases.base_year = alone.base_year
    inner join {{ ref('int_municipal__group_quarters') }} as quarters
        on results.place_fips = quarters.place_fips
            and results.county_fips = quarters.county_fips
            and results.year = quarters.year
),

shared_steps as (
    select
        place_fips,
        county_fips,
        year,
        any_value(bases.counted) as census,
        any_value(bases.bureau_revision) as base_revisions,
        any_value(bases.correction) as corrections,
        any_value(bases.annexations) as annexations,
        sum(methods.moved) as special_census,
        sum(methods.reported_change) as group_quarters,
        sum(methods.quarters_change - methods.reported_change) as county_group_quarters,
        any_value(controlled.population - controlled.weighted_average) as county_control,
    from methods
    inner join bases using (place_fips, county_fips)
    inner join {{ ref('int_municipal__controlled') }} as controlled
        using (place_fips, county_fips, year)
    group by all
),

steps as (
    select * from {{ as_steps('shared_steps', 'place_fips, county_fips, year') }}
    union all by name
    select
        place_fips,
        county_fips,
        year,
        method as step,
        weight,
        own_change as people,
    from methods
),

-- A town's parts may have different methods, so a weight is their average by size.
members as (
    select
        members.*,
        bases.base_year,
        {{ control('members.share * greatest(bases.in_households, 1)', 1, 'members.town_fips') }}
            as size,
    from {{ ref('int_municipal__members') }} as members
    inner join bases using (place_fips, county_fips)
)

select
    members.town_fips as area_fips,
    steps.year,
    max(members.base_year) as base_year,
    steps.step,
    sum(members.size * steps.weight) as weight,
    sum(wholes.share * steps.people) as people,
from steps
inner join members using (place_fips, county_fips)
inner join {{ ref('int_municipal__wholes') }} as wholes
    using (town_fips, place_fips, county_fips, year)
where wholes.series = 'standard'
group by members.town_fips, steps.year, steps.step
