with towns as (
    select * from {{ ref('int_municipal_projections__paths') }}
    where not is_remainder and launch_population > 0
),

found as (
    select
        left(county_fips, 2) as state_fips,
        'town_trend_short' as fallback,
        count(*) as parts,
        {{ area_codes('place_fips') }} as area_codes,
    from towns
    where year = launch_year + 1 and coalesce(years_before, 0) < 9
    group by all
    union all by name
    select
        place_fips,
        county_fips,
        min(year) as year,
        'town_shift_limited' as fallback,
    from towns
    where is_limited
    group by all
)

{{ worded_fallbacks('found') }}
