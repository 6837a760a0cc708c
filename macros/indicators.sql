{#
The indicators of each area and year, from its totals, its people of each sex as a list by age, and
its vital rates. `code` and `name` are the columns that identify the area.
#}
{% macro indicators(code, name, totals, ages_by_sex, vital_rates) -%}
with ages as (
    select
        {{ code }},
        year,
        list_transform(list_zip(women.population, men.population), lambda pair: pair[1] + pair[2])
            as people,
    from {{ ages_by_sex }} as women
    inner join {{ ages_by_sex }} as men using ({{ code }}, year)
    where women.sex = 'female' and men.sex = 'male'
),

-- Lists count from 1, so age a is at position a + 1.
measures as (
    select
        {{ code }},
        year,
        list_sum(people[1:18])::bigint as population_0_to_17,
        list_sum(people[19:65])::bigint as population_18_to_64,
        list_sum(people[66:101])::bigint as population_65_plus,
        list_sum(people[6:18])::bigint as school_age_population,
        case when list_sum(people) > 0 then {{ median_of_ages('people') }} end as median_age,
    from ages
)

select
    totals.{{ code }},
    totals.{{ name }},
    totals.year,
    totals.kind,
    totals.population,
    totals.population - year_before.population as population_change,
    round(totals.population / nullif(year_before.population, 0) - 1, 6) as growth_rate,
    round(measures.median_age::decimal(12, 8), 2)::double as median_age,
    measures.population_0_to_17,
    measures.population_18_to_64,
    measures.population_65_plus,
    measures.school_age_population,
    round(100 * measures.population_0_to_17 / nullif(measures.population_18_to_64, 0), 2)
        as child_dependency_ratio,
    round(100 * measures.population_65_plus / nullif(measures.population_18_to_64, 0), 2)
        as old_age_dependency_ratio,
    round(
        100 * (measures.population_0_to_17 + measures.population_65_plus)
        / nullif(measures.population_18_to_64, 0),
        2
    ) as total_dependency_ratio,
    rates.total_fertility_rate,
    rates.life_expectancy_female,
    rates.life_expectancy_male,
from {{ totals }} as totals
left join measures using ({{ code }}, year)
left join {{ vital_rates }} as rates using ({{ code }}, year)
left join {{ totals }} as year_before
    on totals.{{ code }} = year_before.{{ code }} and totals.year = year_before.year + 1
order by totals.{{ code }}, totals.year
{%- endmacro %}

{#
The median of a list of people by single age: a + (N / 2 - people under a) / people aged a. It walks
up the ages with a pair: the people still to pass, and the years passed.
#}
{% macro median_of_ages(people) -%}
list_reduce(
    list_transform({{ people }}, lambda n: list_value(n::double)),
    lambda walk, at_age: list_value(
        walk[1] - at_age[1], walk[2] + if(walk[1] > 0, least(walk[1] / at_age[1], 1), 0)
    ),
    list_value(list_sum({{ people }}) / 2, 0)
)[2]
{%- endmacro %}
