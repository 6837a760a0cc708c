models:
  - name: int_rates__fertility_schedule
    description: One row per state, race and age, before any adjustment to recorded births.

  - name: int_rates__records
    description: One row per recorded cell of births or deaths.

  - name: int_rates__tabulations
    description: One row per state, period and cell of the recorded births and deaths.

  - name: int_rates__recorded_events
    description: One row per county and year with recorded births or deaths.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"

  - name: int_rates__boys_share
    description: >-
      One row per state and race: the share of births that are boys.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: boys_share
        description: Boys over all births.
      - name: is_assumed
        description: Whether no births by sex were given.

  - name: int_rates__held_population
    description: >-
      One row per county, recent year, sex and age: the people who do not age in place.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: age
        description: "{{ doc('age') }}"
      - name: population
        description: "{{ doc('population') }}"
      - name: off_campus
        description: Young adults in households who are held, in a college or military county.
      - name: held
        description: Those, and residents of group quarters other than nursing homes.

  - name: int_rates__cohort_flows
    description: >-
      One row per county, sex, race and age: survivors and net migrants, summed over years.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: age
        description: The age reached, 1 to 85 and over.
      - name: survivors
        description: People not held who would have reached the age with no migration.
      - name: net_migrants
        description: Those counted, less the survivors.

  - name: int_rates__migration
    description: One row per county, sex and race, with a list of net migration rates by age.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: net_rates
        description: Net migrants a year per survivor, as a list by the age reached from 0.
      - name: usual_ages
        description: The county's part of the state's people of that sex, as a list by age from 0.

  - name: int_rates__exposure
    description: One row per county, estimate year, sex and race, with a list of people by age.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: population
        description: Residents, in whole people, as a list by age from 0.

  - name: int_rates__age_factors
    description: One row per state, event, sex, race and age that recorded detail covers.

  - name: int_rates__fertility
    description: One row per county and race, with a list of birth rates by age.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: level
        description: The county's multiple of its state's schedule.
      - name: is_from_infants
        description: Whether infants stood in for births that were not recorded.
      - name: births_per_woman
        description: Averaged rates, before the outlook and the join, as a list by age from 0.

  - name: int_rates__mortality_levels
    description: >-
      One row per county: its mortality above the state's life table.

  - name: int_rates__mortality
    description: One row per county, sex and race, with its life table as lists by age.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: death_rates
        description: Averaged rates, before the outlook and the join, as a list by age from 0.
      - name: death_probabilities
        description: Chances of dying before the next birthday, as a list by age from 0.
      - name: survival
        description: The part of each age that lives to the next July 1, as a list from 0.
      - name: infant_survival
        description: The part of a year's births that lives to July 1.

  - name: int_rates__fallbacks
    description: One row per state and fallback used for its rates.

  - name: py_carried_cohorts
    description: One row per county, year from the last detail to the launch, sex and race.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race
        description: "{{ doc('rate_race') }}"
      - name: population
        description: Residents, in whole people, as a list by age from 0.
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"
