models:
  - name: stg_outlook_fertility
    description: One row per year and mother's age, from the user's newest national outlook.
    columns:
      - &year {name: year, description: The calendar year.}
      - &age {name: age, description: A single year of age. The oldest may stand for all above it.}
      - {name: births_per_woman, description: The nation's births per woman in the year.}
      - &vintage {name: vintage, description: "The year of publication, where it is known."}

  - name: stg_outlook_mortality
    description: One row per year, sex and age, from the user's newest national outlook.
    columns:
      - *year
      - &sex {name: sex, description: "{{ doc('sex') }}"}
      - *age
      - {name: death_probability, description: The probability of dying within the year.}
      - *vintage

  - name: stg_outlook_migration
    description: One row per year, sex and age, from the user's newest national outlook.
    columns:
      - *year
      - *sex
      - *age
      - {name: net_migrants, description: The nation's immigrants less its emigrants.}
      - *vintage
