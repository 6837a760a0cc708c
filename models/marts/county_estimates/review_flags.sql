with flags as (
    select
        *,
        null::varchar as place_fips,
    from {{ ref('int_county_estimates__review') }}
    union all by name
    select * from {{ ref('int_review__projections') }}
    {% if has_towns() -%}
        union all by name
        select * from {{ ref('int_municipal__review') }}
    {%- endif %}
)

select
    flags.state_fips,
    flags.county_fips,
    counties.county_name,
    flags.place_fips,
    coalesce(towns.place_name, flags.place_fips) as place_name,
    flags.year::integer as year,
    flags.flag,
    round(flags.value, 2)::double as value,
    flags.reason,
    accepted.note is not null as is_accepted,
    accepted.note,
from flags
left join {{ ref('int_history__counties') }} as counties on flags.county_fips = counties.county_fips
left join {{ ref('stg_municipalities') }} as towns on flags.place_fips = towns.place_fips
left join {{ ref('accepted_flags') }} as accepted on {{ accepts('accepted', 'flags') }}
-- The note for a flag's own year comes before the one for every year.
qualify rank() over (partition by flags order by accepted.year nulls last) = 1
