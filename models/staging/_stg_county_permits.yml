models:
  - name: stg_county_permits
    description: One row per county and calendar year up to the launch, with the homes authorised.
    columns:
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: The calendar year of the permits.}
      - {name: housing_units, description: "Housing units authorised, reported and imputed."}
