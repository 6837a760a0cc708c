-- What the user's facility counts add to the Bureau's group quarters. Only differences are carried,
-- so facilities that are not listed stay as the Bureau has them.

with bureau as (
    select * from {{ ref('int_county_estimates__bureau') }}
    where not is_trial
),

reports as (
    select
        county_fips,
        facility,
        year,
        sum(population) as population,
        sum(bureau_population) as bureau_population,
    from {{ ref('int_history__group_quarters_facilities') }}
    group by all
),

moves as (
    select
        *,
        group_quarters <> lag(group_quarters) over county
        and lead(year) over county is not null as has_moved,
    from bureau
    window county as (partition by county_fips order by year)
),

-- The Bureau repeats its last figure where it has no report, and has few for its final year. So it
-- has seen the facilities up to the last year before that in which its figure moved.
seen as (
    select
        county_fips,
        coalesce(max(year) filter (has_moved), min(year)) as seen_year,
        coalesce(
            arg_max(group_quarters, year) filter (has_moved), arg_min(group_quarters, year)
        ) as seen_group_quarters,
    from moves
    group by county_fips
),

-- A facility keeps its last count until it reports again.
facilities as (
    select
        bureau.county_fips,
        bureau.year,
        reports.facility,
        arg_max(reports.population, reports.year) as residents,
        arg_max(reports.bureau_population, at_report.year) as in_bureau,
        arg_max(bureau.group_quarters - at_report.group_quarters, at_report.year) as shown_since,
        arg_max(reports.population, reports.year)
        filter (reports.year <= seen.seen_year) as when_seen,
        arg_min(reports.population, reports.year) as when_listed,
        any_value(bureau.group_quarters - seen.seen_group_quarters) as shown,
    from bureau
    inner join seen on bureau.county_fips = seen.county_fips
    inner join reports on bureau.county_fips = reports.county_fips and bureau.year >= reports.year
    left join bureau as at_report
        on reports.county_fips = at_report.county_fips
            and reports.year = at_report.year
            and reports.bureau_population is not null
    group by bureau.county_fips, bureau.year, reports.facility
),

counties as (
    select
        county_fips,
        year,
        coalesce(sum({{ unseen('residents - in_bureau', 'shown_since') }}), 0) as stated,
        coalesce(
            sum(residents - coalesce(when_seen, when_listed)) filter (in_bureau is null), 0
        ) as since_seen,
        any_value(shown) as shown,
        list(facility order by facility) filter (
            in_bureau is null and when_seen is null and when_listed > 0
        ) as first_listed_late,
    from facilities
    group by county_fips, year
)

select
    county_fips,
    year,
    (stated + {{ unseen('since_seen', 'shown') }})::integer as change,
    first_listed_late,
from counties
