{# The place code of a county's unincorporated remainder. #}
{% macro remainder_of(county_fips) -%}
    (left({{ county_fips }}, 2) || '99990')
{%- endmacro %}

{# Whether the Bureau's estimates of towns are a method, and the others earn their weights. #}
{% macro uses_bureau_towns() -%}
    ({{ setting('municipal_weights', 'varchar') }} = 'earned')
{%- endmacro %}

{# Years from one date to another, by months, so that April 1 to July 1 is exactly a quarter. #}
{% macro years_between(first, last) -%}
    (datediff('month', {{ first }}, {{ last }}) / 12 + (day({{ last }}) - day({{ first }})) / 365)
{%- endmacro %}

{#
    Method II's rate for an annexed edge: a mix of the city's and the less urban county's, by where
    its density lies between theirs on a log scale. Half of each where the densities cannot say.
#}
{% macro edge_rate(density, city_density, city_rate, less_urban_density, less_urban_rate) -%}
    {{ less_urban_rate }} + ({{ city_rate }} - {{ less_urban_rate }}) * case
        when {{ density }} > 0 and {{ less_urban_density }} > 0
            and {{ city_density }} > {{ less_urban_density }}
            then least(greatest(
                ln({{ density }} / {{ less_urban_density }})
                / ln({{ city_density }} / {{ less_urban_density }}), 0
            ), 1)
        else 0.5
    end
{%- endmacro %}

{# The year's own figure, else the mean of the others in `by`, if half or more are given. #}
{% macro filled_by_mean(value, by) -%}
    case
        when 2 * count({{ value }}) over (partition by {{ by }}) >= count(*) over (partition by {{ by }})
            then coalesce({{ value }}, avg({{ value }}) over (partition by {{ by }}))
    end
{%- endmacro %}

{#
    Method II's rate for a typical core. It lags its county, the more so the faster the county grows,
    but only as far as there is county outside it: a core that is its whole county has its rate.
#}
{% macro typical_core_rate(county_rate, share_of_county) -%}
    ({{ county_rate }} + (1 - {{ share_of_county }}) * (constants.core_drift + constants.core_lag * {{ county_rate }}))
{%- endmacro %}
