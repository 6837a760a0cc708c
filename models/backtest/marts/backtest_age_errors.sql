-- The index of dissimilarity: half the sum, over 36 cells, of the gaps between the two sets of
-- shares. It is the per cent of people who would have to change cell for the two to agree.

with later as (
    select * from {{ ref('int_backtest__later_ages') }}
),

launch as (
    select * from {{ ref('population_by_age_sex') }}
    where year = {{ launch_year() }}
),

launch_cells as (
    select
        county_fips,
        sex,
        least(age // 5 * 5, 85) as age_from,
        sum(population) as population,
    from launch
    group by all
),

projected as (
    select
        'projection' as method,
        county_fips,
        year,
        sex,
        least(age // 5 * 5, 85) as age_from,
        sum(population) as population,
    from {{ ref('population_by_age_sex') }}
    where year > {{ launch_year() }}
    group by all
    union all by name
    select
        *,
        'hamilton_perry' as method,
    from {{ ref('int_backtest__hamilton_perry') }}
    union all by name
    select
        launch_cells.*,
        later.year,
        'no_change' as method,
    from launch_cells
    inner join later using (county_fips, sex, age_from)
),

gaps as (
    select
        method,
        county_fips,
        year,
        abs(
            {{ control('projected.population::decimal(18, 6)', 100, 'method, county_fips, year') }}
            - {{ control('later.population', 100, 'method, county_fips, year') }}
        ) as gap,
    from projected
    inner join later using (county_fips, year, sex, age_from)
)

select
    gaps.method,
    counties.state_fips,
    counties.county_fips,
    counties.county_name,
    gaps.year::integer as year,
    (gaps.year - totals.year)::integer as horizon,
    totals.population::bigint as launch_population,
    round(sum(gaps.gap::decimal(18, 9)) / 2, 4) as dissimilarity,
from gaps
inner join {{ ref('int_history__counties') }} as counties using (county_fips)
inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips)
where totals.year = {{ launch_year() }} and gaps.gap is not null
group by all
