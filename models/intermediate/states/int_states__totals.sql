-- Each state's baseline in whole people. Group quarters stay as at the launch. Domestic migration
-- is the assumed one but for rounding, unless the state has too few people to supply it.

with years as (
    select
        state_fips,
        year,
        round(sum(list_sum(population)))::bigint as population,
        round(sum(births))::integer as births,
        round(sum(deaths))::integer as deaths,
    from {{ ref('py_state_cohorts') }}
    group by all
),

launch as (
    select
        state_fips,
        any_value(group_quarters) as group_quarters,
        round(sum(list_sum(population)))::bigint as population,
    from {{ ref('int_states__base') }}
    group by all
)

select
    state_fips,
    year,
    years.population,
    years.population - launch.group_quarters as household_population,
    years.births,
    years.deaths,
    assumptions.international_migration,
    (
        years.population
        - lag(years.population, 1, launch.population) over (partition by state_fips order by year)
        - years.births + years.deaths - assumptions.international_migration
    )::integer as domestic_migration,
from years
inner join launch using (state_fips)
inner join {{ ref('int_states__assumptions') }} as assumptions using (state_fips, year)
