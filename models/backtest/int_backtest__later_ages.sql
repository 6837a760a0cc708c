-- The best July 1 population by sex and five-year group (85 and over the last) for each year after
-- the launch. A source whose groups do not fill those 36 cells is passed over.

with codes as (
    select * from {{ ref('int_backtest__codes') }}
),

figures as (
    select
        county_fips,
        year,
        sex,
        age_from,
        population,
        coalesce(census_basis, year) as census_basis,
        9999 as vintage,
        'user' as source,
    from {{ input('age_sex_estimates') }}
    {% for table, age in [('bureau_detail', 'age_from'), ('bureau_single_ages', 'age')] %}
        union all
        select
            county_fips,
            year,
            sex,
            {{ age }},
            population,
            census_basis,
            vintage,
            '{{ table }} ' || series as source,
        from {{ input(table) }}
        where reference = 'july'
    {% endfor %}
),

cells as (
    select
        codes.county_fips,
        figures.year,
        figures.census_basis,
        figures.vintage,
        figures.source,
        figures.sex,
        least(figures.age_from // 5 * 5, 85) as age_from,
        sum(figures.population) as population,
    from figures
    inner join codes on figures.county_fips = codes.source_fips
    where figures.year > {{ launch_year() }}
        and figures.year <= least({{ horizon_year() }}, codes.last_year)
    group by all
),

complete as (
    select * from cells
    qualify count(*) over (partition by county_fips, year, census_basis, vintage, source) = 36
)

select
    county_fips,
    year,
    sex,
    age_from,
    population,
from complete
qualify
    rank() over (
        partition by county_fips, year order by census_basis desc, vintage desc, source asc
    ) = 1
