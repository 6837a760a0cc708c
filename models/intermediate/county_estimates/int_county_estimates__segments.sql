-- The household population under 65, in each modified estimate and at the censuses of the fits:
--     total - 65 and over - (group quarters - their residents aged 65 and over)

with modified as (
    select * from {{ ref('int_county_estimates__modified') }}
    semi join {{ ref('int_county_estimates__indicators') }} using (state_fips)
),

fit_years as (
    select distinct
        county_fips,
        unnest([base_year - 10, base_year]) as year,
    from modified
),

-- Where no input has the census, July 1 of its year stands in.
censuses as (
    select
        series.state_fips,
        county_fips,
        year,
        year + if(bases.population is null, 0.5, 0.25) as as_of,
        coalesce(bases.population, series.population) as population,
        coalesce(bases.group_quarters, series.group_quarters) as group_quarters,
    from fit_years
    inner join {{ ref('int_history__series') }} as series using (county_fips, year)
    left join {{ ref('int_history__census_bases') }} as bases using (county_fips, year)
),

totals as (
    select
        *,
        population as bureau_population,
    from censuses

    union all by name

    select
        state_fips,
        county_fips,
        base_year,
        year,
        year + 0.5 as as_of,
        population,
        group_quarters,
        population - facility_change as bureau_population,
    from modified
),

older_by_type as (
    select
        type,
        sum(share::decimal(18, 12)) as share,
    from {{ ref('group_quarters_ages') }}
    where age >= 65
    group by type
),

older_residents as (
    select
        types.county_fips,
        types.year,
        sum(types.population * coalesce(older_by_type.share, 0))::double as residents,
    from {{ ref('int_history__group_quarters_types') }} as types
    left join older_by_type on types.type = older_by_type.type
    group by all
),

nearest as (
    select
        totals.*,
        shares.as_of as ages_as_of,
        older_residents.year as types_year,
        totals.bureau_population * coalesce(shares.share, 0) as older,
        -- Without types, 3% of the 65 and over are taken to live in group quarters.
        least(
            coalesce(older_residents.residents, 0.03 * older), totals.group_quarters, older
        ) as older_in_group_quarters,
    from totals
    left join {{ ref('int_county_estimates__older_shares') }} as shares using (county_fips)
    left join older_residents using (county_fips)
    qualify row_number() over (
            partition by county_fips, totals.base_year, totals.year
            order by
                abs(shares.as_of - totals.as_of), shares.as_of,
                abs(older_residents.year - totals.year), older_residents.year
        ) = 1
)

select
    state_fips,
    county_fips,
    base_year,
    year,
    as_of::double as as_of,
    ages_as_of,
    types_year,
    population,
    greatest(population - older - group_quarters + older_in_group_quarters, 0)
    ::decimal(18, 4) as household_under_65,
from nearest
