with found as (
    select
        state_fips,
        case status
            when 'unknown' then 'area_left_out'
            when 'empty' then 'area_town_empty'
            else 'area_former_county'
        end as fallback,
        {{ name_list('area') }} as areas,
        {{ name_list('coalesce(place_fips, county_fips)') }} as pieces,
        {{ area_codes() }} as area_codes,
    from {{ ref('int_areas__pieces') }}
    where status != 'counted' or is_recoded
    group by state_fips, status
)

{{ worded_fallbacks('found') }}
