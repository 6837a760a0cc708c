# `censal build` writes these tables from censal.yml and its own flags. The seeds hold the defaults
# for the sample, and serve a plain `dbt build`.

seeds:
  - name: settings
    description: One row per setting. A list has a row per item, and a nested name has dots.
    config:
      column_types: {name: varchar, value: varchar}

  - name: fixed_forecast_models
    description: One row per county whose forecast model the user chose.
    config:
      column_types: {county_fips: varchar, model: varchar}

  - name: ratio_substitutions
    description: One row per county and group that takes another group's Hamilton-Perry ratios.
    config:
      column_types: {county_fips: varchar, origin_race: varchar, substitute: varchar}

  - name: adjustments
    description: >-
      One row per stated assumption, area and year. A blank county is the whole state. A rebound
      returns that share of the year's postponed migration in the rebound year. Only a change in
      group quarters names a town. `kept_migration` rows exist only while a scenario is run.
    config:
      column_types:
        component: varchar
        state_fips: varchar
        county_fips: varchar
        year: integer
        multiplier: double
        people: integer
        group_quarters_type: varchar
        rebound_year: integer
        rebound_share: double
        population: integer
        reason: varchar
        place_fips: varchar
        kept_migrants: double

  - name: town_targets
    description: >-
      One row per `target` for a whole town and year, and per `capacity`, which has no year.
    config:
      column_types:
        component: varchar
        state_fips: varchar
        place_fips: varchar
        year: integer
        population: integer
        reason: varchar

  - name: accepted_flags
    description: >-
      One row per kind of review flag that the office has accepted for a state, county or town. A
      blank year is every year.
    config:
      column_types: {area_fips: varchar, flag: varchar, year: integer, note: varchar}

  - name: input_notes
    description: One row per thing that a reader passed over, assumed or doubted.
    config:
      column_types: {file: varchar, kind: varchar, detail: varchar}

  - name: scenario_runs
    description: >-
      One row per scenario, county and year: `county_population` as it came out when `censal build`
      ran the project again with that scenario's adjustments. Plain dbt has no scenarios.
    config:
      column_types: {scenario: varchar, county_fips: varchar, year: integer, population: integer}

  - name: scenario_ages
    description: One row per scenario, county, projected year, sex and five-year age group, from the same runs.
    config:
      column_types:
        scenario: varchar
        county_fips: varchar
        year: integer
        sex: varchar
        age_from: integer
        population: integer
