models:
  - name: county_households
    description: >-
      One row per county and year, from its first count of households to the horizon: households on
      July 1, and the homes that they need.
    config:
      meta:
        key: [county_fips, year]
    columns:
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: kind
        data_type: varchar
        description: "{{ doc('kind') }}"
      - name: household_population
        data_type: integer
        description: "{{ doc('household_population') }}"
      - name: households
        data_type: integer
        description: Households, which are occupied housing units.
      - name: persons_per_household
        data_type: double
        description: Residents of households per household. Null where there are none.
      - name: housing_units
        data_type: integer
        description: >-
          The homes needed at the base's vacancy rate: not a count or forecast of those standing.
          Null where no base has housing units.
      - name: vacancy_rate
        data_type: double
        description: The base's share of homes that are vacant, seasonal ones included, from 0 to 1.
      - name: method
        data_type: varchar
        description: >-
          What households follow: `adults`, the user's `headship_rates`, or with no ages
          `constant_size`.
      - name: base_year
        data_type: integer
        description: >-
          The year of the last census, or the middle year of the survey, that anchors the figure.
          Null for headship rates with no base.
