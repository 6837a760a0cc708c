-- Both sides are multiplied by the population of all the towns, so that nothing is rounded.

select *
from {{ ref('town_fund_shares') }}
window state as (partition by state_fips)
qualify
    abs(dollars * sum(population) over state - fund_dollars * population)
    >= 0.01 * sum(population) over state
