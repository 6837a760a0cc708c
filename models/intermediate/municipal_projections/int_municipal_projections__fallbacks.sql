with towns as (
    select * from {{ ref('int_municipal_projections__paths') }}
    where not is_remainder and launch_population > 0
),

-- The parts that lie in no town with a target or a capacity.
others as (
    select
        county_fips,
        year,
        round(100 * (sum(population) / nullif(sum(untargeted_population), 0) - 1))::integer
            as percent,
    from {{ ref('int_municipal_projections__paths') }}
    anti join (
        select * from {{ ref('int_municipal__members') }}
        where town_fips in (select place_fips from {{ ref('town_targets') }})
    ) using (place_fips, county_fips)
    group by all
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
    union all by name
    select
        county_fips,
        year,
        'town_facility_shared' as fallback,
        'by_' || placed_by as cause,
        count(*) as parts,
    from {{ ref('int_municipal_projections__facilities') }}
    where placed_by != 'name'
    group by all
    having parts > 1 or cause = 'by_population'
    union all by name
    (
        select
            *,
            'town_others_give_way' as fallback,
        from others
        where abs(percent) >= 10
        qualify row_number() over (partition by county_fips order by -abs(percent), year) = 1
    )
)

{{ worded_fallbacks('found') }}
