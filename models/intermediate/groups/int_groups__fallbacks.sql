with at_horizon as (
    select
        fits.*,
        horizon.year - fits.last_year as ahead,
        {{ fitted_path('fits', 'ahead') }} as unguarded,
    from {{ ref('py_group_fits') }} as fits
    cross join (select {{ horizon_year() }} as year) as horizon
),

found as (
    select
        state_fips,
        'group_history_too_short' as fallback,
        race_years,
        {{ fewest_race_years() }} as years_needed,
    from {{ ref('int_detail__coverage') }}
    where {{ setting('group_forecasts', 'varchar') }} = 'time_series'
        and race_years between 1 and years_needed - 1
    union all by name
    select
        state_fips,
        {{ horizon_year() }} as year,
        'group_forecasts_guarded' as fallback,
        count(*) as forecasts,
        {{ area_codes() }} as area_codes,
    from at_horizon
    where abs(unguarded - {{ guarded('unguarded', 'population', 'ahead') }}) >= 0.5
    group by all
)

{{ worded_fallbacks('found') }}
