-- In a state with any data on ages, each county's single ages sum to its total in each year.

with observed as (
    select distinct left(area, 2) as state_fips,
    from {{ ref('int_detail__observed') }}
    where len(area) = 5 and population > 0
),

promised as (
    select
        totals.county_fips,
        totals.year,
        totals.population,
    from {{ ref('int_county_estimates__totals') }} as totals
    semi join observed using (state_fips)
    left join {{ ref('int_detail__coverage') }} as coverage using (state_fips)
    where coalesce(totals.year between coverage.first_age_year and coverage.last_year, true)
),

single_ages as (
    select
        county_fips,
        year,
        sum(list_sum(population)) as in_single_ages,
        min(list_min(population)) as smallest,
    from {{ ref('py_single_ages') }}
    group by all
)

select * from promised
full join single_ages using (county_fips, year)
where promised.population is distinct from single_ages.in_single_ages or single_ages.smallest < 0
