models:
  - name: int_rates__fertility_schedule
    description: One row per state, race and age, before any adjustment to recorded births.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: race, description: "{{ doc('rate_race') }}"}
      - {name: age, description: "The mother's age in completed years, 10 to 49."}
      - {name: births_per_woman, description: Births per woman in a year.}
      - name: is_modelled
        description: "Whether no rate was given, so that the model curve sets the level."
      - name: is_race_inferred
        description: >-
          Whether the race has no rate of its own, and takes one from that of all races.

  - name: int_rates__records
    description: One row per recorded cell of births or deaths.
    columns:
      - {name: event, description: "`births` or `deaths`."}
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - name: county_fips
        description: The county's 5-digit FIPS code. Null in a row for the state.
      - {name: year, description: The last year that the record covers.}
      - name: first_year
        description: "The first year that it covers, which is `year` unless years are pooled."
      - {name: sex, description: "`female` or `male`. Null for both."}
      - {name: race, description: "{{ doc('race_or_all') }}"}
      - {name: age_from, description: "{{ doc('group_first_age') }}"}
      - {name: age_to, description: "{{ doc('group_last_age') }}"}
      - {name: events, description: The number of births or deaths. Null if suppressed.}
      - {name: is_shared, description: Whether the events are a share of those of former counties.}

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

  - name: int_rates__infant_races
    description: One row per state and race, with what gives infants their races.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: race, description: "{{ doc('rate_race') }}"}
      - {name: source, description: "`children` under five, `mothers` or the `survey`."}
      - {name: survey_year, description: The year of the survey used. Null without one.}
      - {name: surveyed, description: The race's infants in that survey.}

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
        description: Residents, as a list by age from 0. They have fractions in years before race detail.

  - name: int_rates__infant_migration
    description: One row per county with recorded births, comparing its infants with them.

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
        description: Rates averaged over past years, before any trend, as a list by age from 0.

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
        description: Rates averaged over past years, before any trend, as a list by age from 0.
      - name: death_probabilities
        description: Chances of dying before the next birthday, as a list by age from 0.
      - name: survival
        description: The part of each age that lives to the next July 1, as a list from 0.
      - name: infant_survival
        description: The part of a year's births that lives to July 1.

  - name: int_rates__fallbacks
    description: One row per state and fallback used for its rates.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
