-- Each class is followed from where it was last counted, or from where it will enter, by the
-- product of the ratios between. That is averaged with the grade's share of the county's children.

with grades as (
    select
        *,
        max(grade) filter (is_entry) over upward as entry_grade,
        sum(ln(coalesce(progression_ratio, 1))) over upward as log_product,
    from {{ ref('int_enrollment__ratios') }}
    window upward as (partition by state_fips, district order by grade)
),

cohorts as (
    select * from {{ ref('int_enrollment__cohorts') }}
),

cells as (
    select
        grades.*,
        steps.years_ahead,
        grades.latest_year + steps.years_ahead as year,
        greatest(grades.grade - steps.years_ahead, grades.entry_grade) as start_grade,
        year - (grades.grade - start_grade) as start_year,
    from grades
    cross join range(1, 11) as steps (years_ahead)
    where year <= {{ horizon_year() }}
)

select
    cells.state_fips,
    cells.district,
    cells.county_fips,
    cells.year,
    cells.years_ahead,
    cells.grade,
    exp(cells.log_product - starts.log_product) * if(
        cells.start_year = cells.latest_year,
        starts.latest_pupils,
        coalesce(
            starts.ratio_to_births * at_start.births,
            starts.share_of_children * coalesce(at_start.children, 1)
        )
    ) as by_progression,
    cells.latest_level * cells.share_of_children * of_age.children as by_share,
    constants.share_weight * least(cells.years_ahead / constants.years_to_full_weight, 1)
        as share_weight_now,
    round(round(
        by_progression + coalesce(share_weight_now * (by_share - by_progression), 0), 6
    ))::integer as pupils,
from cells
inner join grades as starts
    on cells.state_fips = starts.state_fips
        and cells.district = starts.district
        and cells.start_grade = starts.grade
inner join cohorts as at_start
    on cells.county_fips = at_start.county_fips
        and cells.start_year = at_start.year
        and cells.start_grade = at_start.grade
inner join cohorts as of_age
    on cells.county_fips = of_age.county_fips
        and cells.year = of_age.year
        and cells.grade = of_age.grade
cross join {{ ref('enrollment_constants') }} as constants
