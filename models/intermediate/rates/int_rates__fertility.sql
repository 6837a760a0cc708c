-- A county's birth rates are the state's times a level, after allowing for women in colleges,
-- prisons and barracks, who are taken to have no births. The level comes from the county's own
-- births over five years. All levels are then scaled together to the state's births over three.

with state_rates as (
    select
        state_fips,
        race,
        age,
        schedule.births_per_woman * coalesce(factors.factor, 1) as births_per_woman,
    from {{ ref('int_rates__fertility_schedule') }} as schedule
    left join (
        select * from {{ ref('int_rates__age_factors') }}
        where event = 'births'
    ) as factors using (state_fips, race, age)
),

-- The state's rates already allow for its own share of held women.
women as (
    select
        state_fips,
        county_fips,
        age,
        coalesce((1 - held / nullif(population, 0)) / nullif(
            1 - sum(held) over state_age / nullif(sum(population) over state_age, 0), 0
        ), 1) as relative_share_not_held,
    from {{ ref('int_rates__held_population') }}
    where year = {{ launch_year() }} and sex = 'female'
    window state_age as (partition by state_fips, age)
),

schedules as (
    select
        state_fips,
        women.county_fips,
        state_rates.race,
        list_resize([0.0::double], 10, 0) || list_resize(list(
            state_rates.births_per_woman * women.relative_share_not_held order by age
        ), 91, 0) as rates,
    from women
    inner join state_rates using (state_fips, age)
    group by all
),

at_july as (
    select
        exposure.state_fips,
        county_fips,
        exposure.year,
        sum(exposure.population[1]) as infants,
        sum(list_inner_product(exposure.population::double[], schedules.rates))
        filter (exposure.sex = 'female') as expected,
    from {{ ref('int_rates__exposure') }} as exposure
    inner join schedules using (county_fips, race)
    group by all
),

years as (
    select
        at_july.state_fips,
        county_fips,
        {{ launch_year() }} - year as years_ago,
        -- Without a record, a year's births are the infants alive at its end, and those who died.
        coalesce(recorded.births, at_july.infants / 0.995) as births,
        recorded.births is not null as is_recorded,
        (at_july.expected + lag(at_july.expected, 1, at_july.expected) over years) / 2 as expected,
    from at_july
    left join {{ ref('int_rates__recorded_events') }} as recorded using (county_fips, year)
    window years as (partition by county_fips order by year)
),

windows as (
    select
        state_fips,
        county_fips,
        sum(births) filter (years_ago < {{ setting('county_fertility_years') }}) as county_births,
        sum(expected) filter (
            years_ago < {{ setting('county_fertility_years') }}
        ) as county_expected,
        sum(births) filter (years_ago < {{ setting('fertility_years') }}) as recent_births,
        sum(expected) filter (years_ago < {{ setting('fertility_years') }}) as recent_expected,
        not bool_and(is_recorded) filter (
            years_ago < {{ setting('fertility_years') }}
        ) as is_from_infants,
    from years
    group by all
),

county_levels as (
    select
        *,
        coalesce(sum(county_births) over states / nullif(sum(county_expected) over states, 0), 1)
            as state_level,
        -- Twenty births at the state's level steady a county that has few of its own.
        (county_births + 20 * state_level) / (county_expected + 20) as own_level,
    from windows
    window states as (partition by state_fips)
),

levels as (
    select
        county_fips,
        is_from_infants,
        own_level * coalesce(
            sum(recent_births) over states
            / nullif(sum(own_level * recent_expected) over states, 0),
            1
        ) as level,
    from county_levels
    window states as (partition by state_fips)
)

select
    schedules.state_fips,
    county_fips,
    schedules.race,
    levels.level,
    levels.is_from_infants,
    list_transform(schedules.rates, lambda rate: rate * levels.level) as births_per_woman,
from schedules
inner join levels using (county_fips)
