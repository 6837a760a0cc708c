models:
  - name: stg_municipalities
    description: One row per municipality.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: place_name, description: "{{ doc('place_name') }}"}
      - {name: incorporated_on, description: "The date of its incorporation, if given."}
      - {name: dissolved_on, description: "The date of its dissolution, if any."}

  - name: stg_municipal_censuses
    description: One row per municipal part and census, within that census's boundaries.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: "{{ doc('census_year') }}"}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: housing_units, description: "{{ doc('homes') }}"}
      - {name: land_area_sq_mi, description: "{{ doc('land_area') }}"}

  - name: stg_special_censuses
    description: One row per municipal part and special census.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: census_date, description: The date of the count.}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: housing_units, description: "{{ doc('homes') }}"}

  - name: stg_annexations
    description: >-
      One row per boundary change up to July 1 after the launch year. Negative figures are a de-
      annexation.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: effective_date, description: The day on which the boundary changed.}
      - {name: population, description: "{{ doc('population') }}"}
      - {name: housing_units, description: "{{ doc('homes') }}"}
      - {name: group_quarters, description: "{{ doc('group_quarters_population') }}"}
      - {name: land_area_sq_mi, description: "{{ doc('land_area') }}"}

  - name: stg_county_housing
    description: One row per county, vintage and date of the Census Bureau's housing estimates.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: vintage, description: "{{ doc('bureau_vintage') }}"}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: year, description: "{{ doc('dated_year') }}"}
      - {name: reference, description: "{{ doc('reference_day') }}"}
      - {name: housing_units, description: "{{ doc('homes') }}"}

  - name: stg_building_permits
    description: One row per permit office and calendar year.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: year, description: "{{ doc('calendar_year') }}"}
      - {name: housing_units, description: Housing units authorised.}
      - name: months_reported
        description: >-
          The months for which the office reported. The rest are imputed.

  - name: stg_municipal_housing
    description: One row per municipal part and year of a local housing survey.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: year, description: The year ending July 1.}
      - {name: housing_units_added, description: "Net housing units added, annexed units aside."}
