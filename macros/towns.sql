{#
    False in a build with no towns, which leaves out every model and test tagged `towns`. Any other
    model that reads one of those does so under `{% if has_towns() %}`.
#}
{% macro has_towns() -%}
    {%- if not execute or env_var('CENSAL_TOWNS', 'yes') == 'yes' -%} true {%- endif -%}
{%- endmacro %}
