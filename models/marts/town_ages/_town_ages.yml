models:
  - name: municipality_population_by_age_sex
    description: >-
      One row per whole municipality that has a census of ages, year from the latest census on, sex
      and five-year age group. A township includes its villages, so do not add the two.
    config:
      meta:
        key: [place_fips, year, sex, age_from]
        sorted: true
    columns:
      - {name: place_fips, data_type: varchar, description: "{{ doc('place_fips') }}"}
      - {name: place_name, data_type: varchar, description: "{{ doc('place_name') }}"}
      - {name: year, data_type: integer, description: "{{ doc('year') }}"}
      - {name: kind, data_type: varchar, description: "{{ doc('kind') }}"}
      - {name: sex, data_type: varchar, description: "{{ doc('sex') }}"}
      - {name: age_from, data_type: integer, description: "{{ doc('age_from') }}"}
      - {name: age_to, data_type: integer, description: "The group's last age. Null for 85 and over."}
      - {name: population, data_type: integer, description: "{{ doc('population') }}"}
