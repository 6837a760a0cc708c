-- Each area's pieces on the launch year's counties and towns.

with given as (
    select * from {{ ref('stg_custom_areas') }}
),

parts as (
    {% if has('towns') -%}
        select
            place_fips,
            county_fips,
        from {{ ref('int_municipal__series') }}
        where series = 'standard' and year = {{ launch_year() }}
    {%- else -%}
        select
            null::varchar as place_fips,
            null::varchar as county_fips,
        where false
    {%- endif %}
),

-- The share of each of today's counties that a code covers. That of a county which was merged into
-- another is not known.
covered as (
    select
        codes.source_fips,
        codes.county_fips,
        1 as part_of_county,
    from {{ ref('int_history__county_codes') }} as codes
    anti join {{ ref('county_changes') }} as changes
        on codes.source_fips = changes.old_fips
            and codes.county_fips = changes.new_fips
            and changes.kind = 'merged'
    union all
    select
        former_fips,
        county_fips,
        part_of_county,
    from {{ ref('int_history__former_counties') }}
),

matched as (
    select
        given.area,
        given.county_fips as given_county_fips,
        given.place_fips,
        covered.county_fips,
        -- A town's part lies wholly in one of the counties that took its old county's land.
        given.share * if(
            given.place_fips is null or given.place_fips = {{ remainder_of('given.county_fips') }},
            covered.part_of_county,
            1
        ) as share,
    from given
    inner join covered on given.county_fips = covered.source_fips
    left join parts
        on given.place_fips = parts.place_fips and covered.county_fips = parts.county_fips
    where covered.part_of_county is not null
        and (given.place_fips is null or parts.place_fips is not null)
),

-- A town that has dissolved, or is not yet incorporated, has nobody. Its people are in the
-- county's remainder. Any other piece without figures is unknown, and so is its area.
unmatched as (
    select distinct
        given.area,
        given.county_fips as given_county_fips,
        given.place_fips,
        given.county_fips,
        if(
            given.place_fips is not null and given.county_fips in (
                select covered.source_fips from covered semi join parts using (county_fips)
            ),
            'empty',
            'unknown'
        ) as status,
    from given
    anti join matched
        on given.area = matched.area
            and given.county_fips = matched.given_county_fips
            and given.place_fips is not distinct from matched.place_fips
),

pieces as (
    select
        area,
        county_fips,
        place_fips,
        'counted' as status,
        round(least(sum(share), 1), 12) as share,
        bool_or(given_county_fips != county_fips) as is_recoded,
    from matched
    group by all
    union all by name
    select * exclude (given_county_fips) from unmatched
)

select
    left(county_fips, 2) as state_fips,
    *,
    status = 'counted' and bool_and(status != 'unknown') over (partition by area) as is_used,
from pieces
