-- Where a forecast rests on less than the method asks for, or was held by the guard.

with launch as (
    select * from {{ ref('int_forecast__origins') }}
    where origin = {{ launch_year() }}
),

chosen as (
    select * from {{ ref('int_forecast__choices') }}
    where is_chosen
),

weights as (
    {{ constants_at_launch('forecast_weights') }}
),

found as (
    select
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        origin - base_years as year,
        'short_forecast_history' as fallback,
        if(base_years < 9, 'too_short_to_fit', null) as cause,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from launch
    where base_years < 10
    group by state_fips, origin, base_years
    union all by name
    select
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        'candidates_not_scored' as fallback,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from chosen
    anti join {{ ref('fixed_forecast_models') }} using (county_fips)
    where mape is null and {{ setting('forecast_rule', 'varchar') }} = 'lowest_mape'
    group by state_fips
    union all by name
    select
        launch.state_fips,
        weights.fitted_through as year,
        'forecast_constants_from_later_years' as fallback,
    from launch
    inner join weights on launch.origin < weights.fitted_through
    union all by name
    select
        county_fips,
        min(paths.year) as year,
        'forecast_guarded' as fallback,
        model,
        count(*) as years,
    from {{ ref('int_forecast__paths') }} as paths
    semi join chosen using (county_fips, model)
    where paths.is_guarded and paths.origin = {{ launch_year() }}
    group by all
)

{{ worded_fallbacks('found') }}
