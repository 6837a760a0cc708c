{% set areas = [
    'history', 'county_estimates', 'municipal', 'detail', 'rates', 'forecast', 'projections',
    'hamilton_perry', 'municipal_projections', 'households'
] %}

with notes as (
    select
        kind as fallback,
        file,
        detail as note,
    from {{ ref('input_notes') }}
),

found as (
    {% for area in areas if has_towns() or not area.startswith('municipal') -%}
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
