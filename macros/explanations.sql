{# A row for each step, from a `relation` with the columns `keys` and a column for each step. #}
{% macro as_steps(relation, keys) -%}
    (unpivot {{ relation }} on columns(* exclude ({{ keys }}))::double into name step value people)
{%- endmacro %}

{# Each figure that is explained: a county's total, or a whole town's on the standard boundaries. #}
{% macro explained_figures() -%}
    select
        'county' as area_type,
        county_fips as area_fips,
        county_name as area_name,
        year,
        population,
    from {{ ref('county_population') }}
    {% if has_towns() -%}
        union all
        select 'municipality', place_fips, place_name, year, population,
        from {{ ref('municipality_estimates') }}
        where series = 'standard'
        union all
        select 'municipality', place_fips, place_name, year, population,
        from {{ ref('municipality_projections') }}
    {%- endif %}
{%- endmacro %}

{# A list of phrases as "a, b and c". Null if the list is empty. #}
{% macro in_words(phrases) -%}
    nullif(regexp_replace(array_to_string({{ phrases }}, ', '), ', ([^,]*)$', ' and \1'), '')
{%- endmacro %}
