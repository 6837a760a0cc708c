models:
  - name: enrollment_projections
    description: >-
      One row per school district, school year and grade: the counted years, and up to ten projected
      years after an open district's latest.
    config:
      meta:
        key: [state_fips, district, year, grade]
    columns:
      - &state_fips {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - &district {name: district, data_type: varchar, description: "{{ doc('district') }}"}
      - &county_fips {name: county_fips, data_type: varchar, description: "{{ doc('district_county') }}"}
      - &county_name {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - &year {name: year, data_type: integer, description: "{{ doc('school_year') }}"}
      - &kind {name: kind, data_type: varchar, description: "{{ doc('enrollment_kind') }}"}
      - {name: grade, data_type: integer, description: "{{ doc('grade') }}"}
      - &pupils {name: pupils, data_type: integer, description: "Pupils, in whole numbers."}
      - {name: is_filled, data_type: boolean, description: "{{ doc('is_filled') }}"}

  - name: district_enrollment
    description: One row per school district and school year, with the sum of its grades and an 80% band.
    config:
      meta:
        key: [state_fips, district, year]
    columns:
      - *state_fips
      - *district
      - *county_fips
      - *county_name
      - *year
      - *kind
      - *pupils
      - {name: lower_80, data_type: integer, description: "{{ doc('lower_80') }}"}
      - {name: upper_80, data_type: integer, description: "{{ doc('upper_80') }}"}
