-- Each town's part at each census: the user's count, or else the Bureau's base, which is the count
-- on later boundaries and with the Bureau's corrections.

with bureau as (
    select
        place_fips,
        county_fips,
        base_year as year,
        vintage,
        reference,
        (reference = 'census', series = 'intercensal') as rank,
        sum(population) as population,
    from {{ ref('int_municipal__bureau') }}
    where reference != 'july'
    group by all
),

bureau_counts as (
    select * from bureau
    where reference = 'census'
    qualify vintage = min(vintage) over (partition by county_fips, year)
),

-- If the file has counts but none for this part, the part had nobody at the census.
bureau_bases as (
    select
        bureau.place_fips,
        bureau.county_fips,
        bureau.year,
        make_date(bureau.vintage, 1, 1) as boundaries_on,
        bureau.population as base,
        bureau.population - if(
            count(counts.population) over county > 0, coalesce(counts.population, 0), null
        ) as revision,
    from bureau
    left join bureau_counts as counts using (place_fips, county_fips, year)
    window county as (partition by bureau.county_fips, bureau.year)
    qualify bureau.rank = min(bureau.rank) over county
        and bureau.place_fips != {{ remainder_of('bureau.county_fips') }}
),

users as (
    select
        place_fips,
        county_fips,
        year,
        sum(population)::double as population,
        sum(group_quarters)::double as group_quarters,
        sum(housing_units)::double as housing_units,
        sum(land_area_sq_mi) as land_area_sq_mi,
    from {{ on_launch_codes(ref('stg_municipal_censuses'), ['place_fips', 'year']) }}
    group by all
),

counted_towns as (
    select distinct
        place_fips,
        year,
    from users
),

-- The user's own boundary changes in the years that the Bureau's base covers.
annexed as (
    select
        bases.place_fips,
        bases.county_fips,
        bases.year,
        if(count(annexations.population) = count(*), sum(annexations.population), null) as people,
        bool_or(annexations.effective_date = towns.incorporated_on) as founds_town,
    from bureau_bases as bases
    inner join {{ ref('int_municipal__annexations') }} as annexations
        using (place_fips, county_fips)
    left join {{ ref('stg_municipalities') }} as towns using (place_fips)
    where annexations.effective_date > make_date(bases.year, 1, 1)
        and annexations.effective_date <= bases.boundaries_on
    group by all
),

corrections as (
    select
        place_fips,
        county_fips,
        year,
        sum(population) as people,
    from {{ ref('int_history__census_corrections') }}
    group by all
),

compared as (
    select
        place_fips,
        county_fips,
        year,
        users.* exclude (place_fips, county_fips, year),
        bases.base,
        bases.revision,
        bases.boundaries_on,
        corrections.people as correction,
        counties.unseen_correction / nullif(counties.correction, 0) as unseen_in_county,
        -- A part that began with one of the user's annexations counts as the user's too.
        users.population is null and (
            annexed.year is null
            or (counted_towns.year is null and not coalesce(annexed.founds_town, false))
        ) as is_from_bureau,
        if(annexed.year is null, 0, annexed.people) + coalesce(corrections.people, 0) as recorded,
    from users
    full join bureau_bases as bases using (place_fips, county_fips, year)
    left join annexed using (place_fips, county_fips, year)
    left join corrections using (place_fips, county_fips, year)
    left join counted_towns using (place_fips, year)
    left join {{ ref('int_history__census_bases') }} as counties using (county_fips, year)
)

select
    place_fips,
    county_fips,
    year,
    is_from_bureau,
    if(is_from_bureau, base - coalesce(revision, 0), population) as counted,
    -- The user's count gains the part of the Bureau's revision that their records do not explain.
    case
        when revision is null then 0
        when is_from_bureau then revision
        when recorded is null or not {{ uses_bureau_towns() }} then 0
        else greatest({{ unseen('revision', 'recorded') }}, -population)
    end as bureau_revision,
    case
        when not is_from_bureau then 1
        when revision is null then coalesce(unseen_in_county, 1)
        else coalesce({{ unseen('correction', 'revision') }} / nullif(correction, 0), 1)
    end as correction_share,
    if(is_from_bureau, boundaries_on, null) as holds_changes_to,
    group_quarters,
    housing_units,
    land_area_sq_mi,
from compared
where is_from_bureau or population is not null
