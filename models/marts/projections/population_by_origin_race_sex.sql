with groups as (
    select
        county_fips,
        year,
        sex,
        hispanic_origin,
        {{ race_group() }} as race_group,
        sum(population) as population,
    from {{ ref('int_detail__race_origin') }}
    group by all
    union all by name
    select * exclude (state_fips) from {{ ref('int_hamilton_perry__origin_totals') }}
)

select
    county_fips,
    counties.county_name,
    groups.year::integer as year,
    groups.sex,
    groups.hispanic_origin,
    groups.race_group,
    groups.population::integer as population,
from groups
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by all
