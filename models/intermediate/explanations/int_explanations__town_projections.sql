-- From the launch year's estimate to each projected year of a whole town.

{{ config(tags='towns') }}

with launched as (
    select * from {{ ref('int_municipal__wholes') }}
    where series = 'standard' and year = {{ launch_year() }}
),

-- The county's total before any assumption, as a multiple of its launch year's.
baseline as (
    select
        forecast.county_fips,
        forecast.year,
        forecast.population / greatest(totals.population, 1) as growth,
    from {{ ref('int_forecast__totals') }} as forecast
    inner join {{ ref('int_county_estimates__totals') }} as totals
        on forecast.county_fips = totals.county_fips and totals.year = {{ launch_year() }}
),

steps as (
    select
        launched.town_fips,
        year,
        sum(launched.population) as launch,
        sum(launched.share * paths.launch_population * (baseline.growth - 1)) as county_growth,
        sum(launched.share * (paths.at_county_growth - paths.launch_population * baseline.growth))
            as county_assumptions,
        sum(launched.share * (paths.by_rule - paths.at_county_growth)) as trend,
        sum(launched.share * (paths.population - paths.by_rule)) as projection_control,
    from {{ ref('int_municipal_projections__paths') }} as paths
    inner join baseline using (county_fips, year)
    inner join (select * exclude (year) from launched) as launched using (place_fips, county_fips)
    group by all
)

select
    town_fips as area_fips,
    year,
    {{ launch_year() }} as base_year,
    step,
    people::double as people,
from {{ as_steps('steps', 'town_fips, year') }}
