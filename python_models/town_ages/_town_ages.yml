models:
  - name: py_part_ages
    description: One row per municipal part and year, with a list of people by sex and age group.
    columns:
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: "{{ doc('year') }}"}
      - {name: population, description: "Whole people in 36 five-year groups, the 18 of females first."}
