models:
  - name: int_rates__fertility_schedule
    description: One row per state, race and age, before any adjustment to recorded births.

  - name: int_rates__records
    description: One row per recorded cell of births or deaths.

  - name: int_rates__tabulations
    description: One row per state, period and cell of the recorded births and deaths.

  - name: int_rates__recorded_events
    description: One row per county and year with recorded births or deaths.

  - name: int_rates__boys_share
    description: >-
      One row per state and race: the share of births that are boys.

  - name: int_rates__held_population
    description: >-
      One row per county, recent year, sex and age: the people who do not age in place.

  - name: int_rates__cohort_flows
    description: >-
      One row per county, sex, race and age: survivors and net migrants, summed over years.

  - name: int_rates__migration
    description: One row per county, sex and race, with a list of net migration rates by age.

  - name: int_rates__exposure
    description: One row per county, estimate year, sex and race, with a list of people by age.

  - name: int_rates__age_factors
    description: One row per state, event, sex, race and age that recorded detail covers.

  - name: int_rates__fertility
    description: One row per county and race, with a list of birth rates by age.

  - name: int_rates__mortality_levels
    description: >-
      One row per county: its mortality above the state's life table.

  - name: int_rates__mortality
    description: One row per county, sex and race, with its life table as lists by age.

  - name: int_rates__fallbacks
    description: One row per state and fallback used for its rates.

  - name: py_carried_cohorts
    description: One row per county, year from the last detail to the launch, sex and race.
