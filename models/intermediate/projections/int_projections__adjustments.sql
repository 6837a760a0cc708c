-- The assumptions as they fall on each county and projected year, in states that have any.
-- Multipliers that overlap multiply. International migration is shared out by each county's part
-- of the state's in recent years, a negative part counting as none, or failing that by population.

with assumptions as (
    select * from {{ ref('int_projections__assumptions') }}
    where obstacle is null
),

baseline as (
    select * from {{ ref('int_forecast__totals') }}
    where state_fips in (select state_fips from assumptions)
),

immigration as (
    select
        county_fips,
        sum(international_migration) as migrants,
    from {{ ref('int_history__components') }}
    where year > {{ launch_year() }} - {{ setting('migration_years') }}
    group by all
),

parts as (
    select
        county_fips,
        coalesce(immigration.migrants < 0, false) as has_negative_part,
        {{ control('greatest(immigration.migrants, 0)', '1', 'totals.state_fips') }} as own_part,
        coalesce(own_part, {{ control('totals.population', '1', 'totals.state_fips') }}) as part,
    from {{ ref('int_county_estimates__totals') }} as totals
    left join immigration using (county_fips)
    where totals.year = {{ launch_year() }}
),

stated as (
    select
        baseline.state_fips,
        baseline.county_fips,
        baseline.year,
        baseline.group_quarters as baseline_group_quarters,
        {% for component in ['fertility', 'mortality', 'net_migration'] -%}
            coalesce(product(multiplier) filter (component = '{{ component }}'), 1)
                as {{ component }}_multiplier,
        {% endfor -%}
        coalesce(sum(people) filter (component = 'international_migration'), 0) as state_migrants,
        coalesce(sum(people) filter (component = 'group_quarters'), 0) as stated_quarters_change,
        coalesce(sum(assumptions.kept_migrants), 0) as kept_migrants,
    from baseline
    left join assumptions
        on (baseline.state_fips, baseline.year) = (assumptions.state_fips, assumptions.year)
            and coalesce(baseline.county_fips = assumptions.county_fips, true)
    group by all
),

quarters as (
    select
        *,
        baseline_group_quarters
        + sum(stated_quarters_change)
            over (partition by county_fips order by year)
            as stated_quarters,
    from stated
),

-- To close more than there are is a fault. The floor lets the build go on until it is reported.
floored as (
    select
        *,
        stated_quarters
        - least(0, min(stated_quarters) over (partition by county_fips order by year))
            as group_quarters,
    from quarters
)

select
    floored.* exclude (baseline_group_quarters, stated_quarters, group_quarters),
    floored.group_quarters::integer as group_quarters,
    (floored.group_quarters - lag(floored.group_quarters, 1, floored.baseline_group_quarters) over (
        partition by county_fips order by floored.year
    ))::integer as quarters_change,
    parts.has_negative_part,
    parts.own_part is null as is_shared_by_population,
    sign(floored.state_migrants) * {{ control_to_whole(
        'parts.part', 'abs(floored.state_migrants)', 'floored.state_fips, floored.year', 'county_fips', 'floored.year'
    ) }} as international_migrants,
    if(quarters_change != floored.stated_quarters_change, format(
        '{:,} people cannot leave group quarters in {} in {}, as only {:,} live in them. '
        || 'Lower the figure.',
        -floored.stated_quarters_change::bigint, counties.county_name, floored.year,
        -quarters_change
    ), null) as fault,
from floored
inner join parts using (county_fips)
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
