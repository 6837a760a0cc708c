-- The Bureau's figures for towns, on the launch year's counties: for each decade, one postcensal
-- and one intercensal series.

with given as (
    select
        *,
        if(series = 'intercensal', census_basis - 10, census_basis) as opening,
    from {{ ref('stg_bureau_municipal_estimates') }}
),

-- A file that ends before the last census is history, and starts no estimates by itself.
states as (
    select state_fips from given
    where year >= {{ launch_year() }} // 10 * 10
    union distinct
    select state_fips from {{ ref('stg_municipal_censuses') }}
),

-- The first vintage to reach the launch year has the boundaries nearest to it.
chosen as (
    select
        state_fips,
        opening,
        series,
        vintage,
    from given
    semi join states using (state_fips)
    group by state_fips, opening, series, vintage
    qualify row_number() over (
            partition by state_fips, opening, series
            order by vintage < {{ launch_year() }}, abs(vintage - {{ launch_year() }})
        ) = 1
),

coded as (
    select
        given.* exclude (county_fips),
        given.county_fips as source_fips,
        codes.county_fips,
    from given
    semi join chosen using (state_fips, opening, series, vintage)
    left join {{ ref('int_history__county_codes') }} as codes
        on given.county_fips = codes.source_fips
    where given.series = 'postcensal' or given.reference != 'july' or given.year < given.vintage
),

sole_counties as (
    select
        place_fips,
        min(county_fips) as county_fips,
    from coded
    group by all
    having count(distinct county_fips) = 1
),

-- A redrawn county that is all towns, as Connecticut's are, is shared out by its towns.
placed as (
    select
        coded.* exclude (county_fips),
        coalesce(coded.county_fips, sole.county_fips) as county_fips,
    from coded
    left join sole_counties as sole using (place_fips)
    qualify bool_and(coalesce(coded.county_fips, sole.county_fips) is not null) over (
            partition by coded.source_fips, coded.vintage, coded.series
        )
)

select
    state_fips,
    place_fips,
    county_fips,
    township_fips,
    consolidated_city_fips,
    if(reference = 'july', opening, year) as base_year,
    vintage,
    series,
    year,
    reference,
    sum(population)::double as population,
from placed
group by all
