with runs as (
    select * from {{ ref('scenario_runs') }}
),

baseline as (
    select * from {{ ref('county_population') }}
),

series as (
    select * from runs
    union all by name
    select
        'baseline' as scenario,
        county_fips,
        year,
        population,
    from baseline
    where exists (select 1 from runs)
)

select
    series.scenario,
    baseline.state_fips,
    county_fips,
    baseline.county_name,
    year,
    baseline.kind,
    series.population,
from series
left join baseline using (county_fips, year)
