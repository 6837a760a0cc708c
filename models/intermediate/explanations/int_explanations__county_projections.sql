-- From the launch year's estimate to each projected year. A multiplier's own effect is on the
-- baseline's births or deaths, and `knock_on` is every other birth and death that differs.

with years as (
    select
        county_fips,
        year,
        launch.population as launch,
        forecast.trend_population,
        forecast.population as baseline,
        cohorts.population is not null as has_cohorts,
        cohorts.baseline_births * (adjustments.fertility_multiplier - 1) as more_births,
        cohorts.baseline_deaths * (1 - adjustments.mortality_multiplier) as fewer_deaths,
        cohorts.births - cohorts.baseline_births - cohorts.deaths + cohorts.baseline_deaths
        + cohorts.replacements as natural_change,
        cohorts.multiplied_migrants,
        cohorts.floor_people,
        cohorts.target_migrants,
        adjustments.international_migrants,
        adjustments.quarters_change,
        targets.untargeted_population,
        coalesce(targets.own_people, 0) as own_people,
        coalesce(targets.state_people, 0) as state_people,
    from {{ ref('int_forecast__totals') }} as forecast
    left join {{ ref('int_projections__adjustments') }} as adjustments using (county_fips, year)
    left join {{ ref('int_projections__loop_totals') }} as cohorts using (county_fips, year)
    left join {{ ref('int_projections__targets') }} as targets using (county_fips, year)
    inner join (
        select * exclude (year) from {{ ref('int_county_estimates__totals') }}
        where year = {{ launch_year() }}
    ) as launch using (county_fips)
),

-- A target takes fewer migrants than it adds people, as they have children. The county's target
-- and the state's share that difference by their sizes.
flows as (
    select
        *,
        own_people - lag(own_people, 1, 0) over county as own_change,
        state_people - lag(state_people, 1, 0) over county as state_change,
        coalesce(abs(own_people) / nullif(abs(own_people) + abs(state_people), 0), 0) as own_part,
        own_change + own_part * (target_migrants - own_change - state_change) as own_migrants,
    from years
    window county as (partition by county_fips order by year)
),

steps as (
    select
        county_fips,
        year,
        launch,
        trend_population - launch as trend,
        baseline - trend_population as state_control,
        sum(more_births) over county as fertility,
        sum(fewer_deaths) over county as mortality,
        sum(multiplied_migrants) over county as net_migration,
        sum(international_migrants) over county as international_migration,
        sum(quarters_change) over county as facilities,
        if(has_cohorts, sum(own_migrants) over county, own_people) as target,
        if(has_cohorts, sum(target_migrants - own_migrants) over county, state_people)
            as state_target,
        sum(natural_change - more_births - fewer_deaths) over county as knock_on,
        if(
            has_cohorts,
            sum(floor_people) over county,
            greatest(-baseline - international_migration - facilities, 0)
            + greatest(-untargeted_population - own_people - state_people, 0)
        ) as floor_at_zero,
    from flows
    window county as (partition by county_fips order by year)
)

select
    county_fips as area_fips,
    year,
    {{ launch_year() }} as base_year,
    step,
    people,
from {{ as_steps('steps', 'county_fips, year') }}
