{#
    Large tables keep single ages in a list: `population[1]` is age 0 and `population[101]` is 100
    and over. That makes them a hundredth as long.
#}

{# In a select list: a row per age, with the columns `age` and `name`. #}
{% macro each_age(list, name='population') -%}
    unnest(range(101)::integer[]) as age, unnest({{ list }}) as {{ name }}
{%- endmacro %}

{# An aggregate over rows that differ only in `race`, five at most: their lists summed by age. #}
{% macro sum_of_races(list) -%}
    {%- set races = range(1, 6) -%}
    list_transform(
        list_zip({% for race in races %}list({{ list }})[{{ race }}]{{ ', ' if not loop.last else '' }}{% endfor %}),
        lambda cell: {% for race in races %}coalesce(cell[{{ race }}], 0){{ ' + ' if not loop.last else '' }}{% endfor %}
    )
{%- endmacro %}

{# The people of the five-year group that starts at `age_from`, in a list. 85 is the open group. #}
{% macro five_year_group(list, age_from) -%}
    list_sum({{ list }}[{{ age_from }} + 1 : if({{ age_from }} = 85, 101, {{ age_from }} + 5)])::integer
{%- endmacro %}

{#
    Towns keep both sexes' five-year groups in one list of 36, the 18 of females first. In a select
    list, this gives a row per group, with the columns `sex`, `age_from` and `name`.
#}
{% macro each_sex_and_group(list, name='population') -%}
    unnest(repeat(['female'], 18) || repeat(['male'], 18)) as sex,
    unnest(repeat(range(0, 90, 5), 2)::integer[]) as age_from,
    unnest({{ list }}) as {{ name }}
{%- endmacro %}
