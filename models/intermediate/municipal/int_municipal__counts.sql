-- Towns' census counts, made complete: a town missed by the last census, and blank group
-- quarters, homes and land areas.

with counties as (
    select * from {{ ref('int_municipal__counties') }}
),

counted as (
    select
        *,
        counted + bureau_revision as population,
        max(year) over (partition by place_fips) as last_counted,
    from {{ ref('int_municipal__bases') }}
),

-- A town that still exists keeps the share of its county that it had when last counted. One
-- that the Bureau no longer lists has gone.
carried as (
    select
        counted.place_fips,
        counted.county_fips,
        latest.year,
        counted.population * latest.population / earlier.population as population,
        counted.housing_units * latest.population / earlier.population as housing_units,
        counted.year as carried_from,
    from counted
    inner join counties as earlier using (county_fips, year)
    inner join counties as latest on counted.county_fips = latest.county_fips
    inner join {{ ref('stg_municipalities') }} as towns using (place_fips)
    where counted.year = counted.last_counted
        and counted.year < latest.year
        and latest.next_year is null
        and not (counted.is_from_bureau or latest.is_in_bureau)
        and earlier.population > 0
        and (towns.dissolved_on is null or towns.dissolved_on > latest.boundary_date)
),

listed as (
    select * exclude (last_counted) from counted
    union all by name
    select * from carried
),

counts as (
    select
        listed.*,
        counties.population as county_population,
        counties.group_quarters as county_group_quarters,
        counties.homes_to_share,
    from listed
    inner join counties using (county_fips, year)
),

-- Group quarters keep their share of the county's or of the part's people, whichever gives fewer.
from_nearest_census as (
    select
        blank.place_fips,
        blank.county_fips,
        blank.year,
        arg_min(
            given.group_quarters * least(
                blank.county_group_quarters / greatest(given.county_group_quarters, 1),
                blank.population / greatest(given.population, 1)
            ),
            (abs(given.year - blank.year), given.year)
        ) as group_quarters,
    from counts as blank
    inner join counts as given using (place_fips, county_fips)
    where blank.group_quarters is null and given.group_quarters is not null
    group by all
),

carried_areas as (
    select
        blank.place_fips,
        blank.county_fips,
        blank.year,
        given.land_area_sq_mi + coalesce(sum(annexed.land_area_sq_mi), 0) as land_area_sq_mi,
    from counts as blank
    inner join counts as given using (place_fips, county_fips)
    left join {{ ref('int_municipal__annexations') }} as annexed
        on blank.place_fips = annexed.place_fips
            and blank.county_fips = annexed.county_fips
            and annexed.effective_date > make_date(given.year, 1, 1)
            and annexed.effective_date <= make_date(blank.year, 1, 1)
    where blank.land_area_sq_mi is null and given.land_area_sq_mi > 0 and given.year < blank.year
    group by blank.place_fips, blank.county_fips, blank.year, given.year, given.land_area_sq_mi
    qualify given.year = max(given.year) over (
            partition by blank.place_fips, blank.county_fips, blank.year
        )
),

-- The Gazetteer's area of the subdivision, or else of the place, shared among its parts by people.
gazetteer as (
    select
        counts.place_fips,
        counts.county_fips,
        counts.year,
        areas.land_area_sq_mi * if(
            areas.county_fips is null,
            (counts.population + 1) / sum(counts.population + 1) over (
                partition by counts.place_fips, counts.year, areas.year, areas.county_fips
            ),
            1
        ) as square_miles,
    from counts
    inner join {{ ref('stg_land_areas') }} as areas using (place_fips)
    where coalesce(areas.county_fips = counts.county_fips, true)
        and abs(areas.year - counts.year) <= 10
    qualify row_number() over (
            partition by counts.place_fips, counts.county_fips, counts.year
            order by areas.county_fips is null, abs(areas.year - counts.year), areas.year
        ) = 1
),

village_pieces as (
    select
        *,
        (population + 1) / sum(population + 1) over (
            partition by place_fips, county_fips, year, series
        ) as share,
    from {{ ref('int_municipal__bureau') }}
    where reference = 'base' and series = 'postcensal'
),

villages as (
    select
        pieces.township_fips as place_fips,
        pieces.county_fips,
        pieces.year,
        sum(gazetteer.square_miles * pieces.share) as square_miles,
    from village_pieces as pieces
    inner join gazetteer using (place_fips, county_fips, year)
    group by all
),

filled as (
    select
        counts.* exclude (group_quarters, land_area_sq_mi),
        coalesce(counts.group_quarters, nearest.group_quarters) as group_quarters,
        gazetteer.square_miles - coalesce(villages.square_miles, 0) as outside_villages,
        coalesce(
            counts.land_area_sq_mi,
            carried_areas.land_area_sq_mi,
            if(outside_villages > 0, outside_villages, null)
        ) as land_area_sq_mi,
        counts.group_quarters is null as is_group_quarters_inferred,
    from counts
    left join from_nearest_census as nearest using (place_fips, county_fips, year)
    left join carried_areas using (place_fips, county_fips, year)
    left join gazetteer using (place_fips, county_fips, year)
    left join villages using (place_fips, county_fips, year)
)

select
    place_fips,
    county_fips,
    year,
    population,
    -- With no count at any census, a part shares by population in what the others leave.
    coalesce(
        group_quarters,
        population
        * greatest(county_group_quarters - coalesce(sum(group_quarters) over county, 0), 0)
        / greatest(
            county_population - sum(if(group_quarters is null, 0, population)) over county,
            sum(if(group_quarters is null, population, 0)) over county,
            1
        )
    ) as group_quarters,
    if(
        is_from_bureau, homes_to_share * population / greatest(county_population, 1), housing_units
    ) as housing_units,
    land_area_sq_mi,
    coalesce(is_from_bureau, false) as is_from_bureau,
    coalesce(bureau_revision, 0) as bureau_revision,
    coalesce(correction_share, 1) as correction_share,
    carried_from,
    is_group_quarters_inferred,
from filled
window county as (partition by county_fips, year)
