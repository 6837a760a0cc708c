-- What the cohort loop gave for each county and year, in whole people.

with cohorts as (
    select * from {{ ref('py_projected_cohorts') }}
    union all by name
    select
        *,
        births as baseline_births,
        deaths as baseline_deaths,
    from {{ ref('py_carried_cohorts') }}
)

select
    state_fips,
    county_fips,
    year,
    sum(list_sum(population))::integer as population,
    {% for events in ['births', 'deaths', 'baseline_births', 'baseline_deaths'] -%}
        -- Rounding the running total keeps a county of half a birth a year from having none.
        (
            round(sum(sum({{ events }}::decimal(18, 6))) over to_date)
            - round(
                sum(sum({{ events }}::decimal(18, 6))) over to_date
                - sum({{ events }}::decimal(18, 6))
            )
        )::integer as {{ events }},
    {% endfor -%}
    {% for people in ['multiplied_migrants', 'floor_people', 'target_migrants', 'replacements'] -%}
        coalesce(sum({{ people }}::decimal(18, 6)), 0)::double as {{ people }},
    {% endfor %}
from cohorts
group by state_fips, county_fips, year
window to_date as (partition by county_fips order by year)
