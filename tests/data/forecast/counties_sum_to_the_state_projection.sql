-- Under the components rule. A county whose model the user fixed counts at the rule's figure.

with counties as (
    select
        totals.state_fips,
        totals.year,
        sum(
            if(fixed.county_fips is null, totals.population, totals.rule_population)
            - totals.group_quarters
        ) as household_population,
    from {{ ref('int_forecast__totals') }} as totals
    left join {{ ref('fixed_forecast_models') }} as fixed using (county_fips)
    where {{ by_components() }}
    group by all
)

select
    state_fips,
    year,
    counties.household_population as in_counties,
    states.household_population as in_state,
from counties
full join {{ ref('int_states__totals') }} as states using (state_fips, year)
where in_state is null or in_counties is distinct from greatest(in_state, 0)
