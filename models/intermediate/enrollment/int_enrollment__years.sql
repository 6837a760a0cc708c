-- Which of an open district's years its ratios are pooled over.
--
-- A merger or a new boundary shows as a year in which the classes that moved up a grade grew or
-- shrank far more than the district's usually do. Such a year is a break. It gives no progression
-- ratios, and the shares of the years before it describe another district.

with counts as (
    select * from {{ ref('int_enrollment__counts') }}
    where is_open
),

constants as (
    select * from {{ ref('enrollment_constants') }}
),

moves as (
    select
        counts.state_fips,
        counts.district,
        counts.year,
        sum(earlier.counted) as pupils_before,
        ln(sum(if(earlier.counted > 0, counts.counted, null)) / pupils_before) as change,
        counts.year in (
            select abnormal.value::integer
            from {{ setting_rows(['abnormal_school_years']) }} as abnormal
        ) as is_abnormal,
    from counts
    left join counts as earlier
        on counts.state_fips = earlier.state_fips
            and counts.district = earlier.district
            and counts.year = earlier.year + 1
            and counts.grade = earlier.grade + 1
            and counts.counted > 0
            and earlier.counted > 0
    group by counts.state_fips, counts.district, counts.year
),

-- No change counts as one more year in the median, so that a district's only move can be a break.
breaks as (
    select
        moves.*,
        coalesce(
            abs(moves.change - list_median(list_append(
                list(moves.change) over (partition by moves.state_fips, moves.district), 0
            ))) > constants.break_change * (1 + moves.is_abnormal::integer)
            + 2 / sqrt(moves.pupils_before),
            false
        ) as is_break,
    from moves
    cross join constants
),

usable as (
    select
        *,
        change is not null and not is_abnormal and not is_break as has_ratios,
        year >= coalesce(max(year) filter (is_break) over same_district, year) as is_since_break,
    from breaks
    window same_district as (partition by state_fips, district)
)

select
    usable.state_fips,
    usable.district,
    usable.year,
    usable.change,
    usable.is_abnormal,
    usable.is_break,
    usable.has_ratios and count(*) filter (usable.has_ratios) over newest_first
    <= constants.pooled_years as gives_ratios,
    -- A district that has only abnormal years must take its shares from them.
    usable.is_since_break and if(
        usable.is_abnormal,
        bool_and(usable.is_abnormal) filter (usable.is_since_break)
            over (partition by usable.state_fips, usable.district),
        count(*) filter (not usable.is_abnormal) over newest_first <= constants.pooled_years
    ) as gives_shares,
from usable
cross join constants
window newest_first as (partition by usable.state_fips, usable.district order by usable.year desc)
