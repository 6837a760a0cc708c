{#
    The rows of `relation` in the words of the catalogue, seeds/reference/fallback_messages.csv.
    A row gives its code as `fallback`, and whichever of state_fips, county_fips, place_fips, year,
    area_codes and cause apply. Any column may stand in the message as {name}. `step` is null
    where the catalogue lacks the code, and `detail` where it lacks the cause or the relation a column.
#}
{% macro worded_fallbacks(relation) -%}
    select distinct
        coalesce(found.state_fips, left(coalesce(found.county_fips, found.place_fips), 2))
            as state_fips,
        found.county_fips,
        found.place_fips,
        found.area_codes,
        found.year::integer as year,
        entry.step,
        found.fallback,
        {{ filled_in(
            "replace(entry.message, '{cause}', if(found.cause is null, '', clause.message))",
            'found::map(varchar, varchar)'
        ) }} as detail,
    from (
        select * from {{ relation }}
        union all by name
        select
            null::varchar as state_fips,
            null::varchar as county_fips,
            null::varchar as place_fips,
            null::varchar as area_codes,
            null::integer as year,
            null::varchar as cause,
        where false
    ) as found
    left join {{ ref('fallback_messages') }} as entry
        on found.fallback = entry.fallback and entry.cause is null
    left join {{ ref('fallback_messages') }} as clause
        on found.fallback = clause.fallback and found.cause = clause.cause
{%- endmacro %}

{# The counties or towns that a row counts, for the mart fallback_areas. #}
{% macro area_codes(code='county_fips') -%}
    array_to_string(list_sort(list(distinct {{ code }})), ' ')
{%- endmacro %}

{# `message` with each {name} replaced from the map `figures`, whose text is never searched. #}
{% macro filled_in(message, figures) -%}
    if(
        list_has_all(map_keys({{ figures }}), regexp_extract_all({{ message }}, '[{](\w+)[}]', 1)),
        array_to_string(list_transform(
            regexp_extract_all({{ message }}, '[{]\w+[}]|[^{]+'),
            lambda piece: if(piece[1] = '{', coalesce(map_extract_value({{ figures }}, trim(piece, '{}')), 'unknown'), piece)
        ), ''),
        null
    )
{%- endmacro %}

{# An aggregate for a message: the first six distinct names, and how many others there are. #}
{% macro name_list(name) -%}
    array_to_string(list_sort(list(distinct {{ name }}))[:6], '; ') || if(
        count(distinct {{ name }}) > 6, '; and ' || (count(distinct {{ name }}) - 6) || ' more', ''
    )
{%- endmacro %}
