models:
  - name: py_origin_ages
    description: One row per county, year, sex and group, with a list of people by age group.
    columns:
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: origin_race
        description: "{{ doc('origin_race') }}"
      - name: population
        description: Residents, in whole people, as a list by five-year age group.
