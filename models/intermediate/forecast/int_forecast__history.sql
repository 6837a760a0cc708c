-- The years of each county's history that forecasts may use. The launch year is always one.
--
-- Indicators wobble from year to year, as voter rolls do with elections, and a trend would magnify
-- that. So a county launched from our own estimate keeps its level, but takes the path of the
-- modified Bureau estimate, unless `forecast_history` is `own`.

with totals as (
    select * from {{ ref('int_county_estimates__totals') }}
    where year >= least(coalesce({{ setting('forecast_first_year') }}, 0), {{ launch_year() }})
),

modified as (
    select
        county_fips,
        year,
        modified_population - group_quarters as household_population,
    from {{ ref('int_county_estimates__averages') }}
),

levels as (
    select
        county_fips,
        totals.household_population / modified.household_population as ratio,
    from totals
    inner join modified using (county_fips, year)
    where
        year = {{ launch_year() }}
        and totals.source = 'county_estimate'
        and modified.household_population > 0
        and {{ setting('forecast_history', 'varchar') }} = 'bureau'
)

select
    totals.state_fips,
    county_fips,
    year,
    coalesce(
        round(levels.ratio * coalesce(modified.household_population, totals.household_population)),
        totals.household_population
    )::integer as household_population,
    totals.group_quarters,
from totals
left join modified using (county_fips, year)
left join levels using (county_fips)
