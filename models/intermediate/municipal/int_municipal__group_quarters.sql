-- Each part's group quarters in each year: the census count, with those annexed and the change
-- that facilities report, made to sum to the county's.

with parts as (
    select * from {{ ref('int_municipal__parts') }}
    where is_current
),

years as (
    select
        parts.place_fips,
        parts.county_fips,
        parts.base_year,
        totals.year,
        parts.group_quarters as at_census,
        parts.household_population,
        parts.is_remainder,
        totals.group_quarters as county_total,
    from parts
    inner join {{ ref('int_county_estimates__totals') }} as totals using (county_fips)
    where totals.year >= parts.base_year
),

annexed as (
    select
        changes.place_fips,
        changes.county_fips,
        sum(changes.group_quarters) as residents,
    from {{ ref('int_municipal__boundary_changes') }} as changes
    inner join parts using (place_fips, county_fips, base_year)
    where changes.is_standard
    group by all
),

reports as (
    select
        facilities.facility,
        facilities.county_fips,
        facilities.year,
        remainders.base_year,
        remainders.place_fips as remainder_fips,
        max(facilities.place_fips) as place_fips,
        sum(facilities.population) as population,
        sum(facilities.bureau_population) as bureau_population,
    from {{ ref('int_history__group_quarters_facilities') }} as facilities
    inner join parts as remainders on facilities.county_fips = remainders.county_fips
    where remainders.is_remainder
    group by all
),

-- As for counties, a facility's first count is taken to be in the census unless something says not.
facilities as (
    select
        facility,
        county_fips,
        remainder_fips,
        last(place_fips order by year) as place_fips,
        coalesce(
            max(population) filter (where year = base_year),
            arg_min(bureau_population, year) filter (where year > base_year),
            arg_max(population, year) filter (where year < base_year),
            arg_min(population, year)
        ) as at_census,
    from reports
    group by all
),

-- A facility keeps its last count until it reports again.
reported as (
    select
        coalesce(parts.place_fips, facilities.remainder_fips) as place_fips,
        facilities.county_fips,
        years.year,
        sum(if(reports.year >= years.base_year, reports.population, facilities.at_census))
            as residents,
        sum(facilities.at_census) as at_census,
    from facilities
    inner join years on facilities.county_fips = years.county_fips and years.is_remainder
    left join parts
        on facilities.place_fips = parts.place_fips
            and facilities.county_fips = parts.county_fips
            and parts.is_standard
    asof left join reports
        on facilities.facility = reports.facility
            and facilities.county_fips = reports.county_fips
            and years.year >= reports.year
    group by all
),

expected as (
    select
        years.*,
        coalesce(annexed.residents, 0) - if(
            years.is_remainder,
            coalesce(sum(annexed.residents) over (partition by years.county_fips, years.year), 0),
            0
        ) as transferred,
        greatest(
            years.at_census + transferred + coalesce(reported.residents - reported.at_census, 0), 0
        ) as in_part,
        least(coalesce(reported.residents, 0), in_part) as in_reports,
        coalesce(reported.residents - reported.at_census, 0) as reported_change,
    from years
    left join annexed using (place_fips, county_fips)
    left join reported using (place_fips, county_fips, year)
),

-- Reported counts are kept if the county's total has room for them. The rest of it goes to the
-- residents that no report covers or, where there are none, by household population.
shares as (
    select
        *,
        least(sum(in_reports) over county, county_total) as county_in_reports,
        if(sum(in_part - in_reports) over county >= 1, in_part - in_reports, household_population)
            as claim,
    from expected
    window county as (partition by county_fips, year)
)

select
    place_fips,
    county_fips,
    year,
    coalesce({{ control('in_reports', 'county_in_reports', 'county_fips, year') }}, 0)
    + coalesce({{ control('claim', 'county_total - county_in_reports', 'county_fips, year') }}, 0)
        as group_quarters,
    reported_change,
from shares
