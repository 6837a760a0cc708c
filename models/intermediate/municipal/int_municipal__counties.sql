-- Each county at each census of its state's towns. The last two censuses are bases: the last for
-- the current estimates, and the one before for the trial, which re-estimates the last.

with census_years as (
    select distinct
        state_fips,
        year,
        max(year) over (partition by state_fips) as last_year,
    from {{ ref('stg_municipal_censuses') }}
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
)

select
    *,
    population - group_quarters as household_population,
    lag(year) over in_order as previous_year,
    lead(year) over in_order as next_year,
    lead(year, 2) over in_order is null as is_base,
    -- A census takes the boundaries of January 1; the standard series those of the launch date.
    coalesce(make_date(next_year, 1, 1), make_date({{ launch_year() }}, 7, 1)) as boundary_date,
from counts
window in_order as (partition by county_fips order by year)
