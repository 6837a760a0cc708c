models:
  - name: municipal_estimates
    description: >-
      One row per municipal part (a town within one county, or the county's unincorporated
      remainder), year and series. A township's part is what lies outside its villages. A
      county's parts sum to its population in each series, so filter on `series` before summing.
    config:
      meta:
        key: [place_fips, county_fips, year, series]
    columns:
      - &place_fips
        name: place_fips
        data_type: varchar
        description: "{{ doc('place_fips') }}"
      - &place_name
        name: place_name
        data_type: varchar
        description: "{{ doc('place_name') }}"
      - &county_fips
        name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - &county_name
        name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - &year
        name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - &series
        name: series
        data_type: varchar
        description: >-
          `standard`: every year since the last census, on the boundaries of July 1 of the launch
          year. `certified`: the launch year, on the boundaries of a year later.
      - &population
        name: population
        data_type: integer
        description: "{{ doc('population') }}"

  - name: municipality_estimates
    description: >-
      One row per whole municipality, year and series: the sum of its county parts, and for a
      township or consolidated city the towns inside it too. Before summing, filter on `series` and
      subtract `population_of_inner_towns`.
    config:
      meta:
        key: [place_fips, year, series]
    columns:
      - *place_fips
      - *place_name
      - *year
      - *series
      - *population
      - name: population_of_inner_towns
        data_type: integer
        description: Those of its people who also live in a village or city that has its own row.

  - name: municipal_methods
    description: >-
      One row per municipal part, year and method: the working behind the standard series. The sum
      of `weight * population` is the part's estimate before it is controlled to the county.
    config:
      meta:
        key: [place_fips, county_fips, year, method]
    columns:
      - *place_fips
      - *place_name
      - *county_fips
      - *county_name
      - *year
      - name: method
        data_type: varchar
        description: >-
          `constant_share`, `partitioned_change`, `housing_unit_share` (absent where the part's new
          homes are unknown) or `census_bureau` (absent where the Bureau has no estimate).
      - name: household_population
        data_type: double
        description: The method's estimate of people in households, unrounded.
      - name: group_quarters_population
        data_type: double
        description: People in group quarters, unrounded. The same for every method.
      - name: population
        data_type: double
        description: The method's estimate of all residents, unrounded.
      - name: weight
        data_type: double
        description: The method's weight. A part's weights sum to 1 in each year.
      - name: trial_error_percent
        data_type: double
        description: >-
          The method's absolute error for the whole town's household population at the last census,
          estimated from the census before. Null where that could not be done.
      - name: published_population
        data_type: integer
        description: For `census_bureau`, the Bureau's estimate as published. Otherwise null.
