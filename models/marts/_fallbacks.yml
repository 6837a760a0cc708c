models:
  - name: fallbacks
    description: >-
      One row per thing that was assumed, replaced or left out. Columns that do not apply are null.
    columns:
      - name: step
        data_type: varchar
        description: The part of the build that fell back.
      - name: fallback
        data_type: varchar
        description: A short code for what was done.
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: place_fips
        data_type: varchar
        description: "{{ doc('place_fips') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: detail
        data_type: varchar
        description: What was missing and what stood in for it.

  - name: fallback_catalogue
    description: One row per code that `fallbacks` can hold, whether or not this build met it.
    config:
      meta:
        key: [fallback]
    columns:
      - name: fallback
        data_type: varchar
        description: The code, as in `fallbacks`.
      - name: step
        data_type: varchar
        description: The part of the build that it belongs to.
      - name: severity
        data_type: varchar
        description: >-
          `info` is routine. `warning` is a weaker method or an assumption that moves figures.
          `serious` means that something given or asked for is not in the release.
      - name: message
        data_type: varchar
        description: The wording of `detail`, with the names of its figures in braces.
      - name: advice
        data_type: varchar
        description: What the user can do about it. Null if nothing.

  - name: fallback_areas
    description: >-
      One row per county or town that a row of `fallbacks` counts without naming. Join the two on
      `fallback`, `state_fips`, `year` and `detail`; `year` may be null.
    columns:
      - name: fallback
        data_type: varchar
        description: The code, as in `fallbacks`.
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: detail
        data_type: varchar
        description: The words, as in `fallbacks`.
      - name: area_fips
        data_type: varchar
        description: A county's 5-digit code or a town's 7-digit code.
