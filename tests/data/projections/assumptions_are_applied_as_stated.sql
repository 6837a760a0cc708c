-- Each state's counties share all of its stated international migrants. A county's published group
-- quarters have moved by the openings and closures stated so far, unless that would leave fewer
-- than none. Its multipliers are the products of those stated for it and for its state.

with stated as (
    select * from {{ ref('int_projections__assumptions') }}
    where obstacle is null
),

{% set components = ['fertility', 'mortality', 'net_migration'] %}
by_county as (
    select
        forecast.state_fips,
        forecast.county_fips,
        forecast.year,
        forecast.group_quarters,
        {% for component in components -%}
            coalesce(product(multiplier) filter (component = '{{ component }}'), 1)
                as {{ component }},
        {% endfor -%}
        coalesce(sum(people) filter (component = 'international_migration'), 0) as state_migrants,
        coalesce(sum(people) filter (component = 'group_quarters'), 0) as opened,
    from {{ ref('int_forecast__totals') }} as forecast
    left join stated
        on forecast.state_fips = stated.state_fips and forecast.year = stated.year
            and coalesce(forecast.county_fips = stated.county_fips, true)
    group by all
),

expected as (
    select
        *,
        group_quarters + sum(opened) over (partition by county_fips order by year) as quartered,
    from by_county
)

select
    county_fips,
    year,
from expected
left join {{ ref('int_projections__adjustments') }} as applied using (county_fips, year)
left join {{ ref('county_population') }} as totals using (county_fips, year)
qualify (
    coalesce(sum(applied.international_migrants) over (partition by expected.state_fips, year), 0)
    = expected.state_migrants
    {% for component in components -%}
        and abs(coalesce(applied.{{ component }}_multiplier, 1) - expected.{{ component }}) < 1e-9
    {% endfor -%}
    and (
        totals.group_quarters_population = least(expected.quartered, totals.population)
        or min(expected.quartered) over (partition by county_fips order by year) < 0
    )
) is not true
