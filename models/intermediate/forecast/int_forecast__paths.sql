-- Every model's path from every origin: to the horizon from the launch year, and to the launch
-- year from the others.

with origins as (
    select * from {{ ref('int_forecast__origins') }}
),

trends as (
    select * from {{ ref('int_forecast__trends') }}
),

steps as (
    select
        state_fips,
        county_fips,
        origin,
        household_population as start,
        unnest(generate_series(
            1, coalesce(nullif({{ launch_year() }} - origin, 0), {{ horizon_year() }} - origin)
        )) as ahead,
    from origins
),

unguarded as (
    select
        steps.*,
        trends.model,
        {{ faded('trends.damping', 'steps.ahead') }} as faded,
        steps.start * exp(trends.rate * steps.ahead + trends.fading_rate * faded)
        + trends.drift * steps.ahead + trends.fading * faded as people,
    from steps
    inner join trends using (county_fips, origin)
),

guarded as (
    select
        *,
        {{ guarded('people', 'start', 'ahead') }} as bounded,
    from unguarded
)

select
    state_fips,
    county_fips,
    origin,
    model,
    (origin + ahead)::integer as year,
    round(round(bounded, 4))::integer as household_population,
    abs(bounded - people) >= 0.5 as is_guarded,
from guarded
