-- Every scenario has each county and year once. It differs from the release only where projected.

with series as (
    select * from {{ ref('scenario_population') }}
),

scenarios as (
    select scenario from {{ ref('scenario_runs') }}
    union distinct
    select 'baseline' as scenario from {{ ref('scenario_runs') }}
),

expected as (
    select
        scenarios.scenario,
        totals.county_fips,
        totals.year,
        if(scenarios.scenario = 'baseline' or totals.kind = 'estimate', totals.population, null)
            as fixed_population,
    from {{ ref('county_population') }} as totals
    cross join scenarios
)

select
    scenario,
    county_fips,
    year,
from expected
full join series using (scenario, county_fips, year)
group by all
having
    count(*) != 1
    or count(expected.year) != 1
    or bool_and(
        series.population >= 0
        and series.population = coalesce(expected.fixed_population, series.population)
    ) is not true
