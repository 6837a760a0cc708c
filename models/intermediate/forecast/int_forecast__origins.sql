-- What was known of each county at each origin: the launch year, and the earlier years from which
-- candidates are scored. Those are 3, 6 and 9 years before the launch, and the year before
-- `forecast_scored_from`. A base longer than the county's history is cut to that history.

with history as (
    select * from {{ ref('int_forecast__history') }}
),

lagged as (
    select
        state_fips,
        county_fips,
        year as origin,
        household_population,
        count(*) over past - 1 as base_years,
        first(household_population) over past as earliest,
        coalesce(lag(household_population, 2) over past, earliest) as recent_start,
        coalesce(lag(household_population, 10) over past, earliest) as short_start,
        coalesce(lag(household_population, 20) over past, earliest) as long_start,
        -- The last thirty years of change, oldest first.
        list(household_population) over (
            partition by county_fips order by year rows 30 preceding
        ) as series,
    from history
    window past as (partition by county_fips order by year rows unbounded preceding)
)

select
    state_fips,
    county_fips,
    origin,
    base_years::integer as base_years,
    household_population,
    recent_start,
    short_start,
    long_start,
    series,
from lagged
where
    origin = {{ launch_year() }}
    -- A score from a base of under four years would be mostly noise.
    or base_years >= 4 and (
        {{ launch_year() }} - origin in (3, 6, 9)
        or origin + 1 = {{ setting('forecast_scored_from') }}
    )
