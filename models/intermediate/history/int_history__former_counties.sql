-- Where counties were split or redrawn, the codes that the launch year lacks and the launch
-- counties that cover the same land. As of an earlier year, the "former" codes are the later ones.

with codes as (
    select * from {{ ref('int_history__county_codes') }}
),

pairs as (
    select
        left(old_fips, 2) || ' ' || changes.year as area,
        if(old.county_fips is null, old_fips, new_fips) as former_fips,
        coalesce(old.county_fips, new.county_fips) as county_fips,
        overlap.population,
    from {{ ref('county_changes') }} as changes
    left join {{ ref('county_overlaps') }} as overlap using (old_fips, new_fips)
    left join codes as old on changes.old_fips = old.source_fips
    left join codes as new on changes.new_fips = new.source_fips
    where changes.kind in ('split', 'redrawn')
        and (old.county_fips is null or new.county_fips is null)
)

select
    area,
    former_fips,
    county_fips,
    if(count(*) over county = 1, 1, population / sum(population) over county) as part_of_county,
from pairs
window county as (partition by area, county_fips)
-- Land that passed to a county which has itself gone cannot be followed.
qualify count(county_fips) over (partition by area) = count(*) over (partition by area)
