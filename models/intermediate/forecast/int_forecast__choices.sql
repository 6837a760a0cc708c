-- Each model's out-of-sample error in each county, and the model that the county takes: the one
-- the user fixed, else the rule's. A county too new to be scored takes `combined`.
--
-- A county is scored from the year before `forecast_scored_from` if it has that origin, and
-- otherwise from all its origins.

with paths as (
    select * from {{ ref('int_forecast__paths') }}
),

history as (
    select * from {{ ref('int_forecast__history') }}
),

fixed as (
    select * from {{ ref('fixed_forecast_models') }}
),

origins as (
    select
        county_fips,
        origin,
        household_population,
        coalesce(origin + 1 = {{ setting('forecast_scored_from') }}, false)
        and origin < {{ launch_year() }} as is_asked_for,
    from {{ ref('int_forecast__origins') }}
    qualify is_asked_for = bool_or(is_asked_for) over (partition by county_fips)
),

julys as (
    select
        paths.state_fips,
        county_fips,
        paths.model,
        year,
        paths.household_population as forecast,
        lag(forecast, 1, origins.household_population) over (
            partition by county_fips, origin, paths.model order by year
        ) as year_before,
        history.household_population as actual,
        history.group_quarters,
    from paths
    inner join origins using (county_fips, origin)
    left join history using (county_fips, year)
),

-- April 1 is three quarters of the way from one July to the next.
censuses as (
    select
        julys.state_fips,
        county_fips,
        julys.model,
        0.25 * julys.year_before + 0.75 * julys.forecast as forecast,
        counts.population - coalesce(counts.group_quarters, julys.group_quarters) as actual,
        true as is_census,
    from julys
    inner join {{ ref('int_history__county_censuses') }} as counts using (county_fips, year)
    where {{ setting('forecast_scored_on', 'varchar') }} = 'census_and_estimates'
),

scored as (
    select * from julys
    union all by name
    select * from censuses
),

errors as (
    select
        state_fips,
        county_fips,
        model,
        round(avg((100 * abs(forecast / nullif(actual, 0) - 1))::decimal(18, 8)), 4) as mape,
        count(is_census) > 0 as is_scored_on_census,
    from scored
    group by all
),

-- Ties go to the name that sorts last, which puts a straight line before a fit that equals it.
best as (
    select
        county_fips,
        first(model order by mape asc, model desc) as model,
    from errors
    where model != 'combined' and mape is not null
    group by all
)

select
    errors.*,
    errors.model = coalesce(best.model, 'combined') as is_lowest_mape_choice,
    case
        when fixed.model is not null then errors.model = fixed.model
        when {{ setting('forecast_rule', 'varchar') }} = 'lowest_mape' then is_lowest_mape_choice
        else errors.model = 'combined'
    end as is_chosen,
from errors
left join best using (county_fips)
left join fixed using (county_fips)
