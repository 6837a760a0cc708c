-- A state's components make its change, and its two kinds of migration make the net. A state with
-- no ages has no county components to sum, so its projected births and deaths are its own.

with changes as (
    select
        state_fips,
        year,
        population - lag(population) over (partition by state_fips order by year) as change,
    from {{ ref('state_population') }}
),

without_ages as (
    select * from {{ ref('int_states__totals') }}
    anti join {{ ref('int_detail__coverage') }} using (state_fips)
)

select
    state_fips,
    year,
from {{ ref('state_components_of_change') }} as components
full join without_ages using (state_fips, year)
left join changes using (state_fips, year)
where changes.change
    is distinct from components.births - components.deaths + components.net_migration
    or components.international_migration + components.domestic_migration
    != components.net_migration
    or abs(components.births - without_ages.births) > 0.5
    or abs(components.deaths - without_ages.deaths) > 0.5
