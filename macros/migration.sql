{#
    The years of detail from which each state's migration rates come: the `migration_years` up to
    the last year of detail, or up to the last census if `migration_period` asks for that. The census
    period needs five years of detail before that census, and `lacks_census_period` says if it has not.
#}
{% macro migration_periods() -%}
    (
        select
            state_fips,
            first_race_year,
            last_race_year,
            census,
            coalesce(first_age_year > census - 5, false) as lacks_census_period,
            if(lacks_census_period, last_year, least(last_year, census)) as to_year,
            greatest(to_year - {{ setting('migration_years') }}, first_age_year) as from_year,
        from {{ ref('int_detail__coverage') }}
        cross join (
            select if({{ setting('migration_period', 'varchar') }} = 'between_censuses', {{ last_census() }}, null) as census
        ) as asked
    )
{%- endmacro %}
