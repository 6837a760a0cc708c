-- The years of each county's history that forecasts may use. The launch year is always one.
--
-- The history ends on the launch year's figure, but each year's growth is taken within one source,
-- so that a difference between sources is a level and never a trend:
--   - Where the totals pass between the user's and the Bureau's, earlier years are scaled to the
--     later source.
--   - Our own estimates follow indicators, which wobble as voter rolls do with elections. Their
--     years take the path of the modified Bureau estimate, unless `forecast_history` is `own`.

with totals as (
    select * from {{ ref('int_county_estimates__totals') }}
    where year >= least(coalesce({{ setting('forecast_first_year') }}, 0), {{ launch_year() }})
),

paths as (
    select
        totals.*,
        coalesce(
            case
                when totals.source like 'bureau%' then series.bureau_household_population
                when totals.source = 'county_estimate'
                    and {{ setting('forecast_history', 'varchar') }} = 'bureau'
                    then estimates.modified_population - estimates.group_quarters
            end,
            totals.household_population
        ) as path,
    from totals
    left join {{ ref('int_county_estimates__averages') }} as estimates using (county_fips, year)
    left join {{ ref('int_history__series') }} as series using (county_fips, year)
),

-- `step` is the ratio between this year's level and the next one's, once growth is taken out.
steps as (
    select
        paths.*,
        coalesce(if(
            year = {{ launch_year() }},
            paths.household_population,
            nullif(lead(paths.path) over county, 0) / lead(changes.household_growth) over county
        ) / nullif(paths.path, 0), 1) as step,
    from paths
    left join {{ ref('int_history__source_changes') }} as changes using (county_fips, year)
    window county as (partition by county_fips order by year)
)

select
    state_fips,
    county_fips,
    year,
    if(
        year = {{ launch_year() }},
        household_population,
        round(path * product(step) over (partition by county_fips order by year desc))
    )::integer as household_population,
    group_quarters,
from steps
