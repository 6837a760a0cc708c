models:
  - name: municipal_projections
    description: >-
      One row per municipal part (a town within one county, or the county's unincorporated
      remainder) and projected year, on the boundaries of July 1 of the launch year. A county's
      parts sum to its population; their bands do not.
    config:
      meta:
        key: [place_fips, county_fips, year]
    columns:
      - &place_fips
        name: place_fips
        data_type: varchar
        description: "{{ doc('place_fips') }}"
      - &place_name
        name: place_name
        data_type: varchar
        description: "{{ doc('place_name') }}"
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - &year
        name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - &population
        name: population
        data_type: integer
        description: "{{ doc('population') }}"
      - &lower_80
        name: lower_80
        data_type: integer
        description: Lower end of the 80% band, from past errors of towns and of the county.
      - &upper_80
        name: upper_80
        data_type: integer
        description: Upper end of the 80% band, from past errors of towns and of the county.
      - &band_extrapolated
        name: band_extrapolated
        data_type: boolean
        description: "{{ doc('band_extrapolated') }}"

  - name: municipality_projections
    description: >-
      One row per whole municipality and projected year: the sum of its parts, and of their bounds.
    config:
      meta:
        key: [place_fips, year]
    columns:
      - *place_fips
      - *place_name
      - *year
      - *population
      - *lower_80
      - *upper_80
      - *band_extrapolated
      - name: population_of_inner_towns
        data_type: integer
        description: >-
          Those of its people who live in another municipality too, such as a village in a township.
          Subtract them before summing towns.
