-- Every projected total is the forecast plus what the assumptions have added so far: the people
-- stated, and the cohort loop's changes in births, deaths and migrants. The sum has fractions, so
-- it may be one off. A county that no assumption has reached yet has the forecast exactly. An
-- assumption reaches its area from its year on, and a target from the launch.

with by_loop as (
    select
        county_fips,
        year,
        sum(
            births - baseline_births - deaths + baseline_deaths
            + multiplied_migrants + floor_people + target_migrants + replacements
        ) as added,
    from {{ ref('py_projected_cohorts') }}
    group by all
),

first_years as (
    select
        counties.county_fips,
        min(if(stated.component = 'target', 0, stated.year)) as first_adjusted_year,
    from {{ ref('int_history__counties') }} as counties
    inner join {{ ref('int_projections__assumptions') }} as stated
        on counties.state_fips = stated.state_fips
            and coalesce(counties.county_fips = stated.county_fips, true)
    where stated.obstacle is null
    group by all
),

expected as (
    select
        county_fips,
        year,
        forecast.population as baseline,
        coalesce(year >= first_years.first_adjusted_year, false) as is_adjusted,
        baseline + sum(
            coalesce(stated.international_migrants + stated.quarters_change, 0)
            + coalesce(by_loop.added, 0)
        ) over (partition by county_fips order by year) as with_changes,
        -- In a state with no ages there is no loop, and targets move the totals directly.
        if(
            by_loop.added is not null,
            with_changes,
            greatest(
                greatest(with_changes, 0) + coalesce(targets.own_people + targets.state_people, 0),
                0
            )
        ) as adjusted,
    from {{ ref('int_forecast__totals') }} as forecast
    left join {{ ref('int_projections__adjustments') }} as stated using (county_fips, year)
    left join {{ ref('int_projections__targets') }} as targets using (county_fips, year)
    left join by_loop using (county_fips, year)
    left join first_years using (county_fips)
)

select
    expected.*,
    totals.population as published,
from expected
left join {{ ref('county_population') }} as totals using (county_fips, year)
where if(is_adjusted, abs(published - adjusted) <= 1, published = baseline) is not true
