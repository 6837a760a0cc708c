models:
  - name: stg_bureau_municipal_estimates
    description: >-
      One row per municipal part or remainder, township that it lies in, series, vintage and date
      known at the launch.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: township_fips, description: "The township that this piece of a village lies in, if any."}
      - {name: consolidated_city_fips, description: "The consolidated city that the part lies in, if any."}
      - {name: vintage, description: "The series' last year, on whose January 1 its boundaries stood."}
      - {name: series, description: "`postcensal` or `intercensal`."}
      - {name: census_basis, description: The latest census that the series rests on.}
      - {name: year, description: The year of the figure.}
      - {name: reference, description: "`july`, or for April 1 `base` or `census`."}
      - {name: population, description: "{{ doc('population') }}"}

  - name: stg_land_areas
    description: One row per county, municipality or county subdivision, and year to the one after the launch.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: place_fips, description: The municipality's 7-digit code. Null for a county.}
      - {name: county_fips, description: The county's 5-digit code. Null for a whole municipality.}
      - {name: year, description: The year on whose January 1 the boundaries stood.}
      - {name: land_area_sq_mi, description: Land area in square miles.}
