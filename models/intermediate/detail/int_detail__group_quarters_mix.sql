-- Each type's share of a county's group quarters: the latest count by type, moved by what has
-- happened to its facilities since. With no count, facilities of known type come first and the
-- rest of the county's group quarters are inferred.

with counted as (
    select
        types.county_fips,
        types.year,
        types.type,
        sum(types.population) as population,
    from {{ ref('int_history__group_quarters_types') }} as types
    where types.population > 0
    group by types.county_fips, types.year, types.type
    qualify types.year = max(types.year) over (partition by types.county_fips)
),

count_years as (
    select distinct
        county_fips,
        year,
    from counted
),

facilities as (
    select
        reports.county_fips,
        arg_max(reports.type, reports.year) as type,
        arg_max(reports.population, reports.year) as latest,
        arg_max(reports.population, reports.year) filter (reports.year <= count_years.year)
            as when_counted,
        arg_min(coalesce(reports.bureau_population, reports.population), reports.year) as earliest,
        count(count_years.year) > 0 as has_count,
    from {{ ref('int_history__group_quarters_facilities') }} as reports
    left join count_years on reports.county_fips = count_years.county_fips
    group by reports.county_fips, reports.facility
),

parts as (
    select * from counted
    union all by name
    select
        county_fips,
        type,
        -- A facility first reported after the count is taken to have been in it at that size.
        latest - if(has_count, coalesce(when_counted, earliest), 0) as population,
    from facilities
),

known as (
    select
        county_fips,
        type,
        greatest(sum(population), 0) as population,
    from parts
    group by all
),

totals as (
    select
        county_fips,
        group_quarters,
    from {{ ref('int_county_estimates__totals') }}
    where year = {{ launch_year() }}
),

joined as (
    select
        inferred.*,
        coalesce(known.population, 0) as known_population,
        sum(known_population) over by_county as known_total,
        case
            when known_total = 0 then 1
            when count_years.year is not null then 0
            else greatest(totals.group_quarters - known_total, 0)
        end as unknown_total,
        inferred.population::double / sum(inferred.population) over by_county as inferred_share,
    from {{ ref('int_detail__group_quarters_inferred') }} as inferred
    inner join totals using (county_fips)
    left join known using (county_fips, type)
    left join count_years using (county_fips)
    window by_county as (partition by inferred.county_fips)
)

select
    state_fips,
    county_fips,
    type,
    (known_population + unknown_total * inferred_share) / (known_total + unknown_total) as share,
    unknown_total > 0 as is_inferred,
from joined
