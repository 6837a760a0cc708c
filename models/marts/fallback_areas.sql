-- The areas whose fallbacks use the macro area_codes.
{% set areas = [
    'history', 'county_estimates', 'municipal', 'rates', 'forecast', 'municipal_projections',
    'town_ages', 'areas', 'enrollment'
] %}

with found as (
    {% for area in areas if has_area(area) -%}
        {{ 'union all' if not loop.first }}
        select * from {{ ref('int_' ~ area ~ '__fallbacks') }}
    {% endfor %}
)

select distinct
    fallback,
    state_fips,
    year,
    detail,
    unnest(string_split(area_codes, ' ')) as area_fips,
from found
where county_fips is null and place_fips is null
