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

  - name: scenario_population_by_age_sex
    description: >-
      One row per scenario, county, year, sex and five-year age group, in the years that have ages.
      It sums to `scenario_population`. Absent unless the settings name a scenario.
    config:
      meta:
        key: [scenario, county_fips, year, sex, age_from]
        sorted: true
    columns:
      - name: scenario
        data_type: varchar
        description: Its name in the settings. `baseline` is the release's own series.
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age_from
        data_type: integer
        description: The group's first age.
      - name: age_to
        data_type: integer
        description: The group's last age. Null for 85 and over.
      - name: population
        data_type: integer
        description: Residents on July 1.
