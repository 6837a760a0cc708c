-- A change after the estimate date touches its town's part and that county's remainder. No other
-- figure may differ between the series, or be missing from either.

with estimates as (
    select
        place_fips,
        county_fips,
        sum(population) filter (where series = 'standard') as standard,
        sum(population) filter (where series = 'certified') as certified,
    from {{ ref('municipal_estimates') }}
    where year = {{ launch_year() }}
    group by all
),

events as (
    select
        annexations.place_fips,
        codes.county_fips,
        annexations.effective_date as date,
    from {{ ref('stg_annexations') }} as annexations
    inner join {{ ref('int_history__county_codes') }} as codes
        on annexations.county_fips = codes.source_fips
    union all
    select
        estimates.place_fips,
        estimates.county_fips,
        unnest([towns.incorporated_on, towns.dissolved_on]) as date,
    from estimates
    inner join {{ ref('stg_municipalities') }} as towns using (place_fips)
),

touched as (
    select
        county_fips,
        unnest([place_fips, {{ remainder_of('county_fips') }}]) as place_fips,
    from events
    where date > make_date({{ launch_year() }}, 7, 1)
        and date <= make_date({{ launch_year() }} + 1, 7, 1)
)

select estimates.*,
from estimates
anti join touched using (place_fips, county_fips)
where estimates.standard is distinct from estimates.certified
