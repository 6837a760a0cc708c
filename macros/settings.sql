{#
    The rows of the named settings: one for each item of a list or key of a block. Models read
    settings only through these macros, which is how a rebuild knows what a setting touches.
#}
{% macro setting_rows(names) -%}
    (select s.* from {{ ref('settings') }} as s where split_part(s.name, '.', 1) in ('{{ names | join("', '") }}'))
{%- endmacro %}

{# One setting of the build, as a scalar. Null if it is unset. #}
{% macro setting(name, type='integer') -%}
    (select s.value from {{ ref('settings') }} as s where s.name = '{{ name }}')::{{ type }}
{%- endmacro %}

{% macro launch_year() -%}
    {{ setting('launch_year') }}
{%- endmacro %}

{# The year of the last census by the launch. #}
{% macro last_census() -%}
    ({{ launch_year() }} // 10 * 10)
{%- endmacro %}

{% macro horizon_year() -%}
    {{ setting('horizon_year') }}
{%- endmacro %}

{# True of a figure dated by the launch year whose series rests on no later census. #}
{% macro known_at_launch(year, census_basis='null') -%}
    greatest({{ year }}, {{ census_basis }}) <= {{ launch_year() }}
{%- endmacro %}
