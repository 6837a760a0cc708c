{# True if a row of accepted_flags covers a review flag. #}
{% macro accepts(accepted, flag) -%}
    {{ accepted }}.area_fips = coalesce({{ flag }}.place_fips, {{ flag }}.county_fips, {{ flag }}.state_fips)
    and {{ accepted }}.flag = {{ flag }}.flag
    and ({{ accepted }}.year is null or {{ accepted }}.year = {{ flag }}.year)
{%- endmacro %}
