-- Sex by origin and race group after the last year of detail: each race's forecast Hispanic share
-- of the people that the cohort loop gave it.

with hispanic_shares as (
    select
        county_fips,
        year,
        sex,
        race,
        coalesce(sum(share) filter (hispanic_origin = 'hispanic') / nullif(sum(share), 0), 0)
            as share,
    from {{ ref('int_groups__shares') }}
    where race != 'all'
    group by all
),

race_groups as (
    select
        ages.state_fips,
        county_fips,
        year,
        sex,
        {{ race_group() }} as race_group,
        sum(list_sum(ages.population))::integer as people,
        round(sum((list_sum(ages.population) * hispanic_shares.share)::decimal(18, 6)))::integer
            as hispanic,
    from {{ ref('int_projections__single_ages') }} as ages
    inner join hispanic_shares using (county_fips, year, sex, race)
    group by all
)

select
    * exclude (people, hispanic),
    unnest(['hispanic', 'non_hispanic']) as hispanic_origin,
    unnest([hispanic, people - hispanic]) as population,
from race_groups
