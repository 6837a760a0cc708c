-- Every part of every county at each census: the towns, corrected, and what they leave.

with counties as (
    select * from {{ ref('int_municipal__counties') }}
),

corrections as (
    select
        coalesce(place_fips, {{ remainder_of('county_fips') }}) as place_fips,
        county_fips,
        year,
        sum(population) as population,
        sum(group_quarters) as group_quarters,
        sum(housing_units) as housing_units,
    from {{ ref('int_history__census_corrections') }}
    group by all
),

corrected as (
    select
        place_fips,
        county_fips,
        year,
        coalesce(counts.correction_share, 1) as share,
        coalesce(counts.population, 0) as uncorrected,
        greatest(uncorrected + share * coalesce(corrections.population, 0), 0) as population,
        greatest(
            coalesce(counts.group_quarters, 0) + share * coalesce(corrections.group_quarters, 0), 0
        ) as group_quarters,
        counts.housing_units + share * coalesce(corrections.housing_units, 0) as housing_units,
        counts.land_area_sq_mi,
        counts.carried_from is null as is_counted,
        coalesce(counts.is_from_bureau, false) as is_from_bureau,
        coalesce(counts.bureau_revision, 0) as bureau_revision,
    from {{ ref('int_municipal__counts') }} as counts
    full join corrections using (place_fips, county_fips, year)
    -- The county's count holds every correction, so the remainder's own follow by subtraction.
    where place_fips != {{ remainder_of('county_fips') }}
),

-- Group quarters that the county's figure has no room for stay with households. Otherwise the
-- control to the county's group quarters would take those people out of the town.
towns as (
    select
        corrected.* exclude (group_quarters, share, uncorrected),
        corrected.population - corrected.uncorrected as correction,
        least(counties.group_quarters / nullif(sum(corrected.group_quarters) over county, 0), 1)
            as group_quarters_kept,
        corrected.group_quarters * group_quarters_kept as group_quarters,
    from corrected
    inner join counties using (county_fips, year)
    window county as (partition by county_fips, year)
),

in_towns as (
    select
        county_fips,
        year,
        sum(population) as population,
        sum(group_quarters) as group_quarters,
        sum(land_area_sq_mi) as land_area_sq_mi,
        sum(bureau_revision) as bureau_revision,
    from towns
    group by all
),

-- Where towns cover the county, what they leave is only a difference between sources.
remainders as (
    select
        {{ remainder_of('counties.county_fips') }} as place_fips,
        counties.county_fips,
        counties.year,
        (not counties.is_all_towns)::integer as exists_at_all,
        exists_at_all * (counties.population - coalesce(in_towns.population, 0)) as population,
        counties.group_quarters - coalesce(in_towns.group_quarters, 0) as group_quarters,
        nullif(exists_at_all, 0)
        * (counties.land_area_sq_mi - coalesce(in_towns.land_area_sq_mi, 0)) as land_area_sq_mi,
        true as is_counted,
        false as is_from_bureau,
        exists_at_all * coalesce(-in_towns.bureau_revision, 0) as bureau_revision,
        exists_at_all * coalesce(corrections.population, 0) as correction,
    from counties
    left join in_towns using (county_fips, year)
    left join corrections
        on counties.county_fips = corrections.county_fips
            and counties.year = corrections.year
            and corrections.place_fips = {{ remainder_of('counties.county_fips') }}
),

parts as (
    select * from towns
    union all by name
    select * exclude (exists_at_all) from remainders
),

bounded as (
    select
        * exclude (population, group_quarters),
        greatest(population, 0) as population,
        greatest(least(group_quarters, population), 0) as group_quarters,
        population < -0.5 as is_overdrawn,
    from parts
)

select
    *,
    population - bureau_revision - correction as counted,
    population - group_quarters as household_population,
from bounded
