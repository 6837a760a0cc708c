-- The composite's weight in the average. The trial finds the weight that would have done best in
-- the last year of the decade before, by least squares on relative errors:
--     t = sum(m * (m - c)) / sum((m - c) ^ 2), kept from 0 to 1
-- where m and c are the errors of the modified and the composite estimate. `learned` takes t.
-- `earned` starts at 0.05, and rises only as far as t is above a half, which is where the
-- composite beat the modified estimate: one decade's best weight is a poor guide to the next.

with composites as (
    select * from {{ ref('int_county_estimates__composites') }}
),

trials as (
    select
        modified.state_fips,
        modified.county_fips,
        modified.population as modified,
        composites.population as composite,
        -- Both estimates share one state total, so only their shares of it are judged.
        {{ control(
            'series.population', 'sum(modified.population) over state', 'modified.state_fips, year'
        ) }} as actual,
    from {{ ref('int_county_estimates__modified') }} as modified
    inner join composites using (county_fips, base_year, year)
    inner join {{ ref('int_history__series') }} as series using (county_fips, year)
    where modified.is_trial and year > base_year and series.population > 0
    window state as (partition by modified.state_fips, year)
    qualify year = max(year) over (partition by modified.state_fips)
),

errors as (
    select
        state_fips,
        county_fips,
        modified / actual - 1 as modified_error,
        (modified - composite) / actual as difference,
    from trials
),

learned as (
    select
        state_fips,
        round(least(greatest(
            sum(modified_error * difference order by county_fips)
            / sum(difference * difference order by county_fips), 0
        ), 1), 3) as weight,
    from errors
    group by state_fips
    having bool_or(difference <> 0)
),

states as (
    select distinct
        composites.state_fips,
        {{ setting('composite_weight', 'varchar') }} as rule,
    from composites
    semi join {{ ref('int_county_estimates__modified') }} as modified
        on composites.state_fips = modified.state_fips
            and composites.base_year = modified.base_year
            and not modified.is_trial
)

select
    state_fips,
    states.rule,
    learned.weight as trial_weight,
    case states.rule
        when 'earned' then round(greatest(least(trial_weight, 0.05), trial_weight - 0.5), 3)
        when 'learned' then coalesce(trial_weight, 0.5)
        else try_cast(states.rule as double)
    end as composite_weight,
from states
left join learned using (state_fips)
