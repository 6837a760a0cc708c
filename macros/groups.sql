{# The broad groups of the origin marts, from `race` and `hispanic_origin`. #}

{% macro race_group() -%}
    if(race = 'white', 'white', 'non_white')
{%- endmacro %}

{% macro origin_race(race_group='race_group') -%}
    if(hispanic_origin = 'hispanic', 'hispanic', 'non_hispanic_' || {{ race_group }})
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
