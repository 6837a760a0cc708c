-- The best source for each year, corrected, with its decade's error of closure spread:
--     closed(t) = estimate(t) * (census / estimate on census day) ^ (share of the decade gone)

with sources as (
    select * from {{ ref('int_history__sources') }}
),

censuses as (
    select * from {{ ref('int_history__census_bases') }}
),

corrected as (
    select
        sources.*,
        if(sources.source = 'user', 0, coalesce(censuses.unseen_correction, 0)) as correction,
        greatest(sources.population + coalesce(if(
            sources.source = 'user', 0, censuses.unseen_correction
        ), 0), 0) as estimate,
    from sources
    left join censuses
        on sources.county_fips = censuses.county_fips and sources.opening_census = censuses.year
),

-- April 1 lies a quarter of a year before July 1. A series that stops short of it goes on at its
-- last year's rate.
census_day as (
    select
        county_fips,
        source,
        vintage,
        opening_census,
        estimate * pow(
            coalesce(nullif(estimate, 0) / nullif(lag(estimate) over series, 0), 1),
            least(opening_census + 9.75 - year, 5)
        ) as expected,
    from corrected
    where is_postcensal and year <= opening_census + 10
    window series as (partition by county_fips, source, vintage, opening_census order by year)
    qualify lead(year) over series is null
),

-- A base that was moved to new boundaries would spread the change of territory over the decade
-- before as if it were growth, so that decade closes on the count.
closing as (
    select
        county_fips,
        year - 10 as opening_census,
        bureau_counted,
        unseen_correction,
        if(
            abs(base / nullif(bureau_counted, 0) - 1) > {{ step_size() }} and exists (
                select 1 from {{ ref('county_changes') }} as changes
                where censuses.county_fips in (changes.old_fips, changes.new_fips)
                    and changes.kind in ('split', 'redrawn')
                    and changes.year between censuses.year and censuses.year + 9
            ),
            bureau_counted + correction,
            population
        ) as census,
    from censuses
),

-- The Bureau's series is closed even where the user's outranks it, so that the two can be compared.
best as (
    select * from corrected
    qualify row_number() over (
            partition by county_fips, year, source = 'user'
            order by census_basis desc, vintage desc, source asc
        ) = 1
),

errors as (
    select
        best.*,
        closing.census / nullif(
            if(best.is_postcensal, census_day.expected, closing.bureau_counted + best.correction), 0
        ) as ratio,
        -- An intercensal series already ends on the count. It is closed again only on a correction
        -- or a base that is over half a per cent away: most bases differ by a few people.
        best.is_postcensal or (
            best.source <> 'user'
            and (best.correction <> 0 or closing.unseen_correction <> 0 or abs(ratio - 1) > 0.005)
        ) as needs_closing,
    from best
    left join closing using (county_fips, opening_census)
    left join census_day
        on best.county_fips = census_day.county_fips
            and best.source = census_day.source
            and best.vintage is not distinct from census_day.vintage
            and best.opening_census = census_day.opening_census
),

closed as (
    select
        state_fips,
        county_fips,
        year,
        source,
        vintage,
        opening_census,
        is_postcensal,
        if(needs_closing, ratio, null) as closure_ratio,
        round(estimate * coalesce(
            pow(closure_ratio, {{ share_of_decade('year', 'opening_census') }}), 1
        ))::integer as population,
    from errors
)

select
    *,
    max(population) filter (source <> 'user') over county_year as bureau_population,
from closed
window county_year as (partition by county_fips, year)
qualify source = 'user' or count(*) over county_year = 1
