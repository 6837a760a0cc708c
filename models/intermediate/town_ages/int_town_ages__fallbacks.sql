with given as (
    select distinct
        state_fips,
        place_fips,
    from {{ ref('stg_municipal_age_sex') }}
),

profiles as (
    select distinct
        left(place_fips, 2) as state_fips,
        place_fips,
        census_year,
        county_year,
    from {{ ref('int_town_ages__profiles') }}
),

towns as (
    select distinct
        left(town_fips, 2) as state_fips,
        town_fips as place_fips,
    from {{ ref('int_municipal__members') }}
),

cases as (
    select
        given.*,
        'town_ages_unused' as fallback,
    from given
    anti join profiles using (place_fips)
    union all by name
    select
        towns.*,
        'town_ages_missing' as fallback,
    from towns
    semi join profiles using (state_fips)
    anti join given using (place_fips)
    union all by name
    select
        state_fips,
        place_fips,
        census_year as year,
        'town_ages_old' as fallback,
    from profiles
    where census_year < {{ launch_year() }} // 10 * 10
    union all by name
    select
        state_fips,
        place_fips,
        census_year as year,
        county_year,
        'town_ages_other_year' as fallback,
    from profiles
    where county_year != census_year
),

found as (
    select
        state_fips,
        fallback,
        year,
        county_year,
        count(*) as cases,
        {{ area_codes('place_fips') }} as area_codes,
    from cases
    group by all
)

{{ worded_fallbacks('found') }}
