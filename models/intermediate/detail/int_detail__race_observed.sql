-- Every observation of race and origin since the census before last, by five-year age group.

with mars as (
    select
        *,
        max(age) over (partition by state_fips, year) as open_age,
    from {{ ref('int_detail__mars') }}
),

counts as (
    select
        county_fips,
        'bureau_detail' as input_table,
        series,
        vintage,
        census_basis,
        year,
        reference,
        sex,
        age_from,
        {{ race_origin_cell('race', 'hispanic_origin') }} as cell,
        population,
    from {{ ref('stg_bureau_detail') }}
    union all
    -- Only the mix within a group is used, so an age open below 85 stands for each group above it.
    select
        county_fips,
        'mars' as input_table,
        'census' as series,
        year as vintage,
        year as census_basis,
        year,
        'census' as reference,
        sex,
        unnest(
            generate_series(least(age // 5 * 5, 85), if(age = open_age, 85, least(age, 85)), 5)
        )::integer as age_from,
        {{ race_origin_cell('race', 'hispanic_origin') }} as cell,
        population,
    from mars
)

select
    county_fips as source_fips,
    concat_ws(' ', input_table, series, vintage) as source,
    series,
    vintage,
    census_basis,
    year,
    reference,
    sex,
    age_from,
    sum(population)::integer as population,
    {{ for_each_cell('sum(if(cell = @, population, 0))::integer') }} as cells,
from counts
where year >= {{ launch_year() }} // 10 * 10 - 10
group by all
