-- Each state's fertility by race and single age, before it is adjusted to recorded births.
-- The model curve takes the level of each age group in the rates given. Where those have no race,
-- races differ as their child-woman ratios do.

with coverage as (
    select * from {{ ref('int_detail__coverage') }}
),

curve as (
    select
        ages.age::integer as age,
        {{ model_birth_rate('ages.age') }} as model_rate,
    from {{ ref('model_fertility') }} as terms
    cross join range(10, 50) as ages (age)
),

given as (
    select
        coverage.state_fips,
        rates.year,
        coalesce(rates.race, 'all') as race,
        rates.age_from,
        rates.age_to,
        rates.births_per_woman,
    from {{ ref('stg_fertility_rates') }} as rates
    inner join coverage on coalesce(rates.state_fips = coverage.state_fips, true)
    qualify
        rank() over (
            partition by coverage.state_fips, rates.race order by rates.state_fips is null
        ) = 1
),

recent as (
    select * from given
    qualify year > max(year) over (partition by state_fips, race) - {{ setting('fertility_years') }}
),

by_year as (
    select
        recent.state_fips,
        recent.race,
        curve.age,
        recent.births_per_woman * curve.model_rate / avg(curve.model_rate) over (
            partition by recent.state_fips, recent.race, recent.year, recent.age_from
        ) as births_per_woman,
    from recent
    inner join curve on curve.age between recent.age_from and recent.age_to
),

averaged as (
    select
        state_fips,
        race,
        age,
        avg(births_per_woman) as births_per_woman,
    from by_year
    group by all
),

children_and_women as (
    select
        ages.state_fips,
        ages.race,
        sum(list_sum(ages.population[1:5])) as children,
        sum(if(ages.sex = 'female', list_sum(ages.population[16:45]), 0)) as women,
    from {{ ref('py_single_ages') }} as ages
    inner join coverage on ages.state_fips = coverage.state_fips and ages.year = coverage.last_year
    group by all
),

races as (
    select
        state_fips,
        race,
        sum(women) over states * children / nullif(sum(children) over states, 0) as women_implied,
        -- Children of two or more races mostly have mothers of one, so their ratio says nothing
        -- of fertility. A race with few women stays near the state's ratio.
        if(race = 'other', 1, coalesce((women_implied + 500) / (women + 500), 1)) as relative_level,
    from children_and_women
    window states as (partition by state_fips)
)

select
    races.state_fips,
    races.race,
    curve.age,
    coalesce(
        own.births_per_woman,
        races.relative_level * coalesce(all_races.births_per_woman, curve.model_rate)
    ) as births_per_woman,
    coalesce(own.births_per_woman, all_races.births_per_woman) is null as is_modelled,
    own.births_per_woman is null and races.race != 'all' as is_race_inferred,
from races
cross join curve
left join averaged as own using (state_fips, race, age)
left join averaged as all_races
    on races.state_fips = all_races.state_fips
        and curve.age = all_races.age
        and all_races.race = 'all'
