-- The running total is rounded and differenced, so no step moves by a whole person. `rounding` is
-- what the published figure's own rounding leaves, and its test holds it to that.

with figures as (
    {{ explained_figures() }}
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

listed as (
    select
        figures.*,
        exact.base_year,
        steps.step_order,
        steps.step,
        steps.label,
        steps.is_start,
        exact.weight,
        exact.people::decimal(18, 4) as people,
    from exact
    inner join figures using (area_fips, year)
    inner join {{ ref('explanation_steps') }} as steps using (area_type, step)
),

rounded as (
    select
        * exclude (people),
        floor(sum(people) over so_far + 0.5) - floor(sum(people) over so_far - people + 0.5)
            as people,
    from listed
    window so_far as (partition by area_fips, year order by step_order rows unbounded preceding)
),

remainders as (
    select
        area_type,
        area_fips,
        area_name,
        year,
        max(base_year) as base_year,
        'rounding' as step,
        any_value(population) - sum(people) as people,
    from rounded
    group by all
),

together as (
    select * from rounded
    union all by name
    select * from remainders inner join {{ ref('explanation_steps') }} using (area_type, step)
)

select
    area_type,
    area_fips,
    area_name,
    year::integer as year,
    if(year > {{ launch_year() }}, 'projection', 'estimate') as kind,
    base_year::integer as base_year,
    step_order,
    step,
    label as step_name,
    round(weight, 3)::double as weight,
    people::integer as people,
from together
where is_start or people != 0
order by area_fips, year, step_order
