-- Every count that was given is published unchanged. An open district has each of the next ten
-- years up to the horizon, and every year's grades sum to a total that lies inside its band.

with grades as (
    select * from {{ ref('enrollment_projections') }}
),

given as (
    select * from {{ ref('stg_enrollment_by_grade') }}
),

due as (
    select distinct
        state_fips,
        district,
        year,
        'estimate' as kind,
    from given
    union distinct
    select
        state_fips,
        district,
        unnest(range(latest_year + 1, least(latest_year + 10, {{ horizon_year() }}) + 1)) as year,
        'projection' as kind,
    from {{ ref('int_enrollment__counts') }}
    where is_open and year = latest_year
),

sums as (
    select
        state_fips,
        district,
        year,
        kind,
        sum(pupils) as pupils,
        bool_and(coalesce(pupils >= 0, false)) as is_sound,
    from grades
    group by all
)

select
    district,
    year,
from given
left join grades using (state_fips, district, year, grade)
where given.pupils is not null and given.pupils is distinct from grades.pupils
union distinct
select
    district,
    year,
from due
full join sums using (state_fips, district, year, kind)
full join {{ ref('district_enrollment') }} as totals using (state_fips, district, year, kind)
where (
    due.year is not null and sums.is_sound and sums.pupils = totals.pupils
    and (kind = 'estimate' or totals.pupils between totals.lower_80 and totals.upper_80)
) is not true
