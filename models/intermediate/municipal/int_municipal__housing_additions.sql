-- Method III, the evidence: homes added to each part and its county in each year ending July 1.
-- Null is unknown, never zero.

with parts as (
    select * from {{ ref('int_municipal__parts') }}
),

years as (
    select
        county_fips,
        year as base_year,
        housing_units,
        homes_to_share,
        unnest(range(year, coalesce(next_year, {{ launch_year() }}) + 1))::integer as ending,
    from {{ ref('int_municipal__counties') }}
    where is_base
),

town_counties as (
    select
        place_fips,
        min(county_fips) as county_fips,
    from parts
    where not is_remainder
    group by all
),

-- A town's permits still count if they were filed under a county that has since been redrawn.
offices as (
    select * from {{ on_launch_codes(
        ref('stg_building_permits'), ['place_fips', 'year'], 'housing_units'
    ) }}
    union all
    select given.* replace (towns.county_fips as county_fips),
    from {{ ref('stg_building_permits') }} as given
    anti join {{ ref('int_history__county_codes') }} as codes
        on given.county_fips = codes.source_fips
    inner join town_counties as towns using (place_fips)
),

-- A calendar year's permits are homes by the next July 1: the Bureau's lag of six months.
permits as (
    select
        place_fips,
        county_fips,
        year + 1 as ending,
        sum(housing_units) as units,
        bool_or(months_reported < 12) as is_imputed,
    from offices
    group by all
),

-- An office is listed under one county but serves its whole town.
office_shares as (
    select
        place_fips,
        county_fips,
        base_year,
        housing_units / sum(housing_units) over (partition by place_fips, base_year) as share,
    from parts
    where not is_remainder
    qualify share >= 0 and isfinite(share)
),

town_permits as (
    select
        shares.place_fips,
        shares.county_fips,
        shares.base_year,
        permits.ending,
        sum(permits.units * shares.share) as units,
        bool_or(permits.is_imputed) as is_imputed,
    from office_shares as shares
    inner join permits using (place_fips)
    group by all
),

all_permits as (
    select * from town_permits
    union all by name
    select
        permits.*,
        years.base_year,
    from permits
    inner join years using (county_fips, ending)
    anti join office_shares using (place_fips, base_year)
),

-- Without the county's own office the sum is short, unless nobody lives outside the towns.
county_permits as (
    select
        all_permits.county_fips,
        all_permits.base_year,
        all_permits.ending,
        sum(all_permits.units) as units,
    from all_permits
    inner join parts as remainders using (county_fips, base_year)
    where remainders.is_remainder
    group by all
    having bool_or(
            all_permits.place_fips = remainders.place_fips or remainders.household_population < 1
        )
),

-- An intercensal series rests on the census that ends it.
bureau_series as (
    select
        *,
        least(census_basis, min(year) over (
            partition by county_fips, vintage, census_basis
        ) // 10 * 10) as base_year,
    from {{ on_launch_codes(
        ref('stg_county_housing'), ['vintage', 'census_basis', 'year'], 'housing_units'
    ) }}
),

bureau_stock as (
    select
        county_fips,
        base_year,
        year as ending,
        reference,
        sum(housing_units) as units,
    from bureau_series
    where reference = 'july' or year = base_year
    group by county_fips, base_year, ending, reference, vintage, census_basis
    qualify rank() over (
            partition by county_fips, base_year order by vintage desc, census_basis desc
        ) = 1
),

bureau_bases as (
    select
        county_fips,
        base_year,
        arg_min(units, reference) as units,
    from bureau_stock
    where reference != 'july'
    group by all
),

counties as (
    select
        years.county_fips,
        years.base_year,
        years.ending,
        coalesce(years.housing_units, bureau_bases.units, years.homes_to_share) as housing_units,
        -- April to July of the census year is put at a yearly pace, like every other figure.
        if(
            years.ending = years.base_year,
            4 * (july.units - bureau_bases.units),
            july.units - lag(july.units) over (
                partition by years.county_fips, years.base_year order by years.ending
            )
        ) as by_bureau,
        coalesce(by_bureau, county_permits.units) as added,
        -- Demolitions, mobile homes and permits never built.
        coalesce(by_bureau - county_permits.units, 0) as unpermitted,
    from years
    left join bureau_bases using (county_fips, base_year)
    left join county_permits using (county_fips, base_year, ending)
    left join bureau_stock as july
        on years.county_fips = july.county_fips
            and years.base_year = july.base_year
            and years.ending = july.ending
            and july.reference = 'july'
),

survey as (
    select
        place_fips,
        county_fips,
        year as ending,
        sum(housing_units_added) as units,
    from {{ on_launch_codes(
        ref('stg_municipal_housing'), ['place_fips', 'year'], 'housing_units_added'
    ) }}
    group by all
),

given as (
    select
        parts.place_fips,
        parts.county_fips,
        parts.base_year,
        counties.ending as year,
        coalesce(
            survey.units,
            town_permits.units
            + counties.unpermitted * parts.housing_units / nullif(counties.housing_units, 0)
        ) as added,
        survey.units is not null as is_surveyed,
        coalesce(survey.units is null and town_permits.is_imputed, false) as is_imputed,
        counties.added as county_added,
        counties.by_bureau is not null as is_county_from_bureau,
        counties.housing_units as county_housing_units,
    from parts
    inner join counties using (county_fips, base_year)
    left join survey using (place_fips, county_fips, ending)
    left join town_permits using (place_fips, county_fips, base_year, ending)
)

select
    place_fips,
    county_fips,
    base_year,
    year,
    {{ filled_by_mean('added', 'place_fips, county_fips, base_year') }} as units_added,
    {{ filled_by_mean('county_added', 'place_fips, county_fips, base_year') }}
        as county_units_added,
    county_housing_units,
    added is null or county_added is null as is_filled,
    is_surveyed,
    is_imputed,
    is_county_from_bureau,
from given
