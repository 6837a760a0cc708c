-- Each method's household population: the land inside the census boundaries, plus the areas
-- annexed since, which the remainder loses. Method IV comes with its own.

with inside_census_boundaries as (
    -- Method I: a part changes at its county's rate.
    select
        parts.place_fips,
        parts.county_fips,
        parts.base_year,
        dates.date,
        'constant_share' as method,
        parts.household_population * dates.growth as household_estimate,
    from {{ ref('int_municipal__parts') }} as parts
    inner join {{ ref('int_municipal__county_growth') }} as dates using (county_fips, base_year)
    where dates.is_estimate_date
    union all
    select
        place_fips,
        county_fips,
        base_year,
        date,
        'partitioned_change' as method,
        household_estimate,
    from {{ ref('int_municipal__partitioned_change') }}
    union all
    select
        place_fips,
        county_fips,
        base_year,
        date,
        'housing_unit_share' as method,
        household_estimate,
    from {{ ref('int_municipal__housing_share') }}
),

transfers as (
    select
        if(sides.direction = 1, edges.place_fips, {{ remainder_of('edges.county_fips') }})
            as place_fips,
        edges.county_fips,
        edges.base_year,
        edges.date,
        sum(sides.direction * edges.at_county_rate) as at_county_rate,
        sum(sides.direction * edges.at_edge_rate) as at_edge_rate,
    from {{ ref('int_municipal__outer_edges') }} as edges
    cross join (values (1), (-1)) as sides (direction)
    group by all
),

summed as (
    select
        inside.*,
        coalesce(
            if(inside.method = 'constant_share', transfers.at_county_rate, transfers.at_edge_rate),
            0
        ) as annexed,
    from inside_census_boundaries as inside
    left join transfers using (place_fips, county_fips, base_year, date)
)

select
    place_fips,
    county_fips,
    base_year,
    date,
    method,
    greatest(household_estimate + annexed, 0) as household_population,
    household_estimate + annexed < -0.5 as is_overdrawn,
from summed
union all
select
    place_fips,
    county_fips,
    base_year,
    date,
    'census_bureau' as method,
    household_population,
    false as is_overdrawn,
from {{ ref('int_municipal__bureau_method') }}
