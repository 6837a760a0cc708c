models:
  - name: stg_municipal_age_sex
    description: One row per whole town, census up to the launch, age group and any sex.
    columns:
      - &state_fips {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: year, description: The year of the census.}
      - {name: sex, description: "`female` or `male`. Null for both together."}
      - {name: age_from, description: The group's first age.}
      - {name: age_to, description: The group's last age. Null for the open group.}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_custom_areas
    description: One row per piece that the user adds to an area.
    columns:
      - *state_fips
      - {name: area, description: "{{ doc('area') }}"}
      - &county_fips {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: place_fips, description: "{{ doc('piece_place') }}"}
      - {name: share, description: "{{ doc('piece_share') }}"}

  - name: stg_enrollment_by_grade
    description: One row per district, school year and grade, up to any launch year that was named.
    columns:
      - *state_fips
      - {name: district, description: "{{ doc('district') }}"}
      - *county_fips
      - {name: year, description: "{{ doc('school_year') }}"}
      - {name: grade, description: "{{ doc('grade') }}"}
      - {name: pupils, description: Pupils. Null where the count was suppressed.}
