models:
  - name: py_race_origin
    description: >-
      One row per county, year, sex, race and origin: a list of whole people in the 18 age groups.

  - name: py_single_ages
    description: >-
      One row per county, year, sex and race (`all` in years without race): a list of whole people
      at the 101 ages, which sums to both int_detail__age_groups and int_detail__race_origin.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: sex, description: "{{ doc('sex') }}"}
      - {name: race, description: "One of the five races, or `all` in a year without race."}
      - {name: population, description: A list of whole people at ages 0 to 100 and over.}
