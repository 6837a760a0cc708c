-- Group quarters in the years for which a source gives them. The Bureau's miss the next census as
-- its totals do. They can be zero, so their error is spread by difference rather than by ratio.

with sources as (
    select * from {{ ref('int_history__sources') }}
    where group_quarters is not null
),

censuses as (
    select * from {{ ref('int_history__census_bases') }}
),

corrected as (
    select
        sources.county_fips,
        sources.year,
        sources.source = 'user' as is_users,
        sources.vintage,
        sources.census_basis,
        sources.opening_census,
        sources.is_postcensal,
        sources.group_quarters
        + if(sources.source = 'user', 0, coalesce(censuses.unseen_group_quarters, 0)) as residents,
    from sources
    left join censuses
        on sources.county_fips = censuses.county_fips and sources.opening_census = censuses.year
),

-- Facilities open and close at a stroke, so on census day the series may be anywhere between the
-- two Julys around it.
census_day as (
    select
        county_fips,
        is_users,
        vintage,
        opening_census,
        if(year = opening_census + 10, lag(residents) over series, null) as july_before,
        least(residents, july_before) as lowest,
        greatest(residents, july_before) as highest,
    from corrected
    where is_postcensal and year <= opening_census + 10
    window series as (partition by county_fips, is_users, vintage, opening_census order by year)
    qualify lead(year) over series is null
),

closed as (
    select
        corrected.county_fips,
        corrected.year,
        corrected.is_users,
        corrected.residents + coalesce(
            (
                censuses.group_quarters - least(
                    greatest(censuses.group_quarters, census_day.lowest), census_day.highest
                )
            ) * {{ share_of_decade('corrected.year', 'corrected.opening_census') }},
            0
        ) as residents,
    from corrected
    left join census_day
        on corrected.county_fips = census_day.county_fips
            and corrected.is_users = census_day.is_users
            and corrected.vintage is not distinct from census_day.vintage
            and corrected.opening_census = census_day.opening_census
    left join censuses
        on corrected.county_fips = censuses.county_fips
            and corrected.opening_census + 10 = censuses.year
    qualify row_number() over (
            partition by corrected.county_fips, corrected.year, corrected.is_users
            order by corrected.census_basis desc, corrected.vintage desc
        ) = 1
),

side_by_side as (
    select
        county_fips,
        year,
        max(residents) filter (is_users) as own,
        max(residents) filter (not is_users) as bureau,
    from closed
    group by all
),

-- Where the user's figures take over, the Bureau's are led up to them over the ten years before.
joined as (
    select
        county_fips,
        year,
        own is not null as is_users,
        bureau,
        first_value(if(own is null, null, year) ignore nulls) over later as own_from,
        first_value(own - bureau ignore nulls) over later as difference,
        coalesce(
            own, bureau + coalesce(difference * greatest(1 - (own_from - year) / 10, 0), 0)
        ) as residents,
    from side_by_side
    window later as (
        partition by county_fips order by year rows between current row and unbounded following
    )
)

select
    county_fips,
    year,
    coalesce(joined.is_users, false) as is_users,
    greatest(coalesce(joined.residents, censuses.group_quarters), 0)::double as group_quarters,
    coalesce(joined.residents - joined.bureau, 0) as above_bureau,
from joined
full join censuses using (county_fips, year)
where coalesce(joined.residents, censuses.group_quarters) is not null
