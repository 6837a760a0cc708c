with age_groups as (
    select
        *,
        least(age // 5 * 5, 85) as age_from,
    from {{ ref('population_by_age_sex') }}
)

select * from ({{ disagreements(
    ref('population_by_origin_age_sex'), 'age_groups',
    'sex, age_from', 'first_race_year'
) }})
