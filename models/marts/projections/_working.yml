models:
  - name: vital_rates
    description: >-
      One row per county and year from the launch year on.
    config:
      meta:
        key: [county_fips, year]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: total_fertility_rate
        data_type: double
        description: "{{ doc('total_fertility_rate') }}"
      - name: life_expectancy_female
        data_type: double
        description: "{{ doc('life_expectancy') }}"
      - name: life_expectancy_male
        data_type: double
        description: "{{ doc('life_expectancy') }}"

  - name: fertility_rates_by_age
    description: >-
      One row per county, race and age from 10 to 49: the baseline's fertility.
    config:
      meta:
        key: [county_fips, race, age]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: race
        data_type: varchar
        description: "{{ doc('rate_race') }}"
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: births_per_woman
        data_type: double
        description: Births a year per woman, by mother's race.

  - name: mortality_rates_by_age
    description: >-
      One row per county, sex, race and age: the baseline's life table.
    config:
      meta:
        key: [county_fips, sex, race, age]
        sorted: true
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: race
        data_type: varchar
        description: "{{ doc('rate_race') }}"
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: death_probability
        data_type: double
        description: Probability of dying within a year.

  - name: migration_rates_by_age
    description: >-
      One row per county, sex, race and age: the historical pattern, before migration is fitted to
      the forecast totals.
    config:
      meta:
        key: [county_fips, sex, race, age]
        sorted: true
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: race
        data_type: varchar
        description: "{{ doc('rate_race') }}"
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: net_migration_rate
        data_type: double
        description: Net migrants a year per survivor at the age reached, apart from the held population.

  - name: held_population
    description: >-
      One row per county, sex and age: the launch year's institutional population, rounded cell by
      cell.
    config:
      meta:
        key: [county_fips, sex, age]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: age
        data_type: integer
        description: "{{ doc('age') }}"
      - name: held_population
        data_type: integer
        description: People who are replaced each year rather than grow older.
      - name: outside_group_quarters
        data_type: integer
        description: The part of them who are students or troops in households.

  - name: cohort_change_ratios
    description: >-
      One row per county, sex, group and age group: the ratios of the Hamilton-Perry projection.
    config:
      meta:
        key: [county_fips, sex, origin_race, age_from]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: sex
        data_type: varchar
        description: "{{ doc('sex') }}"
      - name: origin_race
        data_type: varchar
        description: "{{ doc('origin_race') }}"
      - name: age_from
        data_type: integer
        description: "{{ doc('age_from') }}"
      - name: ratio
        data_type: double
        description: The cohort-change ratio that gives this age group, or at age 0 the child-woman ratio.
      - name: source
        data_type: varchar
        description: Whose ratio it is. A group of this county, `all` its groups together, or the same group in the `state`.

  - name: assumptions
    description: >-
      One row per stated assumption, area and year.
    columns:
      - name: component
        data_type: varchar
        description: '`fertility`, `mortality`, `net_migration`, `international_migration`, `group_quarters`, `target` or `capacity`.'
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        data_type: varchar
        description: The county's code. Null for the whole state, and for a town's target or capacity.
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: The year that it applies to. Null for a capacity, which holds in every year.
      - name: multiplier
        data_type: double
        description: Factor on fertility, mortality or net migration.
      - name: people
        data_type: integer
        description: Change in international migrants that year, or in residents of group quarters from that year on.
      - name: group_quarters_type
        data_type: varchar
        description: Type of the group quarters that open or close.
      - name: rebound_year
        data_type: integer
        description: The year in which postponed migration takes place.
      - name: rebound_share
        data_type: double
        description: Share of the postponed migration that takes place.
      - name: is_applied
        data_type: boolean
        description: Whether it was applied. If not, `fallbacks` says why.
      - name: population
        data_type: integer
        description: The total that a target fixes, or that a capacity allows.
      - name: reason
        data_type: varchar
        description: The reason given, as plain text.
      - name: place_fips
        data_type: varchar
        description: The 7-digit code of the town that it names, if any.
      - name: place_name
        data_type: varchar
        description: That town's name.

  - name: scenario_comparison
    description: >-
      One row per county, projected year and component, in states with assumptions.
    config:
      meta:
        key: [county_fips, year, component]
    columns:
      - name: county_fips
        data_type: varchar
        description: "{{ doc('county_fips') }}"
      - name: county_name
        data_type: varchar
        description: "{{ doc('county_name') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: component
        data_type: varchar
        description: '`population`, `group_quarters`, `births`, `deaths` or `net_migration`.'
      - name: baseline
        data_type: integer
        description: The figure with no assumptions applied.
      - name: adjusted
        data_type: integer
        description: The figure with the assumptions applied, as in the other marts.
      - name: difference
        data_type: integer
        description: Adjusted less baseline.
