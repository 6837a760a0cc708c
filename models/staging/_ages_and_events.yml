models:
  - name: stg_bureau_detail
    description: >-
      One row per county, series, vintage, date, sex, race, origin and five-year age group of the
      Census Bureau's.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: series, description: "{{ doc('bureau_series') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('dated_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: race, description: "{{ doc('race') }}"}
      - {name: hispanic_origin, description: "{{ doc('origin') }}"}
      - {name: age_from, description: "{{ doc('age_from') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: infants, description: 'Of ages 0 to 4, those under 1, where given apart.'}

  - name: stg_bureau_single_ages
    description: One row per county, series, vintage, date, sex and age of the Census Bureau's.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: series, description: "{{ doc('bureau_series') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('dated_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: age, description: "{{ doc('given_age') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_age_sex_estimates
    description: One row per county, year, sex and age group of the user's own series.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: age_from, description: "{{ doc('group_first_age') }}"}
      - {name: age_to, description: "{{ doc('group_last_age') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}

  - name: stg_census_age_sex
    description: One row per county, census, sex and age.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: age, description: "{{ doc('given_age') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_census_race
    description: One row per county, census and combination of races as reported.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: races, description: "The races reported, joined by `+`."}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_mars
    description: One row per county, census, sex, race, origin and age of the modified race count.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: race, description: "{{ doc('race') }}"}
      - {name: hispanic_origin, description: "{{ doc('origin') }}"}
      - {name: age, description: "{{ doc('given_age') }}"}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_life_table
    description: One row per state, year, sex, race and age of a life table.
    columns:
      - {name: year, description: "{{ doc('calendar_year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: race, description: "{{ doc('race_or_all') }}"}
      - {name: age, description: "{{ doc('given_age') }}"}
      - {name: death_probability, description: The probability of dying within a year.}
      - {name: state_fips, description: "{{ doc('state_or_all') }}"}

  - name: stg_fertility_rates
    description: One row per state, year, race and mother's age group.
    columns:
      - {name: year, description: "{{ doc('calendar_year') }}"}
      - {name: race, description: "{{ doc('race_or_all') }}"}
      - {name: age_from, description: "{{ doc('group_first_age') }}"}
      - {name: age_to, description: "{{ doc('group_last_age') }}"}
      - {name: births_per_woman, description: Births per woman a year.}
      - {name: state_fips, description: "{{ doc('state_or_all') }}"}

  - name: stg_survey_infants
    description: One row per state, survey year and race.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: year, description: "The survey's year, or the last of its five."}
      - {name: race, description: The infants' own race.}
      - {name: population, description: Children under age 1.}

  - name: stg_births
    description: One row per area, period and cell of recorded births.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - name: county_fips
        description: >-
          The county of residence as given. Null for the whole state.
      - {name: year, description: The last calendar year of the period.}
      - {name: first_year, description: The first calendar year of the period.}
      - {name: sex, description: The sex of the child. Null for both.}
      - {name: race, description: "{{ doc('race_or_all') }}"}
      - {name: age_from, description: "{{ doc('group_first_age') }}"}
      - {name: age_to, description: "{{ doc('group_last_age') }}"}
      - {name: births, description: Births in the whole period. Null if suppressed.}

  - name: stg_deaths
    description: One row per area, period and cell of recorded deaths.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - name: county_fips
        description: >-
          The county of residence as given. Null for the whole state.
      - {name: year, description: The last calendar year of the period.}
      - {name: first_year, description: The first calendar year of the period.}
      - {name: sex, description: The sex of the deceased. Null for both.}
      - {name: race, description: "{{ doc('race_or_all') }}"}
      - {name: age_from, description: "{{ doc('group_first_age') }}"}
      - {name: age_to, description: "{{ doc('group_last_age') }}"}
      - {name: deaths, description: Deaths in the whole period. Null if suppressed.}
