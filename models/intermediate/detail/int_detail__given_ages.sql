-- For each county and year that has any, the best observation of ages finer than five years.
-- Five-year groups count as finer where they give age 0 apart.

with five_years as (
    select
        county_fips as source_fips,
        concat_ws(' ', 'bureau_detail', series, vintage) as source,
        year,
        reference,
        sex,
        age_from,
        sum(population) as population,
        sum(infants) as infants,
    from {{ ref('stg_bureau_detail') }}
    semi join (
        select * from {{ ref('stg_bureau_detail') }}
        where infants is not null and {{ setting('infants', 'varchar') }} = 'given'
    ) as with_infants using (county_fips, series, vintage, year, reference)
    group by all
),

intervals as (
    select * from {{ ref('int_detail__age_intervals') }}
    where least(age_from // 5, 17) = least(age_to // 5, 17)
    union all by name
    select * from {{ ref('int_detail__age_splits') }}
    union all by name
    select
        * exclude (infants) replace (
            if(infants is null, age_from, 1) as age_from,
            population - coalesce(infants, 0) as population
        ),
        if(age_from < 85, age_from + 4, 100) as age_to,
    from five_years
    union all by name
    select
        * exclude (infants) replace (infants as population),
        0 as age_to,
    from five_years
    where infants is not null
),

placed as (
    select
        intervals.*,
        codes.county_fips as area,
    from intervals
    inner join {{ ref('int_history__county_codes') }} as codes using (source_fips)
),

finer as (
    select
        area,
        source,
        year,
        reference,
    from placed
    where age_from % 5 != 0 or age_from > 85
    group by all
),

best as (
    select * from {{ ref('int_detail__sources') }}
    semi join finer using (area, source, year, reference)
    where detail = 'age'
    qualify precedence = min(precedence) over (partition by area, year)
)

select
    left(area, 2) as state_fips,
    area as county_fips,
    year,
    sex,
    age_from,
    max(age_to) as age_to,
    sum(population)::double as population,
from placed
semi join best using (area, source, year, reference)
group by all
