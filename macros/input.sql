{#
    An input table. The sample's seed of the same name fills it when nothing has been loaded, so
    the model must also wait for that seed.
#}
{% macro input(table) -%}
    {%- do ref(table) -%}
    {{ source('inputs', table) }}
{%- endmacro %}
