-- A scenario's run gives only its projected years. Its estimates are the release's own.

with runs as (
    select * from {{ ref('scenario_ages') }}
),

baseline as (
    select
        county_fips,
        year,
        sex,
        age_groups.age_from,
        list_sum(population[age_from + 1:if(age_from = 85, 101, age_from + 5)]) as population,
    from {{ ref('int_projections__ages_by_sex') }}
    cross join (select unnest(range(0, 90, 5)) as age_from) as age_groups
    where exists (select 1 from runs)
),

series as (
    select * from runs
    union all by name
    select * from baseline
    cross join (select distinct scenario from runs) as scenarios
    where year <= {{ launch_year() }}
    union all by name
    select
        *,
        'baseline' as scenario,
    from baseline
)

select
    series.scenario,
    county_fips,
    counties.county_name,
    series.year,
    series.sex,
    series.age_from::integer as age_from,
    nullif(series.age_from + 4, 89)::integer as age_to,
    series.population::integer as population,
from series
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by series.scenario, county_fips, series.year, series.sex, series.age_from
