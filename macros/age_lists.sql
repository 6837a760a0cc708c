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
