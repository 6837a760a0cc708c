-- Method IV: the Bureau's estimate, adjusted for the town's size, with whatever the user knows
-- that the Bureau does not, and scaled to the county's households.

with parts as (
    select * from {{ ref('int_municipal__parts') }}
),

-- A town that has since dissolved is in the remainder.
bureau as (
    select
        coalesce(parts.place_fips, {{ remainder_of('pieces.county_fips') }}) as place_fips,
        pieces.county_fips,
        pieces.base_year,
        pieces.vintage,
        pieces.year,
        pieces.reference,
        sum(pieces.population) as population,
    from {{ ref('int_municipal__bureau') }} as pieces
    left join parts using (place_fips, county_fips, base_year)
    where pieces.series = 'postcensal' and {{ uses_bureau_towns() }}
    group by all
),

series as (
    select
        county_fips,
        base_year,
        vintage,
        max(year) as last_year,
    from bureau
    where reference = 'july'
    group by all
),

-- Past its last year, a series keeps its shares. One that ends years before a census is not tried.
dates as (
    select
        growth.county_fips,
        growth.base_year,
        growth.date,
        series.vintage,
        least(year(growth.date), series.last_year) as figure_year,
        counties.household_population * growth.growth as county_households,
    from {{ ref('int_municipal__county_growth') }} as growth
    inner join series using (county_fips, base_year)
    inner join {{ ref('int_municipal__counties') }} as counties
        on growth.county_fips = counties.county_fips and growth.base_year = counties.year
    where growth.is_estimate_date and coalesce(counties.next_year - series.last_year <= 2, true)
),

-- The user's changes up to the Bureau's boundaries count as recorded, since its estimate grows
-- them. Later ones grow with the county.
transfers as (
    select
        if(sides.direction = 1, edges.place_fips, {{ remainder_of('edges.county_fips') }})
            as place_fips,
        edges.county_fips,
        edges.base_year,
        edges.date,
        sum(sides.direction * (edges.group_quarters + edges.household_population))
        filter (where edges.effective_date <= make_date(series.vintage, 1, 1)) as earlier,
        sum(sides.direction * (edges.group_quarters + edges.at_county_rate))
        filter (where edges.effective_date > make_date(series.vintage, 1, 1)) as later,
    from {{ ref('int_municipal__outer_edges') }} as edges
    inner join series using (county_fips, base_year)
    cross join (values (1), (-1)) as sides (direction)
    group by all
),

-- What facility reports add to the county goes to the parts whose reports moved that way.
reports as (
    select
        quarters.*,
        coalesce(unseen.change, 0) as county_change,
        greatest(quarters.reported_change * sign(county_change), 0)
        + 1e-6 * abs(quarters.reported_change) as claim,
    from {{ ref('int_municipal__group_quarters') }} as quarters
    left join {{ ref('int_county_estimates__facility_changes') }} as unseen
        using (county_fips, year)
),

quarters as (
    select
        place_fips,
        county_fips,
        make_date(year, 7, 1) as date,
        group_quarters,
        coalesce({{ control('claim', 'county_change', 'county_fips, year') }}, 0) as unseen_change,
    from reports
    union all
    select
        place_fips,
        county_fips,
        make_date(year, 4, 1) as date,
        group_quarters,
        0 as unseen_change,
    from {{ ref('int_municipal__censuses') }}
),

compared as (
    select
        parts.place_fips,
        parts.county_fips,
        parts.base_year,
        parts.is_remainder,
        dates.* exclude (county_fips, base_year),
        july.population as published,
        sum(july.population) over (partition by parts.place_fips, parts.base_year, dates.date)
            as whole_town,
        parts.household_population + parts.group_quarters - coalesce(bases.population, 0)
        + coalesce(transfers.earlier, 0) as gap,
        -- The base has annexed people as of the census. A gap within a quarter of them is their
        -- growth until annexed, which the Bureau's estimate holds too.
        if(abs(gap) <= abs(transfers.earlier) / 4, 0, gap) as base_difference,
        base_difference + coalesce(transfers.later, 0) as local_difference,
        coalesce(quarters.unseen_change, 0) as unseen_change,
        coalesce(quarters.group_quarters, 0) as group_quarters,
    from parts
    inner join dates using (county_fips, base_year)
    left join transfers using (place_fips, county_fips, base_year, date)
    left join quarters using (place_fips, county_fips, date)
    left join bureau as july
        on parts.place_fips = july.place_fips
            and parts.county_fips = july.county_fips
            and parts.base_year = july.base_year
            and dates.figure_year = july.year
            and july.reference = 'july'
    left join bureau as bases
        on parts.place_fips = bases.place_fips
            and parts.county_fips = bases.county_fips
            and parts.base_year = bases.base_year
            and bases.reference = 'base'
),

-- The Bureau's error at a census depends on a town's size, and is taken to build up evenly.
adjusted as (
    select
        compared.*,
        constants.half_population / (compared.whole_town + constants.half_population) as smallness,
        if(compared.is_remainder, 0, constants.town + constants.small_town * smallness)
        * least((compared.figure_year + 0.25 - compared.base_year) / 10, 1) as adjustment,
        greatest(
            coalesce(compared.published * exp(adjustment), 0) + compared.local_difference
            + compared.unseen_change - compared.group_quarters,
            0
        ) as households,
    from compared
    cross join {{ ref('bureau_town_sizes') }} as constants
)

select
    place_fips,
    county_fips,
    base_year,
    date,
    vintage,
    figure_year,
    published,
    base_difference,
    coalesce({{ control('households', 'county_households', 'county_fips, base_year, date') }}, 0)
        as household_population,
from adjusted
qualify published is not null or is_remainder
