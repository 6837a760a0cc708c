models:
  - name: state_population
    description: >-
      One row per state and year in which all its counties have a total. The band is the state's
      own, not the sum of its counties'.
    config:
      meta:
        key: [state_fips, year]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: state_name
        data_type: varchar
        description: "{{ doc('state_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: kind
        data_type: varchar
        description: "{{ doc('kind') }}"
      - name: household_population
        data_type: bigint
        description: "{{ doc('household_population') }}"
      - name: group_quarters_population
        data_type: bigint
        description: "{{ doc('group_quarters_population') }}"
      - name: population
        data_type: bigint
        description: "{{ doc('population') }}"
      - name: lower_80
        data_type: bigint
        description: "{{ doc('lower_80') }}"
      - name: upper_80
        data_type: bigint
        description: "{{ doc('upper_80') }}"
      - name: band_extrapolated
        data_type: boolean
        description: "{{ doc('band_extrapolated') }}"

  - name: state_population_by_age_sex
    description: >-
      One row per state, year, sex and single age.
    config:
      meta:
        key: [state_fips, year, sex, age]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: state_name
        data_type: varchar
        description: "{{ doc('state_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: population
        data_type: bigint
        description: "{{ doc('population') }}"

  - name: state_components_of_change
    description: >-
      One row per state and year in which all its counties have components. Under the components
      rule a state with totals alone has them too.
    config:
      meta:
        key: [state_fips, year]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: state_name
        data_type: varchar
        description: "{{ doc('state_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: kind
        data_type: varchar
        description: "{{ doc('kind') }}"
      - name: births
        data_type: bigint
        description: "{{ doc('births') }}"
      - name: deaths
        data_type: bigint
        description: "{{ doc('deaths') }}"
      - name: net_migration
        data_type: bigint
        description: "{{ doc('net_migration') }}"
      - name: international_migration
        data_type: bigint
        description: >-
          Net migrants from abroad. Null where none are recorded, and in years projected by a rule
          other than `components`.
      - name: domestic_migration
        data_type: bigint
        description: The rest of net migration.

  - name: state_vital_rates
    description: >-
      One row per state and year from the launch year on.
    config:
      meta:
        key: [state_fips, year]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: state_name
        data_type: varchar
        description: "{{ doc('state_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: total_fertility_rate
        data_type: double
        description: "{{ doc('total_fertility_rate') }}"
      - name: life_expectancy_female
        data_type: double
        description: "{{ doc('life_expectancy') }}"
      - name: life_expectancy_male
        data_type: double
        description: "{{ doc('life_expectancy') }}"
