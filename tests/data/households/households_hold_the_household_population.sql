-- A county must have a row for every year from its first count of households. In the year of a
-- count, its household size is the count's, but for rounding. After the last count, households
-- change only with the household population and its ages.

with bases as (
    select * from {{ ref('int_households__bases') }}
),

years as (
    select
        county_fips,
        year,
        counties.household_population,
        bases.households / bases.household_population / ages.age_factor as level,
        if(
            year >= max(bases.year) over (partition by county_fips),
            arg_max(level, bases.year) over (partition by county_fips),
            level
        ) * ages.age_factor * counties.household_population as anchor,
        count(bases.households) over (partition by county_fips order by year) > 0 as is_due,
    from {{ ref('county_population') }} as counties
    left join bases using (county_fips, year)
    left join {{ ref('int_households__age_factors') }} as ages using (county_fips, year)
)

select
    county_fips,
    year,
from years
full join {{ ref('county_households') }} as homes using (county_fips, year)
where (years.is_due or homes.method is not null) and (
        homes.household_population = years.household_population
        and homes.households between sign(years.household_population) and years.household_population
        -- Persons per household have three decimals.
        and abs(
            homes.households * coalesce(homes.persons_per_household, 0) - years.household_population
        ) <= 0.00051 * homes.households
        and coalesce(homes.housing_units >= homes.households, true)
        and (
            years.anchor is null
            or abs(homes.households - least(years.anchor, years.household_population)) <= 1
        )
    ) is not true
