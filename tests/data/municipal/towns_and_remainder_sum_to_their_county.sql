-- A county's towns and its unincorporated remainder sum to its total. The inputs say which counties
-- and years must have estimates, so a missing estimate fails as a wrong one does.

with given as (
    select
        state_fips,
        year as census_year,
        true as starts_towns,
    from {{ ref('stg_municipal_censuses') }}
    union all
    select
        state_fips,
        census_basis as census_year,
        year >= {{ launch_year() }} // 10 * 10 as starts_towns,
    from {{ ref('stg_bureau_municipal_estimates') }} as bureau
    semi join {{ ref('int_history__county_codes') }} as codes
        on bureau.county_fips = codes.source_fips
),

last_censuses as (
    select
        state_fips,
        max(census_year) as census_year,
    from given
    group by all
    having bool_or(starts_towns)
),

due as (
    select
        totals.county_fips,
        totals.year,
        kinds.series,
        totals.population,
    from {{ ref('int_county_estimates__totals') }} as totals
    inner join last_censuses using (state_fips)
    cross join (values ('standard'), ('certified')) as kinds (series)
    where totals.year >= if(
            kinds.series = 'standard', last_censuses.census_year, {{ launch_year() }}
        )
),

summed as (
    select
        county_fips,
        year,
        series,
        sum(population) as parts,
        bool_and(coalesce(population >= 0, false)) as are_counts,
        count(*) filter (where place_fips = {{ remainder_of('county_fips') }}) as remainders,
    from {{ ref('municipal_estimates') }}
    group by all
)

select *,
from due
full join summed using (county_fips, year, series)
where due.population is distinct from summed.parts
    or not summed.are_counts
    or summed.remainders != 1
