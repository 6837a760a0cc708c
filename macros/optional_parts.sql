{#
    The optional parts are the tags in src/censal/running/optional_parts.py. `censal build` leaves
    out the models and tests of each part whose input is missing, and names those parts in
    CENSAL_WITHOUT. Any other model that reads one of them does so under `{% if has('its tag') %}`.
    Given a list of tags, this is true if none of them is left out.
#}
{% macro has(tags) -%}
    {%- set left_out = env_var('CENSAL_WITHOUT', '').split() if execute else [] -%}
    {%- if not ([tags] if tags is string else tags) | select('in', left_out) | list -%} true {%- endif -%}
{%- endmacro %}

{% macro has_towns() -%}
    {{ has('towns') }}
{%- endmacro %}

{# The same for a folder of models/intermediate. #}
{% macro has_area(area) -%}
    {{ has('towns' if area.startswith('municipal') else area) }}
{%- endmacro %}
