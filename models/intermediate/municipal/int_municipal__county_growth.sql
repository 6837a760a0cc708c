-- Each county's household population as a ratio to that at a census, on every date until the next
-- on which something is estimated or a boundary changes.

with counties as (
    select * from {{ ref('int_municipal__counties') }}
),

known as (
    select
        county_fips,
        year as base_year,
        make_date(year, 4, 1) as date,
        household_population,
        false as is_estimate_date,
    from counties
    union all
    select
        county_fips,
        previous_year as base_year,
        make_date(year, 4, 1) as date,
        household_population,
        true as is_estimate_date,
    from counties
    where previous_year is not null
    union all
    select
        counties.county_fips,
        counties.year as base_year,
        make_date(totals.year, 7, 1) as date,
        totals.household_population,
        counties.next_year is null as is_estimate_date,
    from counties
    inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips)
    where totals.year >= counties.year
        and (counties.next_year is null or totals.year < counties.next_year)
),

ratios as (
    select
        *,
        greatest(household_population, 1) / first(greatest(household_population, 1)) over (
            partition by county_fips, base_year order by date
        ) as growth,
    from known
),

dates as (
    select
        county_fips,
        base_year,
        date,
    from known
    union distinct
    select
        counties.county_fips,
        counties.year as base_year,
        annexations.effective_date as date,
    from {{ ref('int_municipal__annexations') }} as annexations
    asof join counties
        on annexations.county_fips = counties.county_fips
            and annexations.effective_date > make_date(counties.year, 1, 1)
)

select
    dates.county_fips,
    dates.base_year,
    dates.date,
    {{ years_between('make_date(dates.base_year, 4, 1)', 'dates.date') }} as years_elapsed,
    -- Geometric between known dates, and level before the census and after the launch date.
    coalesce(
        earlier.growth * pow(
            later.growth / earlier.growth,
            {{ years_between('earlier.date', 'dates.date') }}
            / {{ years_between('earlier.date', 'later.date') }}
        ),
        earlier.growth,
        later.growth
    ) as growth,
    coalesce(earlier.date = dates.date and earlier.is_estimate_date, false) as is_estimate_date,
from dates
asof left join ratios as earlier
    on dates.county_fips = earlier.county_fips
        and dates.base_year = earlier.base_year
        and dates.date >= earlier.date
asof left join ratios as later
    on dates.county_fips = later.county_fips
        and dates.base_year = later.base_year
        and dates.date < later.date
