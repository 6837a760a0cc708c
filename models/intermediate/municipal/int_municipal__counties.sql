-- Each county at each census of its state's towns. The last two censuses are bases: the last for
-- the current estimates, and the one before for the trial, which re-estimates the last.

with bureau as (
    select
        state_fips,
        county_fips,
        base_year as year,
        not bool_or(place_fips = {{ remainder_of('county_fips') }} and population > 0)
            as is_all_towns,
    from {{ ref('int_municipal__bureau') }}
    where reference != 'july'
    group by all
),

given_years as (
    select
        state_fips,
        year,
    from {{ ref('stg_municipal_censuses') }}
    union distinct
    select
        state_fips,
        year,
    from bureau
),

census_years as (
    select
        *,
        max(year) over (partition by state_fips) as last_year,
    from given_years
),

censuses as (
    select * from {{ ref('int_history__county_censuses') }}
),

nearest_july as (
    select
        totals.state_fips,
        totals.county_fips,
        census_years.year,
        totals.population,
        totals.group_quarters,
        totals.year = census_years.year or census_years.year = census_years.last_year as is_usable,
    from census_years
    inner join {{ ref('int_county_estimates__totals') }} as totals using (state_fips)
    qualify row_number() over (
            partition by totals.county_fips, census_years.year
            order by abs(totals.year - census_years.year)
        ) = 1
),

counts as (
    select
        july.state_fips,
        july.county_fips,
        july.year,
        coalesce(censuses.population, july.population) as population,
        least(
            coalesce(censuses.group_quarters, july.group_quarters),
            coalesce(censuses.population, july.population)
        ) as group_quarters,
        censuses.housing_units,
        arg_min(areas.land_area_sq_mi, (abs(areas.year - july.year), areas.year))
            as land_area_sq_mi,
        censuses.population is not null as is_counted,
    from nearest_july as july
    left join censuses using (county_fips, year)
    left join censuses as areas on july.county_fips = areas.county_fips
    where censuses.population is not null or july.is_usable
    group by all
),

gazetteer as (
    select
        counts.county_fips,
        counts.year,
        arg_min(areas.land_area_sq_mi, (abs(areas.year - counts.year), areas.year)) as square_miles,
    from counts
    inner join {{ ref('stg_land_areas') }} as areas using (county_fips)
    where areas.place_fips is null
    group by all
),

bureau_homes as (
    select
        county_fips,
        year,
        arg_min(housing_units, (reference, -vintage)) as homes,
    from {{ ref('stg_county_housing') }}
    where reference != 'july'
    group by all
),

surveyed_homes as (
    select
        county_fips,
        year // 10 * 10 as census_year,
        arg_min(housing_units, year) as homes,
    from {{ ref('stg_survey_households') }}
    group by all
),

-- The subcounty file counts no homes, so its parts share those of their county. Where nothing
-- gives those, the county has the nation's 2.3 people in households to a home, of 2010 and 2020.
completed as (
    select
        counts.* exclude (land_area_sq_mi),
        coalesce(counts.land_area_sq_mi, gazetteer.square_miles) as land_area_sq_mi,
        bureau.year is not null as is_in_bureau,
        coalesce(bureau.is_all_towns, false) as is_all_towns,
        coalesce(
            counts.housing_units,
            bureau_homes.homes,
            census_homes.housing_units,
            surveyed_homes.homes
        ) as known_homes,
        is_in_bureau and known_homes is null as are_homes_assumed,
        if(
            is_in_bureau,
            coalesce(known_homes, (counts.population - counts.group_quarters) / 2.3),
            null
        ) as homes_to_share,
    from counts
    left join bureau using (county_fips, year)
    left join gazetteer using (county_fips, year)
    left join bureau_homes using (county_fips, year)
    left join {{ ref('stg_census_households') }} as census_homes using (county_fips, year)
    left join surveyed_homes
        on counts.county_fips = surveyed_homes.county_fips
            and counts.year = surveyed_homes.census_year
)

select
    * exclude (known_homes),
    population - group_quarters as household_population,
    lag(year) over in_order as previous_year,
    lead(year) over in_order as next_year,
    lead(year, 2) over in_order is null as is_base,
    -- A census takes the boundaries of January 1; the standard series those of the launch date.
    coalesce(make_date(next_year, 1, 1), make_date({{ launch_year() }}, 7, 1)) as boundary_date,
from completed
window in_order as (partition by county_fips order by year)
