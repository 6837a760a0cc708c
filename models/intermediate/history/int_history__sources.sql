-- Every July 1 series, the user's and the Bureau's, on the launch year's codes. A total for
-- January 1 or April 1 is moved to July at the rate of its own series, else at the Bureau's:
--     july = total * exp(rate * part of a year until July 1)

with totals as (
    select
        *,
        'user' as source,
    from {{ ref('stg_county_totals') }}

    union all by name

    select
        * exclude (series),
        'bureau_' || series as source,
    from {{ ref('stg_bureau_estimates') }}
),

summed as (
    select
        state_fips,
        county_fips,
        source,
        vintage,
        year,
        max(census_basis) as census_basis,
        max(other_month) as other_month,
        {% for column in [
            'population', 'group_quarters', 'births', 'deaths', 'international_migration'
        ] %}
            if(count({{ column }}) = count(*), sum({{ column }}), null)::integer as {{ column }},
        {% endfor %}
    from {{ on_launch_codes('totals', ['source', 'vintage', 'year']) }}
    group by all
),

dated as (
    select
        *,
        {{ part_of_year('other_month') }} as part_of_year,
        {{ growth_after('year + part_of_year', 'series') }} as own_rate,
    from summed
    window series as (partition by county_fips, source, vintage, census_basis order by year)
),

-- The Bureau's rate after July 1 of the year before is that of the year in which the total lies.
bureau_rates as (
    select
        own.county_fips,
        own.year,
        arg_min(
            bureau.own_rate,
            (abs(bureau.year + 1 - own.year), -bureau.census_basis, -bureau.vintage, bureau.source)
        ) as bureau_rate,
    from dated as own
    inner join dated as bureau on own.county_fips = bureau.county_fips and bureau.source != 'user'
    where own.other_month is not null and own.own_rate is null
    group by all
)

select
    dated.* exclude (part_of_year, own_rate) replace (
        round(
            population * exp(coalesce(own_rate, bureau_rate, 0) * (0.5 - part_of_year))
        )::integer as population
    ),
    case
        when other_month is null then null
        when own_rate is not null then 'own_rate'
        when bureau_rate is not null then 'bureau_rate'
        else 'no_rate'
    end as moved_by,
    -- An intercensal file may end with the July after its closing census, which is postcensal.
    year >= census_basis as is_postcensal,
    if(year >= census_basis, census_basis, census_basis - 10) as opening_census,
from dated
left join bureau_rates using (county_fips, year)
