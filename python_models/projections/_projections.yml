models:
  - name: py_untargeted_totals
    description: >-
      One row per county and projected year, in states with ages, targets and other assumptions: its
      total under those others.

  - name: py_projected_cohorts
    description: One row per county, projected year, sex and race, with a list of people by age.

  - name: py_vital_rates
    description: >-
      One row per county or state and year: total fertility and life expectancy.
    columns:
      - name: year
        description: "{{ doc('year') }}"
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: The county's code, or null for the whole state.
      - name: total_fertility_rate
        description: "{{ doc('total_fertility_rate') }}"
      - name: life_expectancy_female
        description: "{{ doc('life_expectancy') }}"
      - name: life_expectancy_male
        description: "{{ doc('life_expectancy') }}"
