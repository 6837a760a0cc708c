-- The net migration rate of each county's newborn: its infants on July 1 over the survivors of the
-- year's births, less one. It is measured as the rate at any other age is, so it also carries any
-- difference between the records of births and the estimates. The years are the last few with ages,
-- as many as set the level of fertility, so that the first projected infants follow on from them.

with years as (
    select
        ages.state_fips,
        county_fips,
        year,
        sum(ages.population[1]) as infants,
        any_value(recorded.births)
        * weighted_avg(life_table.person_years, ages.population[1] + 1e-6) as survivors,
    from {{ ref('py_single_ages') }} as ages
    inner join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    inner join {{ ref('int_rates__recorded_events') }} as recorded using (county_fips, year)
    inner join {{ ref('int_detail__life_table') }} as life_table
        on ages.state_fips = life_table.state_fips and ages.sex = life_table.sex
            and ages.race = life_table.race and life_table.age = 0
    where year > coverage.last_year - {{ setting('fertility_years') }}
        and recorded.births is not null
    group by all
),

counties as (
    select
        state_fips,
        county_fips,
        sum(infants) - sum(survivors::decimal(18, 6)) as net_migrants,
        sum(survivors::decimal(18, 6)) as survivors,
    from years
    group by all
)

select
    state_fips,
    county_fips,
    net_migrants::double as net_migrants,
    survivors::double as survivors,
    coalesce(sum(net_migrants) over state / nullif(sum(survivors) over state, 0), 0) as state_rate,
from counties
window state as (partition by state_fips)
