{% macro by_components() -%}
    ({{ setting('forecast_rule', 'varchar') }} = 'components')
{%- endmacro %}

{# Left unset, these two settings follow the forecast rule. #}
{% macro follows_outlook() -%}
    coalesce({{ setting('outlook', 'varchar') }} = 'national', {{ by_components() }})
{%- endmacro %}

{% macro joins_at_launch() -%}
    coalesce({{ setting('launch_rates', 'varchar') }} = 'joined', {{ by_components() }})
{%- endmacro %}

{% macro is_abnormal(year='year') -%}
    {{ year }} in (select value::integer from {{ setting_rows(['abnormal_mortality_years']) }})
{%- endmacro %}

{# The model curve of births per woman at `age`, from a row of model_fertility named `terms`. #}
{% macro model_birth_rate(age) -%}
    terms.peak_rate * exp(-power(abs({{ age }} + 0.5 - terms.peak_age) / if({{ age }} + 0.5 < terms.peak_age, terms.spread_before, terms.spread_after), 2.5))
{%- endmacro %}
