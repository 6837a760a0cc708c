-- Estimates of the launch year beside the next census. Each is carried from July 1 to census day
-- at its own mean growth rate since the last census. That would magnify the noise of a decade's
-- first years, so only launches in its second half are scored.

{% set last_census = launch_year() ~ ' // 10 * 10' %}

with codes as (
    select * from {{ ref('int_backtest__codes') }}
    where last_year >= {{ last_census }} + 10
),

county_counts as (
    select
        county_fips,
        population,
        0 as rank,
    from {{ input('county_censuses') }}
    where year = {{ last_census }} + 10
    union all
    select
        county_fips,
        population,
        10000 * (reference = 'base')::integer + vintage as rank,
    from {{ input('bureau_bases') }}
    where year = {{ last_census }} + 10
),

best_counts as (
    select
        county_fips as source_fips,
        first(population order by rank, population) as population,
    from county_counts
    group by all
),

-- The Bureau's figures for whole towns, each from the vintage nearest the launch. A count beats a
-- base at the next census; earlier ones take the base, which is on the estimate's boundaries.
bureau_pieces as (
    select
        *,
        unnest([place_fips, township_fips, consolidated_city_fips]) as area_fips,
    from {{ input('bureau_municipal_estimates') }}
    where reference != 'july' or (year = {{ launch_year() }} and census_basis <= year)
    qualify rank() over (
            partition by left(county_fips, 2), year, reference = 'july'
            order by
                (reference = 'census') != (year > {{ launch_year() }}),
                abs(vintage - {{ launch_year() }}), vintage, series
        ) = 1
),

users_towns as (
    select
        place_fips as area_fips,
        year,
        population,
    from {{ input('municipal_censuses') }}
),

-- An area is a county or a whole municipality.
counts as (
    select
        county_fips as area_fips,
        year,
        population,
    from {{ ref('int_history__county_censuses') }}
    union all
    select
        codes.county_fips as area_fips,
        {{ last_census }} + 10 as year,
        best_counts.population,
    from best_counts
    inner join codes using (source_fips)
    union all
    select * from users_towns
    union all
    select
        pieces.area_fips,
        pieces.year,
        pieces.population,
    from bureau_pieces as pieces
    anti join users_towns
        on pieces.area_fips = users_towns.area_fips
            and pieces.place_fips = users_towns.area_fips
            and pieces.year = users_towns.year
    where pieces.reference != 'july'
),

bureau_towns as (
    select
        area_fips,
        sum(population) as population,
    from bureau_pieces
    where reference = 'july'
    group by all
),

censuses as (
    select
        area_fips,
        sum(population) filter (year = {{ last_census }} - 10) as census_before,
        sum(population) filter (year = {{ last_census }}) as last_census,
        sum(population) filter (year = {{ last_census }} + 10) as next_census,
    from counts
    group by all
    having last_census > 0 and next_census > 0
),

-- A municipality's certified figure is on the boundaries nearest to the census's.
estimates as (
    select
        'county_estimate' as subject,
        county_fips as area_fips,
        county_name as area_name,
        population as launch_population,
        unnest(['estimate', 'composite', 'bureau']) as method,
        unnest([population, composite_population, census_bureau_population]) as population,
    from {{ ref('county_estimates') }}
    where year = {{ launch_year() }}
    union all
    select
        'municipal_estimate' as subject,
        towns.place_fips as area_fips,
        towns.place_name as area_name,
        towns.population as launch_population,
        unnest(['estimate', 'bureau']) as method,
        unnest([towns.population, bureau_towns.population]) as population,
    from {{ ref('municipality_estimates') }} as towns
    left join bureau_towns on towns.place_fips = bureau_towns.area_fips
    where towns.year = {{ launch_year() }} and towns.series = 'certified'
),

carried as (
    select
        estimates.* exclude (population),
        censuses.last_census * (estimates.population / censuses.last_census)
        ^ (10 / ({{ launch_year() }} % 10 + 0.25)) as population,
        censuses.next_census,
    from estimates
    inner join censuses using (area_fips)
    union all by name
    select
        estimates.* exclude (method, population),
        unnest(['no_change', 'linear_trend']) as method,
        unnest([last_census, 2 * last_census - census_before]) as population,
        censuses.next_census,
    from estimates
    inner join censuses using (area_fips)
    where estimates.method = 'estimate'
)

select
    subject,
    area_fips,
    area_name,
    method,
    {{ last_census }} + 10 as year,
    launch_population,
    round(greatest(population, 0))::integer as population,
    next_census as later_population,
    'census' as later_source,
from carried
where population is not null and {{ launch_year() }} % 10 >= 5
