models:
  - name: stg_census_households
    description: One row per county and census up to the launch, with its households on April 1.
    columns:
      - &state_fips {name: state_fips, description: "{{ doc('state_fips') }}"}
      - &county_fips {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: year, description: The year of the census.}
      - &households {name: households, description: Occupied housing units.}
      - &housing_units {name: housing_units, description: "All housing units, where given."}

  - name: stg_survey_households
    description: One row per county and five-year survey that ends by the launch.
    columns:
      - *state_fips
      - *county_fips
      - {name: year, description: The last of the survey's five years.}
      - *households
      - *housing_units

  - name: stg_headship_rates
    description: One row per area and age group, with the user's headship rate.
    columns:
      - {name: state_fips, description: "The state's code, or null."}
      - {name: county_fips, description: "The county's code. Null for a state, or for every state."}
      - {name: age_from, description: The group's first age.}
      - {name: age_to, description: The group's last age. Null for the open group.}
      - {name: headship_rate, description: Householders per resident of households.}
