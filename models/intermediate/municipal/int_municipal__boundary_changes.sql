-- Each boundary change, with the people who lived there on its date and the census before it.
-- Those that a base from the Bureau already holds are left out.

with counties as (
    select * from {{ ref('int_municipal__counties') }}
),

censuses as (
    select * from {{ ref('int_municipal__censuses') }}
),

changes as (
    select
        annexations.* exclude (county_fips),
        counties.county_fips,
        counties.year as base_year,
        counties.next_year,
        counties.boundary_date,
        counties.household_population / nullif(counties.housing_units, 0) as county_per_unit,
    from {{ ref('int_municipal__annexations') }} as annexations
    asof join counties
        on annexations.county_fips = counties.county_fips
            and annexations.effective_date > make_date(counties.year, 1, 1)
    anti join {{ ref('int_municipal__bases') }} as bases
        on annexations.place_fips = bases.place_fips
            and annexations.county_fips = bases.county_fips
            and counties.year = bases.year
            and annexations.effective_date <= bases.holds_changes_to
),

-- The less urban county is all that lies outside the core cities: the remainder and the land
-- annexed in the decade before. Land whose people are unknown cannot inform its density.
less_urban_land as (
    select
        county_fips,
        year as base_year,
        household_population,
        land_area_sq_mi,
    from censuses
    where place_fips = {{ remainder_of('county_fips') }}
    union all
    select
        county_fips,
        next_year as base_year,
        population - coalesce(group_quarters, 0) as household_population,
        land_area_sq_mi,
    from changes
    where population is not null and land_area_sq_mi is not null
),

less_urban as (
    select
        county_fips,
        base_year,
        greatest(sum(household_population), 0) / sum(land_area_sq_mi) as density,
    from less_urban_land
    group by all
    having sum(land_area_sq_mi) > 0 and count(land_area_sq_mi) = count(*)
),

clues as (
    select
        changes.*,
        coalesce(
            nullif(parts.household_population, 0) / nullif(parts.housing_units, 0),
            changes.county_per_unit
        ) as persons_per_unit,
        -- People given up beyond all of the part's households must have been in group quarters.
        coalesce(
            changes.group_quarters,
            greatest(
                least(changes.population + parts.household_population, 0), -parts.group_quarters
            )
        ) as residents,
        changes.population - residents as stated,
        changes.housing_units * persons_per_unit as from_housing,
        changes.land_area_sq_mi * less_urban.density as from_area,
    from changes
    left join censuses as parts
        on changes.place_fips = parts.place_fips
            and changes.county_fips = parts.county_fips
            and changes.base_year = parts.year
    left join less_urban
        on changes.county_fips = less_urban.county_fips and changes.base_year = less_urban.base_year
)

select
    clues.place_fips,
    clues.county_fips,
    clues.base_year,
    clues.effective_date,
    clues.effective_date <= clues.boundary_date as is_standard,
    coalesce(clues.stated, clues.from_housing, clues.from_area, 0) as household_population,
    clues.residents as group_quarters,
    coalesce(clues.housing_units, household_population / nullif(clues.persons_per_unit, 0), 0)
        as housing_units,
    clues.land_area_sq_mi,
    case
        when clues.stated is not null then 'stated'
        when clues.from_housing is not null then 'housing_units'
        when clues.from_area is not null then 'land_area'
        else 'unknown'
    end as population_source,
    growth.years_elapsed,
    growth.growth as county_growth,
from clues
inner join {{ ref('int_municipal__county_growth') }} as growth
    on clues.county_fips = growth.county_fips
        and clues.base_year = growth.base_year
        and clues.effective_date = growth.date
