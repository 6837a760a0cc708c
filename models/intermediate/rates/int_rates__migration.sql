-- Net migrants a year per survivor, by age reached. A county's rate is averaged with its state's,
-- and a race's with its county's. The two priors below are their weights, in person-years.
-- `usual_ages` is the county's part of the state's people at each age over the same years. The
-- cohort loop pulls ages toward it, unless it is zero, as under `migration_by_age: past_rates`.

{% set state_prior = 300 %}
{% set county_prior = 1500 %}

with flows as (
    select * from {{ ref('int_rates__cohort_flows') }}
),

grid as (
    select
        ages.state_fips,
        ages.county_fips,
        ages.sex,
        ages.race,
        reached.age::integer as age,
    from {{ ref('py_single_ages') }} as ages
    inner join {{ ref('int_detail__coverage') }} as coverage
        on ages.state_fips = coverage.state_fips and ages.year = coverage.last_year
    cross join range(1, 86) as reached (age)
),

-- Moves at the ages of leaving school and college are sharp. Others are pooled over five ages.
all_races as (
    select
        state_fips,
        county_fips,
        sex,
        age,
        case
            when age < 18 then 'child' when age between 26 and 84 then 'adult' else age::varchar
        end as stretch,
        sum(survivors) as survivors,
        sum(net_migrants) as net_migrants,
    from flows
    group by all
),

smoothed as (
    select
        state_fips,
        county_fips,
        sex,
        age,
        sum(survivors) over nearby as survivors,
        sum(net_migrants) over nearby as net_migrants,
    from all_races
    window nearby as (
        partition by county_fips, sex, stretch
        order by age range between 2 preceding and 2 following
    )
),

county_rates as (
    select
        county_fips,
        sex,
        age,
        coalesce(sum(net_migrants) over state / nullif(sum(survivors) over state, 0), 0)
            as state_rate,
        (net_migrants + {{ state_prior }} * state_rate) / (survivors + {{ state_prior }}) as rate,
        if(age < 85, survivors / nullif(sum(survivors) over state, 0), 0) as part_of_state,
    from smoothed
    window state as (partition by state_fips, sex, age)
),

-- A race's migrants beyond those at its county's rate in the same years, for both sexes.
race_surplus as (
    select
        county_fips,
        race,
        age,
        sum(survivors) as survivors,
        sum(net_migrants) - sum(survivors) * coalesce(
            sum(sum(net_migrants)) over county / nullif(sum(sum(survivors)) over county, 0), 0
        ) as surplus,
    from flows
    where race != 'all'
    group by county_fips, race, age
    window county as (partition by county_fips, age)
),

race_differences as (
    select
        county_fips,
        race,
        age,
        sum(surplus) over nearby / (sum(survivors) over nearby + {{ county_prior }}) as difference,
    from race_surplus
    window nearby as (
        partition by county_fips, race order by age range between 3 preceding and 3 following
    )
),

rates as (
    select
        grid.*,
        -- Few of the very old cross a state line. What looks like their migration, for a state or
        -- a race, is mostly error in the estimates or the life table, so it fades out by age 85.
        least(1, (85 - age) / 15) as trust,
        greatest(-0.6, least(2, coalesce(
            county_rates.rate - (1 - trust) * county_rates.state_rate
            + trust * coalesce(race_differences.difference, 0), 0
        ))) as net_rate,
        if(
            {{ setting('migration_by_age', 'varchar') }} = 'steadied',
            coalesce(county_rates.part_of_state, 0), 0
        ) as part_of_state,
    from grid
    left join county_rates using (county_fips, sex, age)
    left join race_differences using (county_fips, race, age)
),

infants as (
    select
        county_fips,
        greatest(-0.6, least(2, (net_migrants + {{ state_prior }} * state_rate) / (
            survivors + {{ state_prior }}
        ))) as rate,
    from {{ ref('int_rates__infant_migration') }}
),

by_age as (
    select
        state_fips,
        county_fips,
        sex,
        race,
        list(net_rate order by age) as ages_1_to_85,
        list(part_of_state order by age) as parts_of_state,
    from rates
    group by all
)

select
    state_fips,
    county_fips,
    sex,
    race,
    -- With no births to compare them with, infants move at half the rate of one-year-olds.
    list_resize(
        list_prepend(coalesce(infants.rate, ages_1_to_85[1] / 2), ages_1_to_85),
        101, ages_1_to_85[85]
    ) as net_rates,
    list_resize(list_prepend(0, parts_of_state), 101, 0) as usual_ages,
from by_age
left join infants using (county_fips)
