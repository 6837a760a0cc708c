-- Each observed year's shares of the total, as a weighted sum of observations' shares.
--
-- Most years have one term. A series that a later census has closed gets a share of its error:
--     revised(t) = series(t) + w * (closing - series(c)),    w = (t - (c - 10)) / 10, at most 1.
-- If it stops a year short of that census, series(c) = 2 * series(c - 1) - series(c - 2).

with sources as (
    select * from {{ ref('int_detail__sources') }}
),

chosen as (
    select * from sources
    where precedence = 1
),

-- The user's series may have been revised already. It was if it names no census, and still adds
-- up to the county totals, whose own error of closure is gone.
already_closed as (
    select
        sources.state_fips,
        sources.source,
    from sources
    inner join {{ ref('int_county_estimates__totals') }} as totals
        on sources.area = totals.county_fips and sources.year = totals.year
    where sources.series = 'own' and sources.year = sources.census_basis + 9
    group by all
    -- Rounding in a county's cells is well under this, and any error of closure well over.
    having sum(abs(sources.population - totals.population)) < 0.0005 * sum(totals.population)
),

series_ends as (
    select
        *,
        lag(year) over by_year = year - 1 as can_extend,
        lag(population) over by_year as population_before,
    from sources
    anti join already_closed using (state_fips, source)
    where reference = 'july' and year between census_basis + 8 and census_basis + 10
    window by_year as (partition by detail, area, source order by year)
    qualify year = max(year) over (partition by detail, area, source) and year > census_basis + 8
),

errors as (
    select
        ends.detail,
        ends.area,
        ends.source,
        if(ends.year < closing.year and ends.can_extend, 1, 0) as extension,
        [
            (closing.source, closing.year, closing.reference, closing.population, 1),
            (ends.source, ends.year, 'july', ends.population, -1 - extension),
            (ends.source, ends.year - 1, 'july', ends.population_before, extension)
        ] as terms,
    from series_ends as ends
    inner join chosen as closing using (detail, area)
    where closing.year = ends.census_basis + 10 and closing.census_basis >= closing.year
),

revisions as (
    select
        chosen.detail,
        chosen.area,
        chosen.year,
        least((chosen.year - chosen.census_basis) / 10, 1) as progress,
        unnest(errors.terms) as term,
    from chosen
    inner join errors using (detail, area, source)
    where chosen.year > chosen.census_basis
)

select
    detail,
    area,
    year,
    source,
    year as source_year,
    reference,
    population as source_population,
    1::double as weight,
    false as is_revision,
from chosen
union all
select
    detail,
    area,
    year,
    term[1] as source,
    term[2] as source_year,
    term[3] as reference,
    term[4] as source_population,
    progress * term[5] as weight,
    true as is_revision,
from revisions
where term[5] != 0
