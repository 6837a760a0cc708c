-- The parts to be estimated from each base census, with what that census found in them. A part
-- that began later starts empty, and a town that has dissolved is in the remainder from the start.

with bases as (
    select * from {{ ref('int_municipal__counties') }}
    where is_base
),

mentions as (
    select
        place_fips,
        county_fips,
        year as base_year,
        household_population,
        group_quarters,
        housing_units,
        land_area_sq_mi,
        counted,
        bureau_revision,
        correction,
        is_from_bureau,
        true as is_standard,
    from {{ ref('int_municipal__censuses') }}
    union all by name
    select
        place_fips,
        county_fips,
        base_year,
        is_standard,
    from {{ ref('int_municipal__boundary_changes') }}
    union all by name
    select
        specials.place_fips,
        bases.county_fips,
        bases.year as base_year,
        true as is_standard,
    from {{ ref('int_municipal__special_censuses') }} as specials
    inner join bases on specials.county_fips = bases.county_fips
    where bases.next_year is null
        and specials.census_date > make_date(bases.year, 4, 1)
        and specials.census_date <= bases.boundary_date
),

placed as (
    select
        mentions.* exclude (place_fips, is_standard),
        bases.next_year is null as is_current,
        (bases.boundary_date + interval 1 year)::date as certified_date,
        if(
            towns.dissolved_on <= bases.boundary_date or towns.incorporated_on > certified_date,
            {{ remainder_of('mentions.county_fips') }},
            mentions.place_fips
        ) as part_fips,
        mentions.is_standard and coalesce(towns.incorporated_on <= bases.boundary_date, true)
            as is_standard,
        coalesce(towns.dissolved_on > certified_date, true) as is_certified,
    from mentions
    inner join bases on mentions.county_fips = bases.county_fips and mentions.base_year = bases.year
    left join {{ ref('stg_municipalities') }} as towns using (place_fips)
)

select
    part_fips as place_fips,
    county_fips,
    base_year,
    is_current,
    part_fips = {{ remainder_of('county_fips') }} as is_remainder,
    bool_or(is_standard) as is_standard,
    bool_or(is_certified) as is_certified,
    count(household_population) > 0 as has_count,
    coalesce(sum(household_population), 0) as household_population,
    coalesce(sum(group_quarters), 0) as group_quarters,
    sum(housing_units) as housing_units,
    sum(land_area_sq_mi) as land_area_sq_mi,
    coalesce(sum(counted), 0) as counted,
    coalesce(sum(bureau_revision), 0) as bureau_revision,
    coalesce(sum(correction), 0) as correction,
    coalesce(bool_and(is_from_bureau), false) as is_from_bureau,
from placed
group by part_fips, county_fips, base_year, is_current
