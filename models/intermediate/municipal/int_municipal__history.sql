-- Each part about ten years before the launch, on boundaries as near the launch's as are known.
-- The figures are shares of the county, which spares them the county's own error of closure.

with parts as (
    select
        *,
        {{ control('household_population + group_quarters', 1, 'county_fips, base_year') }}
            as share,
    from {{ ref('int_municipal__parts') }}
),

since_census as (
    select
        place_fips,
        county_fips,
        year,
        sum(population) over (partition by county_fips, year) as county_population,
        population / nullif(county_population, 0) as share,
    from {{ ref('int_municipal__series') }}
    where series = 'standard'
),

-- `widening` takes a share from the base's boundaries to the launch's.
current_parts as (
    select
        parts.place_fips,
        parts.county_fips,
        parts.base_year,
        parts.share as base_share,
        since_census.share / nullif(parts.share, 0) as widening,
    from parts
    inner join since_census using (place_fips, county_fips)
    where parts.is_current and since_census.year = parts.base_year
),

bureau as (
    select
        coalesce(current_parts.place_fips, {{ remainder_of('pieces.county_fips') }}) as place_fips,
        pieces.county_fips,
        pieces.base_year,
        pieces.series,
        pieces.year,
        sum(pieces.population) as population,
    from {{ ref('int_municipal__bureau') }} as pieces
    left join current_parts using (place_fips, county_fips)
    semi join current_parts as later
        on pieces.county_fips = later.county_fips and pieces.base_year = later.base_year - 10
    where pieces.reference = 'july'
    group by all
),

-- The series of the decade before, intercensal if there is one. An older one would show mergers
-- and annexations as growth.
bureau_shares as (
    select
        *,
        sum(population) over (partition by county_fips, base_year, series, year)
            as county_population,
        population / nullif(county_population, 0) as share,
    from bureau
    qualify rank() over (partition by county_fips order by series) = 1
),

-- The series is bent to meet the base. A gap of more than a third is a change of boundary or a
-- miscount, not growth, so it moves every year alike.
closed as (
    select
        shares.place_fips,
        shares.county_fips,
        shares.year,
        shares.county_population,
        max(shares.year) over part as last_year,
        last_year - shares.base_year as years_spanned,
        parts.base_share / nullif(arg_max(shares.share, shares.year) over part, 0) as gap,
        shares.share * parts.widening * case
            when gap not between 2 / 3 and 3 / 2 then gap
            else pow(gap, (shares.year - shares.base_year) / greatest(years_spanned, 1))
        end as share,
    from bureau_shares as shares
    inner join current_parts as parts using (place_fips, county_fips)
    window part as (partition by shares.place_fips, shares.county_fips)
    qualify last_year >= parts.base_year - 2
),

-- Method I's trial is the census before last with the land annexed after it, at its county's rate.
census_before as (
    select
        methods.place_fips,
        methods.county_fips,
        methods.base_year as year,
        counties.population as county_population,
        (methods.household_population / growth.growth + parts.group_quarters)
        * current_parts.widening / nullif(counties.population, 0) as share,
    from {{ ref('int_municipal__methods') }} as methods
    inner join parts using (place_fips, county_fips, base_year)
    inner join {{ ref('int_municipal__county_growth') }} as growth
        using (county_fips, base_year, date)
    inner join current_parts using (place_fips, county_fips)
    inner join {{ ref('int_municipal__counties') }} as counties
        on methods.county_fips = counties.county_fips and methods.base_year = counties.year
    where methods.method = 'constant_share'
        and parts.has_count
        and parts.base_year = current_parts.base_year - 10
),

figures as (
    select
        *,
        'estimate' as source,
    from since_census
    union all by name
    select
        closed.* exclude (county_population, last_year, years_spanned, gap),
        coalesce(totals.population, closed.county_population) as county_population,
        'census_bureau' as source,
    from closed
    left join {{ ref('int_county_estimates__totals') }} as totals using (county_fips, year)
    union all by name
    select
        *,
        'census' as source,
    from census_before
),

dated as (
    select
        *,
        ({{ launch_year() }} - year + if(source = 'census', 0.25, 0))::double as years_before,
    from figures
    where share is not null
),

earliest as (
    select
        place_fips,
        county_fips,
        years_before,
        round(share * county_population, 6) as earlier_population,
        county_population::double as earlier_county_population,
        source,
    from dated
    where years_before > 0
    qualify row_number() over (
            partition by place_fips, county_fips
            order by abs(ln(nullif(years_before, 0) / 10)), source desc, year asc
        ) = 1
),

-- The figures from the earliest to the launch. Our estimate of a year comes before the Bureau's.
course as (
    select
        place_fips,
        county_fips,
        dated.years_before,
        ln(nullif(arg_max(dated.share, dated.source), 0)) as log_share,
    from dated
    inner join earliest using (place_fips, county_fips)
    where dated.years_before <= earliest.years_before
        and dated.source in (earliest.source, 'estimate')
    group by all
),

-- A change between figures that are years apart, as censuses are, is spread evenly over them.
changes as (
    select
        place_fips,
        county_fips,
        years_before,
        lag(years_before) over in_order - years_before as span,
        round((log_share - lag(log_share) over in_order) / span, 9) as yearly_lead,
    from course
    window in_order as (partition by place_fips, county_fips order by years_before desc)
),

leads as (
    select
        place_fips,
        county_fips,
        flatten(list(repeat([yearly_lead], round(span)::integer) order by years_before desc))
            as yearly_leads,
    from changes
    where yearly_lead is not null
    group by all
)

select * from earliest
left join leads using (place_fips, county_fips)
