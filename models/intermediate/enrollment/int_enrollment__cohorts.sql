-- The county's children who are the age for each grade, and the births of kindergarten's cohort.
-- The school year that ends in Y begins just after July 1 of Y - 1, when a pupil of grade g is
-- 5 + g. Its kindergarten was born in the year ending five years before that July.

with spans as (
    select
        county_fips,
        unnest(range(min(year), max(year) + 11)) as year,
    from {{ ref('int_enrollment__counts') }}
    group by county_fips
),

children as (
    select
        county_fips,
        year + 1 as year,
        unnest(range(14)) as grade,
        unnest(population[6:19]) as people,
    from {{ ref('int_projections__ages_by_sex') }}
    semi join spans using (county_fips)
),

births as (
    select
        county_fips,
        year + 6 as year,
        births,
    from {{ ref('int_projections__events') }}
    where births is not null
),

known as (
    select
        county_fips,
        year,
        grade,
        greatest(sum(people), 1) as children,
    from children
    group by all
),

first_known as (
    select * from known
    qualify year = min(year) over (partition by county_fips)
)

-- Past their last year both stay as they were. Children are also carried back before their first.
select
    spans.county_fips,
    spans.year,
    grades.grade,
    coalesce(known.children, first_known.children) as children,
    if(grades.grade = 0, births.births + (births.births = 0)::integer, null) as births,
    known.year is null and first_known.year is not null as is_carried_back,
from spans
cross join range(14) as grades (grade)
asof left join known
    on spans.county_fips = known.county_fips
        and grades.grade = known.grade
        and spans.year >= known.year
left join first_known
    on spans.county_fips = first_known.county_fips and grades.grade = first_known.grade
asof left join births on spans.county_fips = births.county_fips and spans.year >= births.year
