{# The part of a year that those who die at an age have lived of it. Infants die early. #}
{% macro part_lived(age='age') -%}
    if({{ age }} = 0, 0.1, 0.5)
{%- endmacro %}

{% macro death_probability() -%}
    least(death_rate / (1 + (1 - {{ part_lived() }}) * death_rate), 0.99)
{%- endmacro %}

{#
    An unabridged life table from `rates`: one row per `keys` and age 0 to 100, with a death_rate.

    `survival` takes those of an age on July 1 to the next July 1: L(x+1) / L(x), and T(100) / T(99)
    for the two ages that feed the open group. A year's births survive in the ratio L(0) / l(0),
    which is `person_years` at age 0.
#}
{% macro life_table(rates, keys) -%}
    with probabilities as (
        select
            *,
            {{ death_probability() }} as death_probability,
        from {{ rates }}
    ),

    survivors as (
        select
            *,
            exp(sum(ln(1 - death_probability)) over (partition by {{ keys }} order by age))
            / (1 - death_probability) as alive,
        from probabilities
    ),

    years_lived as (
        select
            *,
            alive * if(
                age = 100, 1 / death_rate, 1 - (1 - {{ part_lived() }}) * death_probability
            ) as person_years,
        from survivors
    )

    select
        *,
        case age
            when 100 then person_years / (person_years + lag(person_years) over ages)
            when 99 then lead(person_years) over ages / (person_years + lead(person_years) over ages)
            else lead(person_years) over ages / person_years
        end as survival,
    from years_lived
    window ages as (partition by {{ keys }} order by age)
{%- endmacro %}

{#
    How much of a place's excess mortality falls on an age. Differences between places fade among
    the very old, so all of it falls to age 70 and a quarter of it at 100.
#}
{% macro mortality_weight(age='age') -%}
    least(1, 1 - ({{ age }} - 70) / 40)
{%- endmacro %}

{# The births and deaths that each area's people would have at the projection's rates, by year. #}
{% macro expected_events(area, first_year) -%}
    select
        exposure.{{ area }},
        exposure.year,
        sum(list_inner_product(exposure.population::double[], fertility.births_per_woman))
        filter (sex = 'female') as births,
        sum(list_inner_product(exposure.population::double[], mortality.death_rates)) as deaths,
    from {{ ref('int_rates__exposure') }} as exposure
    inner join {{ ref('int_rates__mortality') }} as mortality using (county_fips, sex, race)
    inner join {{ ref('int_rates__fertility') }} as fertility using (county_fips, race)
    where exposure.year >= {{ first_year }}
    group by all
{%- endmacro %}
