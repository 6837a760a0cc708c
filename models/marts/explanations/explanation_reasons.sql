select * from {{ ref('int_explanations__state_reasons') }}
union all by name
select * from {{ ref('int_explanations__county_reasons') }}
{% if has_towns() -%}
    union all by name
    select * from {{ ref('int_explanations__town_reasons') }}
{%- endif %}
