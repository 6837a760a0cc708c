-- Each county has one row for each year from the launch on. Its household population and group
-- quarters sum to its total, and a projected total lies inside its band.

{{ config(tags='scenarios') }}

with expected as (
    select
        counties.county_fips,
        years.year,
    from {{ ref('int_history__counties') }} as counties
    inner join range(1900, 2400) as years (year)
        on years.year between {{ launch_year() }} and {{ horizon_year() }}
),

sound as (
    select
        county_fips,
        year,
    from {{ ref('county_population') }}
    group by all
    having count(*) = 1 and bool_and((
            population = household_population + group_quarters_population
            and household_population >= 0
            and group_quarters_population >= 0
            and (kind = 'estimate') = (year <= {{ launch_year() }})
            and (kind = 'estimate' or population between lower_80 and upper_80)
        ) is true)
)

select * from expected
except
select * from sound
union all
select
    'no county' as county_fips,
    null as year,
where not exists (select 1 from expected)
