{{ config(tags='scenarios') }}

-- Each target is the published total of its county or state, and no target or closure is
-- impossible.

select
    targets.state_fips,
    targets.county_fips,
    targets.year,
from {{ ref('int_projections__assumptions') }} as targets
left join {{ ref('county_population') }} as totals
    on (targets.state_fips, targets.year) = (totals.state_fips, totals.year)
        and coalesce(targets.county_fips = totals.county_fips, true)
where targets.component = 'target' and targets.obstacle is null
group by targets.state_fips, targets.county_fips, targets.year, targets.population
having sum(totals.population) is distinct from targets.population
union all by name
select distinct state_fips from {{ ref('int_projections__targets') }}
where fault is not null
union all by name
select distinct state_fips from {{ ref('int_projections__adjustments') }}
where fault is not null
