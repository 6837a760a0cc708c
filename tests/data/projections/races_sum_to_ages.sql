{{ disagreements(
    ref('population_by_race_age_sex'), ref('population_by_age_sex'),
    'sex, age', 'first_race_year'
) }}
