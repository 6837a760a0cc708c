models:
  - name: scenario_population
    description: >-
      One row per scenario, county and year: the total that the release would have with that
      scenario's adjustments added to its own. Absent unless the settings name a scenario.
    config:
      meta:
        key: [scenario, county_fips, year]
    columns:
      - name: scenario
        data_type: varchar
        description: Its name in the settings. `baseline` is the release's own series.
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
        description: "`estimate` or `projection`. Estimates are the same in every scenario."
      - name: population
        data_type: integer
        description: Residents on July 1.
