-- Each state's life tables before they are adjusted to its deaths. The table given for a race is
-- used, else that for all races, else the model schedule. A table that ends early is carried on
-- by the model's curve. The year is `life_table_year` if given, else the latest normal one.

with states as (
    select distinct state_fips from {{ ref('stg_county_totals') }}
    union
    select distinct state_fips from {{ ref('stg_bureau_estimates') }}
),

races as (
    select unnest(['aian', 'asian', 'black', 'other', 'white', 'all']) as race
),

model_terms as (
    select * from {{ ref('model_mortality') }}
),

abnormal_years as (
    select value::integer as year from {{ setting_rows(['abnormal_mortality_years']) }}
),

given as (
    select
        states.state_fips,
        tables.state_fips is not null as is_states_own,
        tables.year,
        tables.sex,
        coalesce(tables.race, 'all') as race,
        tables.age,
        tables.death_probability
        / (1 - (1 - {{ part_lived() }}) * tables.death_probability) as death_rate,
    from {{ ref('stg_life_table') }} as tables
    inner join states on coalesce(tables.state_fips = states.state_fips, true)
    where tables.age < 100 and tables.death_probability < 1
),

chosen as (
    select distinct
        given.state_fips,
        given.sex,
        races.race,
        given.race as given_race,
        given.year,
        given.is_states_own,
    from given
    inner join races on given.race in (races.race, 'all')
    qualify rank() over (
            partition by given.state_fips, given.sex, races.race
            order by
                given.year = {{ setting('life_table_year') }} desc,
                given.year in (select year from abnormal_years) asc,
                given.year desc,
                given.race = races.race desc,
                given.is_states_own desc
        ) = 1
),

modelled as (
    select
        states.state_fips,
        terms.sex,
        races.race,
        ages.age::integer as age,
        terms.infant * (ages.age = 0)::integer + terms.child * exp(-ages.age / 2)
        + terms.hump / (1 + exp((terms.hump_age - ages.age) / 2))
        + terms.senescence
        * exp(terms.slope * (ages.age - 80) + terms.bend * (ages.age - 80) ** 2) as model_rate,
    from states
    cross join races
    inner join model_terms as terms on terms.race = if(races.race = 'other', 'all', races.race)
    cross join range(100) as ages (age)
),

closed_ages as (
    select
        modelled.state_fips,
        modelled.sex,
        modelled.race,
        modelled.age,
        chosen.year as table_year,
        given.death_rate is null as is_modelled,
        modelled.model_rate * coalesce(
            last_value(given.death_rate / modelled.model_rate ignore nulls) over (
                partition by modelled.state_fips, modelled.sex, modelled.race order by modelled.age
            ), 1
        ) as death_rate,
    from modelled
    left join chosen using (state_fips, sex, race)
    left join given
        on (modelled.state_fips, modelled.sex, modelled.age)
            = (given.state_fips, given.sex, given.age)
            and (chosen.given_race, chosen.year, chosen.is_states_own)
            = (given.race, given.year, given.is_states_own)
),

rates as (
    select * from closed_ages
    union all
    -- Centenarians are two years older than 99 on average, and rates rise about 9% a year.
    select * replace (100 as age, greatest(1.2 * death_rate, 0.1) as death_rate)
    from closed_ages
    where age = 99
)

select * from ({{ life_table('rates', 'state_fips, sex, race') }})
