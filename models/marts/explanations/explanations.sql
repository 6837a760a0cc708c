-- The running total is rounded and differenced, so no step moves by a whole person. `rounding` is
-- what the published figure's own rounding leaves, and its test holds it to that.

with figures as (
    {{ explained_figures() }}
),

steps as (
    select * from {{ ref('explanation_steps') }}
),

exact as (
    select * from {{ ref('int_explanations__county_estimates') }}
    union all by name
    select * from {{ ref('int_explanations__county_projections') }}
    {% if has_towns() -%}
        union all by name
        select * from {{ ref('int_explanations__town_estimates') }}
        union all by name
        select * from {{ ref('int_explanations__town_projections') }}
    {%- endif %}
),

-- Numbers alone are several times quicker to sort than codes and names.
ordered as (
    select
        exact.area_fips::integer + if(steps.area_type = 'county', 0, 10000000) as area,
        exact.year,
        exact.base_year,
        steps.step_order,
        steps.is_start,
        exact.weight,
        round(exact.people * 1e4)::bigint as amount,
    from exact
    inner join steps
        on exact.step = steps.step
            and if(len(exact.area_fips) = 5, 'county', 'municipality') = steps.area_type
    where steps.is_start or amount != 0
),

running as (
    select
        *,
        sum(amount) over (
            partition by area, year order by step_order rows unbounded preceding
        )::bigint as reached,
    from ordered
),

rounded as (
    select
        * exclude (amount, reached),
        floor(reached / 1e4 + 0.5) - floor((reached - amount) / 1e4 + 0.5) as people,
    from running
),

areas as (
    select
        *,
        area_fips::integer + if(area_type = 'county', 0, 10000000) as area,
    from figures
),

remainders as (
    select
        area,
        year,
        max(rounded.base_year) as base_year,
        any_value(steps.step_order) as step_order,
        any_value(areas.population) - sum(rounded.people) as people,
    from rounded
    inner join areas using (area, year)
    inner join steps on areas.area_type = steps.area_type and steps.step = 'rounding'
    group by area, year
),

together as (
    select * from rounded
    union all by name
    select * from remainders
)

select
    area_type,
    areas.area_fips,
    areas.area_name,
    year::integer as year,
    if(year > {{ launch_year() }}, 'projection', 'estimate') as kind,
    together.base_year::integer as base_year,
    step_order,
    steps.step,
    steps.label as step_name,
    round(together.weight, 3)::double as weight,
    together.people::integer as people,
from together
inner join areas using (area, year)
inner join steps using (area_type, step_order)
where together.is_start or together.people != 0
order by areas.area_fips, year, step_order
