-- How far each county's recorded deaths lie above its state's life table: the excess e for which
-- the rates m(x) * (1 + e * w(x)) give those deaths, w being `mortality_weight`.

with state_rates as (
    select
        state_fips,
        sex,
        race,
        list(life_table.death_rate * coalesce(factors.factor, 1) order by age) as rates,
        list(
            life_table.death_rate * coalesce(factors.factor, 1) * {{ mortality_weight() }}
            order by age
        ) as weighted_rates,
    from {{ ref('int_detail__life_table') }} as life_table
    left join (
        select * from {{ ref('int_rates__age_factors') }}
        where event = 'deaths'
    ) as factors using (state_fips, sex, race, age)
    group by all
),

abnormal_years as (
    select value::integer as year from {{ setting_rows(['abnormal_mortality_years']) }}
),

at_july as (
    select
        state_fips,
        exposure.county_fips,
        exposure.year,
        sum(list_inner_product(exposure.population::double[], state_rates.rates)) as expected,
        sum(list_inner_product(exposure.population::double[], state_rates.weighted_rates))
            as weighted,
    from {{ ref('int_rates__exposure') }} as exposure
    inner join state_rates using (state_fips, sex, race)
    group by all
),

years as (
    select
        at_july.state_fips,
        county_fips,
        recorded.deaths,
        (at_july.expected + lag(at_july.expected, 1, at_july.expected) over years) / 2 as expected,
        (at_july.weighted + lag(at_july.weighted, 1, at_july.weighted) over years) / 2 as weighted,
        year in (select year from abnormal_years) as is_abnormal,
        recorded.deaths is not null
        and year > {{ launch_year() }} - {{ setting('mortality_years') }} as is_usable,
    from at_july
    left join {{ ref('int_rates__recorded_events') }} as recorded using (county_fips, year)
    window years as (partition by county_fips order by year)
),

-- Abnormal years count only where there are no others.
used as (
    select * from years
    where is_usable
    qualify is_abnormal = bool_and(is_abnormal) over (partition by county_fips)
),

counties as (
    select
        counties.state_fips,
        county_fips,
        count(used.deaths) as years_used,
        coalesce(bool_or(used.is_abnormal), false) as is_from_abnormal_years,
        coalesce(sum(used.deaths - used.expected), 0) as excess_deaths,
        coalesce(sum(used.weighted), 0) as weighted,
    from (
        select distinct
            state_fips,
            county_fips
        from at_july
    ) as counties
    left join used using (county_fips)
    group by all
)

select
    state_fips,
    county_fips,
    years_used,
    {{ setting('mortality_years') }} - (
        select count(distinct year) from abnormal_years
        where {{ launch_year() }} - year between 0 and {{ setting('mortality_years') }} - 1
    ) as years_wanted,
    is_from_abnormal_years,
    coalesce(sum(excess_deaths) over states / nullif(sum(weighted) over states, 0), 0)
        as state_excess,
    -- Twenty deaths at the state's level steady a county that has few of its own.
    greatest((excess_deaths + 20 * state_excess) / (weighted + 20), -0.8) as excess,
from counties
window states as (partition by state_fips)
