-- Under the components rule, the counties' baseline has the state step's crude rates. Each county
-- is rounded to whole people, so the sums may differ by one for each.

with counties as (
    select
        cohorts.state_fips,
        year,
        count(*) as counties,
        sum(forecast.population) as population,
        sum(cohorts.baseline_births) as births,
        sum(cohorts.baseline_deaths) as deaths,
    from {{ ref('int_projections__loop_totals') }} as cohorts
    inner join {{ ref('int_forecast__totals') }} as forecast using (county_fips, year)
    group by all
)

select
    state_fips,
    year,
from {{ ref('int_states__totals') }} as states
semi join {{ ref('int_detail__coverage') }} using (state_fips)
left join counties using (state_fips, year)
where (
    {% for events in ['births', 'deaths'] -%}
        abs(counties.{{ events }} - states.{{ events }} * counties.population / greatest(
            states.population, 1
        ))
        <= counties.counties + 1 {{ 'and' if not loop.last else '' }}
    {% endfor %}
) is not true
