{# The broad groups of the origin marts, from `race` and `hispanic_origin`. #}

{% macro race_group() -%}
    if(race = 'white', 'white', 'non_white')
{%- endmacro %}

{% macro origin_race(race_group='race_group') -%}
    if(hispanic_origin = 'hispanic', 'hispanic', 'non_hispanic_' || {{ race_group }})
{%- endmacro %}

{# The part of a group's yearly change in share that is left after each year. #}
{% macro share_damping() -%}
    0.97::double
{%- endmacro %}

{# The fewest years of race detail from which a time-series model is chosen. #}
{% macro fewest_race_years() -%}
    10
{%- endmacro %}

{# The people of a row of py_group_fits, `ahead` years after its series ends. #}
{% macro fitted_path(fit, ahead) -%}
    {{ fit }}.population * exp({{ fit }}.rate * {{ ahead }}) + {{ fit }}.drift * {{ ahead }} + {{ fit }}.fading * {{ faded(fit ~ '.damping', ahead) }}
{%- endmacro %}

{# The log odds of a share, kept finite at 0 and 1, and where the share is 0 / 0. #}
{% macro log_odds(share) -%}
    -ln(1 / least(greatest(coalesce(nullif({{ share }}, 'nan'::double), 0), 1e-9), 1 - 1e-9) - 1)
{%- endmacro %}

{# Sex by race, controlled to the county totals of a model: what the cohort loop must reach. #}
{% macro group_totals(totals) -%}
    select
        shares.state_fips,
        county_fips,
        year,
        shares.sex,
        shares.race,
        sum(shares.share * totals.population) as population,
    from {{ ref('int_groups__shares') }} as shares
    inner join {{ totals }} as totals using (county_fips, year)
    group by all
{%- endmacro %}
