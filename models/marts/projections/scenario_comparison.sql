with years as (
    select
        county_fips,
        counties.county_name,
        year,
        forecast.population as baseline_population,
        totals.population as adjusted_population,
        forecast.group_quarters as baseline_group_quarters,
        totals.group_quarters as adjusted_group_quarters,
        cohorts.baseline_births,
        components.births as adjusted_births,
        cohorts.baseline_deaths,
        components.deaths as adjusted_deaths,
        forecast.population - lag(forecast.population, 1, launch.population) over (
            partition by county_fips order by year
        ) - cohorts.baseline_births + cohorts.baseline_deaths as baseline_net_migration,
        components.net_migration as adjusted_net_migration,
    from {{ ref('int_forecast__totals') }} as forecast
    inner join {{ ref('int_projections__adjustments') }} using (county_fips, year)
    inner join {{ ref('int_projections__totals') }} as totals using (county_fips, year)
    left join {{ ref('int_projections__loop_totals') }} as cohorts using (county_fips, year)
    left join {{ ref('components_of_change') }} as components using (county_fips, year)
    inner join {{ ref('int_history__counties') }} as counties using (county_fips)
    inner join (
        select * exclude (year) from {{ ref('int_county_estimates__totals') }}
        where year = {{ launch_year() }}
    ) as launch using (county_fips)
)

{% for component in ['births', 'deaths', 'group_quarters', 'net_migration', 'population'] %}
    select
        county_fips,
        county_name,
        year::integer as year,
        '{{ component }}' as component,
        baseline_{{ component }}::integer as baseline,
        adjusted_{{ component }}::integer as adjusted,
        adjusted - baseline as difference,
    from years
    where baseline is not null
    {% if not loop.last %}union all{% endif %}
{% endfor %}
order by all
