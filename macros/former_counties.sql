{#
    The rows of `relation`, with a renamed county that is given under both codes once: its old code's
    rows give way wherever the new code has a `measure` other than zero for the same values of the
    columns `same`.
#}
{% macro once_if_renamed(relation, same, measure='population') -%}
    (
        select coded.*
        from {{ relation }} as coded
        anti join (
            select renamed.* replace (changes.old_fips as county_fips)
            from {{ relation }} as renamed
            inner join {{ ref('county_changes') }} as changes
                on renamed.county_fips = changes.new_fips
            where changes.kind = 'renamed' and abs(renamed.{{ measure }}) > 0
        ) as newer
            on coded.county_fips = newer.county_fips
            and (coded.{{ same | join(', coded.') }})
            is not distinct from (newer.{{ same | join(', newer.') }})
    )
{%- endmacro %}

{# The same rows under the launch year's county codes, ready to be summed. #}
{% macro on_launch_codes(relation, same, measure='population') -%}
    (
        select counted.* replace (codes.county_fips as county_fips)
        from {{ once_if_renamed(relation, same, measure) }} as counted
        inner join {{ ref('int_history__county_codes') }} as codes
            on counted.county_fips = codes.source_fips
    )
{%- endmacro %}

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
