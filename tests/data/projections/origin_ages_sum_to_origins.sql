with origins as (
    select
        *,
        {{ origin_race() }} as origin_race,
    from {{ ref('population_by_origin_race_sex') }}
)

select * from ({{ disagreements(
    ref('population_by_origin_age_sex'), 'origins',
    'sex, origin_race', 'first_race_year'
) }})
