with projections as (
    select
        county_fips,
        year,
        'projection' as kind,
        totals.group_quarters,
        totals.population,
        floor(totals.population * forecast.lower_ratio) as lower_80,
        ceil(totals.population * forecast.upper_ratio) as upper_80,
        forecast.band_extrapolated,
    from {{ ref('int_projections__totals') }} as totals
    inner join {{ ref('int_forecast__totals') }} as forecast using (county_fips, year)
),

years as (
    select
        county_fips,
        year,
        'estimate' as kind,
        group_quarters,
        population,
    from {{ ref('int_county_estimates__totals') }}
    union all by name
    select * from projections
)

select
    counties.state_fips,
    county_fips,
    counties.county_name,
    years.year::integer as year,
    years.kind,
    (years.population - years.group_quarters)::integer as household_population,
    years.group_quarters::integer as group_quarters_population,
    years.population::integer as population,
    years.lower_80::integer as lower_80,
    years.upper_80::integer as upper_80,
    years.band_extrapolated,
from years
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
order by county_fips, years.year
