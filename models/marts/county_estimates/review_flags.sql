select
    flags.state_fips,
    county_fips,
    counties.county_name,
    null::varchar as place_fips,
    null::varchar as place_name,
    flags.year,
    flags.flag,
    round(flags.value, 2) as value,
    flags.reason,
from {{ ref('int_county_estimates__review') }} as flags
left join {{ ref('int_history__counties') }} as counties using (county_fips)

{% if has_towns() -%}
    union all by name

    select * from {{ ref('int_municipal__review') }}
{%- endif %}
