{{ disagreements(
    ref('population_by_age_sex'), ref('county_population'), 'year', 'first_age_year'
) }}
