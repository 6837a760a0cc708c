with races as (
    select
        *,
        {{ race_group() }} as race_group,
    from {{ ref('population_by_race_age_sex') }}
)

select * from ({{ disagreements(
    ref('population_by_origin_race_sex'), 'races',
    'sex, race_group', 'first_race_year'
) }})
