-- The observations of each area and year in order of precedence, once for age and once for race.

with observations as (
    select
        area,
        source,
        series,
        vintage,
        census_basis,
        year,
        reference,
        sum(population::decimal(18, 7))::double as population,
        unnest(if(bool_or(has_race), ['age', 'race'], ['age'])) as detail,
    from {{ ref('int_detail__observed') }}
    group by area, source, series, vintage, census_basis, year, reference
)

select
    left(area, 2) as state_fips,
    *,
    row_number() over (
        partition by detail, area, year
        order by
            census_basis desc,
            -- July comes before April, and the Bureau's April 1 base before the count as taken.
            list_position(['july', 'base', 'census'], reference) asc,
            series in ('intercensal', 'postcensal') asc,
            series = 'intercensal' desc,
            vintage desc,
            source desc
    )::integer as precedence,
from observations
where population > 0
