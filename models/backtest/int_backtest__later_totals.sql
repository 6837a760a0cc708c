-- The best July 1 total for each year after the launch, from the unfiltered inputs: the user's,
-- else the Bureau's series that rests on the latest census. Never an estimate of our own.

with codes as (
    select * from {{ ref('int_backtest__codes') }}
),

figures as (
    select
        county_fips,
        year,
        round(population * exp(
            coalesce({{ growth_after('year + ' ~ part_of_year('reference_month'), 'own') }}, 0)
            * (0.5 - {{ part_of_year('reference_month') }})
        )) as population,
        'user' as source,
    from {{ input('county_totals') }}
    window own as (partition by county_fips, census_basis order by year)
    union all
    select
        county_fips,
        year,
        population,
        series as source,
    from {{ input('bureau_estimates') }}
    qualify
        rank() over (
            partition by left(county_fips, 2), year order by census_basis desc, vintage desc
        ) = 1
),

recoded as (
    select
        codes.county_fips,
        figures.year,
        figures.source,
        sum(figures.population)::integer as population,
    from figures
    inner join codes on figures.county_fips = codes.source_fips
    where figures.year > {{ launch_year() }}
        and figures.year <= least({{ horizon_year() }}, codes.last_year)
    group by all
)

select * from recoded
qualify row_number() over (partition by county_fips, year order by source != 'user', source) = 1
