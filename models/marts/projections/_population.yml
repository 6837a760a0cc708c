models:
  - name: county_population
    description: >-
      One row per county and year, from the first year of its history to the horizon.
    config:
      meta:
        key: [county_fips, year]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: kind
        data_type: varchar
        description: "{{ doc('kind') }}"
      - name: household_population
        data_type: integer
        description: "{{ doc('household_population') }}"
      - name: group_quarters_population
        data_type: integer
        description: "{{ doc('group_quarters_population') }}"
      - name: population
        data_type: integer
        description: "{{ doc('population') }}"
      - name: lower_80
        data_type: integer
        description: "{{ doc('lower_80') }}"
      - name: upper_80
        data_type: integer
        description: "{{ doc('upper_80') }}"
      - name: band_extrapolated
        data_type: boolean
        description: "{{ doc('band_extrapolated') }}"

  - name: population_by_age_sex
    description: >-
      One row per county, year, sex and single age.
    config:
      meta:
        key: [county_fips, year, sex, age]
        sorted: true
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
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
        data_type: integer
        description: "{{ doc('population') }}"

  - name: population_by_race_age_sex
    description: >-
      One row per county, year, sex, race and single age.
    config:
      meta:
        key: [county_fips, year, sex, race, age]
        sorted: true
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: race
        data_type: varchar
        description: "{{ doc('race') }}"
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: population
        data_type: integer
        description: "{{ doc('population') }}"

  - name: population_by_origin_race_sex
    description: >-
      One row per county, year, sex, Hispanic origin and race group.
    config:
      meta:
        key: [county_fips, year, sex, hispanic_origin, race_group]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: hispanic_origin
        data_type: varchar
        description: '`hispanic` or `non_hispanic`.'
      - name: race_group
        data_type: varchar
        description: '`white` or `non_white`.'
      - name: population
        data_type: integer
        description: "{{ doc('population') }}"

  - name: population_by_origin_age_sex
    description: >-
      One row per county, year, sex, origin and race group, and five-year age group.
    config:
      meta:
        key: [county_fips, year, sex, origin_race, age_from]
        sorted: true
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: origin_race
        data_type: varchar
        description: "{{ doc('origin_race') }}"
      - name: age_from
        data_type: integer
        description: "{{ doc('age_from') }}"
      - name: population
        data_type: integer
        description: "{{ doc('population') }}"

  - name: components_of_change
    description: >-
      One row per county and year. Births less deaths plus net migration is the change in the year
      ending July 1.
    config:
      meta:
        key: [county_fips, year]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: kind
        data_type: varchar
        description: "{{ doc('kind') }}"
      - name: births
        data_type: integer
        description: "{{ doc('births') }}"
      - name: deaths
        data_type: integer
        description: "{{ doc('deaths') }}"
      - name: net_migration
        data_type: integer
        description: "{{ doc('net_migration') }}"
