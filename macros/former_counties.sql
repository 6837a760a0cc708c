{#
    The rows of `relation` in each `area` of int_history__former_counties that it gives only by
    former county: for the same values of the columns `same`, it has every former code, and a
    `measure` above zero under some of them but under no launch county. `is_former` is false for
    the launch counties' own rows, which are blank or zero and should give way.
#}
{% macro given_by_former_county(relation, same, measure) -%}
    (
        select given.*, members.area, members.is_former
        from {{ relation }} as given
        inner join (
            select distinct
                area,
                unnest([former_fips, county_fips]) as county_fips,
                unnest([true, false]) as is_former,
                count(distinct former_fips) over (partition by area) as former_codes,
            from {{ ref('int_history__former_counties') }}
        ) as members using (county_fips)
        window same as (partition by members.area, {{ same | join(', ') }})
        qualify
            count(distinct county_fips) filter (members.is_former) over same = members.former_codes
            and bool_and(members.is_former) filter ({{ measure }} > 0) over same
    )
{%- endmacro %}
