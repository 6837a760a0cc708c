-- What carries each grade forward. Most grades are fed by the grade below, at a progression ratio.
-- An entry grade is not: it is kindergarten, the district's lowest grade, or one that has over
-- twice or under half the pupils of the grade below. It follows the county's births or children.

with counts as (
    select
        counts.*,
        years.gives_ratios,
        years.gives_shares,
        cohorts.births,
        coalesce(cohorts.children, 1) as children,
        cohorts.children is not null as has_ages,
        earlier.counted as counted_below,
        years.gives_ratios and counts.counted > 0 and earlier.counted > 0 as is_ratio,
        years.gives_shares and counts.counted > 0 as is_share,
        counts.year = counts.latest_year as is_latest,
    from {{ ref('int_enrollment__counts') }} as counts
    inner join {{ ref('int_enrollment__years') }} as years using (state_fips, district, year)
    inner join {{ ref('int_enrollment__cohorts') }} as cohorts using (county_fips, year, grade)
    left join {{ ref('int_enrollment__counts') }} as earlier
        on counts.state_fips = earlier.state_fips
            and counts.district = earlier.district
            and counts.year = earlier.year + 1
            and counts.grade = earlier.grade + 1
),

-- A grade with no pupils in the latest year has closed, unless it was so small that this is chance.
grades as (
    select
        state_fips,
        district,
        county_fips,
        latest_year,
        grade,
        bool_or(has_ages) as has_ages,
        max(pupils) filter (is_latest) as latest_pupils,
        max(children) filter (is_latest) as latest_children,
        sum(counted) filter (is_ratio) as moved_up,
        sum(counted_below) filter (is_ratio) as were_below,
        coalesce(
            sum(counted) filter (is_share) / sum(children) filter (is_share),
            latest_pupils / latest_children
        ) as share_of_children,
        coalesce(
            sum(counted) filter (is_share and births > 0) / sum(births) filter (is_share),
            latest_pupils / max(births) filter (is_latest)
        ) as ratio_to_births,
    from counts
    group by state_fips, district, county_fips, latest_year, grade
    having latest_pupils > 0 or max(pupils) filter (year = latest_year - 1) between 1 and 5
),

entries as (
    select
        *,
        (
            lag(grade) over upward = grade - 1
            and coalesce(moved_up / were_below, latest_pupils / lag(latest_pupils) over upward)
            between 0.5 and 2
        ) is not true as is_entry,
    from grades
    window upward as (partition by state_fips, district order by grade)
),

-- Some pupils who progress at the state's ratio are added, which steadies a tiny district's ratios
-- and gives a new district the state's.
with_state as (
    select
        *,
        coalesce(
            sum(moved_up) filter (not is_entry) over same_grade
            / sum(were_below) filter (not is_entry) over same_grade,
            1
        ) as state_ratio,
    from entries
    window same_grade as (partition by state_fips, grade)
)

select
    state_fips,
    district,
    county_fips,
    latest_year,
    grade,
    has_ages,
    latest_pupils,
    is_entry,
    were_below is not null as has_own_ratio,
    if(
        is_entry,
        null,
        (coalesce(moved_up, 0) + constants.added_pupils * state_ratio)
        / (coalesce(were_below, 0) + constants.added_pupils)
    ) as progression_ratio,
    ratio_to_births,
    share_of_children,
    -- The shares are pooled over years. This scales them to give the latest year's total.
    sum(latest_pupils) over same_district
    / sum(share_of_children * latest_children) over same_district as latest_level,
from with_state
cross join {{ ref('enrollment_constants') }} as constants
window same_district as (partition by state_fips, district)
