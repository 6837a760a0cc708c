{% set areas = [
    'history', 'county_estimates', 'municipal', 'detail', 'groups', 'rates', 'states', 'forecast',
    'projections', 'hamilton_perry', 'municipal_projections', 'households', 'town_ages', 'areas',
    'enrollment'
] %}

with notes as (
    select
        kind as fallback,
        file,
        detail as note,
    from {{ ref('input_notes') }}
    union all by name
    -- The other reasons are routine, or have fallbacks of their own.
    select
        state_fips,
        case reason
            when 'shared' then 'former_counties_shared'
            when 'former_county' then 'former_counties_left_out'
            else 'rows_left_out'
        end as fallback,
        if(fallback = 'rows_left_out', reason, null) as cause,
        input_table,
        format('{:,}', sum(row_count)) as row_count,
        {{ county_list() }} as counties,
    from {{ ref('input_rows') }}
    where input_table not in ('counties', 'county_regions') and reason in (
            'shared', 'former_county', 'no_launch_total', 'state_total', 'no_ages', 'no_races',
            'no_towns', 'no_outlook', 'no_such_part'
        )
    group by state_fips, reason, input_table
    union all by name
    select
        left(accepted.area_fips, 2) as state_fips,
        'accepted_flag_not_raised' as fallback,
        accepted.area_fips,
        coalesce(towns.place_name, counties.county_name, 'the state') as area_name,
        accepted.flag,
        accepted.year,
    from {{ ref('accepted_flags') }} as accepted
    left join {{ ref('stg_municipalities') }} as towns on accepted.area_fips = towns.place_fips
    left join {{ ref('int_history__counties') }} as counties
        on accepted.area_fips = counties.county_fips
    anti join {{ ref('review_flags') }} as flags on {{ accepts('accepted', 'flags') }}
),

found as (
    {% for area in areas if has_area(area) -%}
        select * from {{ ref('int_' ~ area ~ '__fallbacks') }}
        union all by name
    {% endfor -%}
    {{ worded_fallbacks('notes') }}
)

select distinct
    found.step,
    found.fallback,
    found.state_fips,
    county_fips,
    counties.county_name,
    found.place_fips,
    found.year::integer as year,
    found.detail,
from found
left join {{ ref('int_history__counties') }} as counties using (county_fips)
order by all
