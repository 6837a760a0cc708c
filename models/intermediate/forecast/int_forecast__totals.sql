-- Each county's baseline: its path under the rule, unless the user fixed its model.

with chosen as (
    select * from {{ ref('int_forecast__choices') }}
    where is_chosen
),

components as (
    select * from {{ ref('int_forecast__components') }}
),

controlled as (
    select * exclude (is_guarded) from components
    anti join {{ ref('fixed_forecast_models') }} using (county_fips)
)

select
    * exclude (combined_population),
    population as trend_population,
    coalesce((
        select components.population from components
        where components.county_fips = candidates.county_fips and components.year = candidates.year
    ), combined_population) as rule_population,
from {{ ref('int_forecast__candidates') }} as candidates
semi join chosen using (county_fips, model)
anti join controlled using (county_fips)
union all by name
select
    *,
    'components' as model,
    population as rule_population,
from controlled
