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

-- A term is not missed in a state of one county, or where an early fit gives it no weight.
terms as (
    select
        *,
        count(*) over (partition by state_fips) as state_counties,
    from {{ ref('int_forecast__terms') }}
    where {{ by_components() }}
    qualify state_counties > 1
),

weighted as (
    select
        bool_or(permits != 0) as permits,
        bool_or(closure != 0) as closure,
        bool_or(immigration != 0) as immigration,
    from ({{ constants_at_launch('county_term_weights') }})
),

lacking as (
    select
        terms.state_fips,
        terms.county_fips,
        unnest([
            case
                when not weighted.permits then null
                when terms.permit_year is null then 'no_permits'
                when terms.permit_year < {{ launch_year() }} then 'earlier_permits'
            end,
            if(weighted.closure and terms.error_of_closure is null, 'no_closure', null),
            if(weighted.immigration and terms.yearly_immigrants is null, 'no_immigration', null)
        ]) as cause,
    from terms
    cross join weighted
),

scored_otherwise as (
    select
        chosen.state_fips,
        chosen.county_fips,
        case
            when {{ setting('forecast_scored_from') }} is not null and asked.origin is null
                then 'no_origin'
            when {{ setting('forecast_scored_on', 'varchar') }} = 'census_and_estimates'
                and not chosen.is_scored_on_census then 'no_census'
        end as cause,
    from chosen
    left join {{ ref('int_forecast__origins') }} as asked
        on chosen.county_fips = asked.county_fips
            and asked.origin + 1 = {{ setting('forecast_scored_from') }}
            and asked.origin < {{ launch_year() }}
    where chosen.mape is not null
),

guarded as (
    select
        county_fips,
        model,
        paths.year,
    from {{ ref('int_forecast__paths') }} as paths
    semi join {{ ref('int_forecast__totals') }} using (county_fips, model)
    where paths.is_guarded and paths.origin = {{ launch_year() }}
    union all
    select
        county_fips,
        'components' as model,
        year,
    from {{ ref('int_forecast__components') }}
    anti join {{ ref('fixed_forecast_models') }} using (county_fips)
    where is_guarded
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
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        'candidates_scored_otherwise' as fallback,
        cause,
        {{ setting('forecast_scored_from') }} as first_year,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from scored_otherwise
    where cause is not null
    group by state_fips, cause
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
        min(guarded.year) as year,
        'forecast_guarded' as fallback,
        model,
        count(*) as years,
    from guarded
    group by all
    union all by name
    select
        state_fips,
        if(count(*) = 1, min(county_fips), null) as county_fips,
        'forecast_term_missing' as fallback,
        cause,
        count(*) as counties,
        {{ area_codes() }} as area_codes,
    from lacking
    where cause is not null
    group by state_fips, cause
    union all by name
    select
        county_fips,
        year,
        'fixed_model_not_controlled' as fallback,
        model,
        format('{:,}', population - rule_population) as people,
    from {{ ref('int_forecast__totals') }}
    where {{ by_components() }} and model != 'components' and year = {{ horizon_year() }}
)

{{ worded_fallbacks('found') }}
