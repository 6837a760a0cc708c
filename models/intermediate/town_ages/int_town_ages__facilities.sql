-- The residents that stated changes in group quarters have brought or taken since the launch, at
-- the usual ages of their type. Those of nursing homes were never in a peak.

with changes as (
    select
        place_fips,
        county_fips,
        year,
        unnest(by_type) as stated,
    from {{ ref('int_municipal_projections__facilities') }}
),

to_date as (
    select
        changes.place_fips,
        county_fips,
        years.year,
        changes.stated['type'] as type,
        sum(changes.stated['people']) as people,
    from changes
    inner join {{ ref('int_town_ages__counties') }} as years using (county_fips)
    where changes.year <= years.year
    group by all
)

select
    to_date.place_fips,
    to_date.county_fips,
    to_date.year,
    profiles.sex,
    least(profiles.age // 5 * 5, 85) as age_from,
    sum(to_date.people * profiles.share) as change,
    sum(greatest(to_date.people, 0) * profiles.share) as arrived,
    sum(if(type = 'nursing', 0, greatest(-to_date.people, 0)) * profiles.share) as left_peak,
from to_date
inner join {{ ref('group_quarters_ages') }} as profiles using (type)
group by all
