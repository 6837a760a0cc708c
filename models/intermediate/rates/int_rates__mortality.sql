-- Each county's life tables: the state's, adjusted to the deaths recorded by age and by county.

with races as (
    select distinct
        state_fips,
        race,
    from {{ ref('int_rates__fertility_schedule') }}
),

rates as (
    select
        state_fips,
        levels.county_fips,
        sex,
        race,
        age,
        life_table.death_rate * coalesce(factors.factor, 1)
        * (1 + levels.excess * {{ mortality_weight() }}) as death_rate,
    from {{ ref('int_detail__life_table') }} as life_table
    inner join races using (state_fips, race)
    left join (
        select * from {{ ref('int_rates__age_factors') }}
        where event = 'deaths'
    ) as factors using (state_fips, sex, race, age)
    inner join {{ ref('int_rates__mortality_levels') }} as levels using (state_fips)
)

select
    state_fips,
    county_fips,
    sex,
    race,
    list(death_rate order by age) as death_rates,
    list(death_probability order by age) as death_probabilities,
    list(survival order by age) as survival,
    any_value(person_years) filter (age = 0) as infant_survival,
from ({{ life_table('rates', 'county_fips, sex, race') }})
group by all
