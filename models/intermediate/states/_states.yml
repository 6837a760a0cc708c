models:
  - name: int_states__history
    description: >-
      One row per state and year to the launch: change by component.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: population
        description: "{{ doc('population') }}"
      - name: births
        description: In the year ending July 1, recorded or else inferred.
      - name: deaths
        description: In the year ending July 1, recorded or else inferred.
      - name: international_migration
        description: Net, recorded or else inferred.
      - name: domestic_migration
        description: The rest of the change, less the state's part of the nation's error of closure.
      - name: has_events
        description: Whether births and deaths are recorded.
      - name: has_international
        description: Whether international migration is recorded.
      - name: modelled_births
        description: In the launch year of a state with ages, those that the averaged rates give.
      - name: modelled_deaths
        description: The same, for deaths.
      - name: national_population
        description: In that year, or the nearest that the built-in series has.
      - name: national_immigration
        description: The nation's net immigration, where the built-in series has the year.

  - name: int_states__base
    description: >-
      One row per state and sex under the components rule, with lists by age of its people and rates
      at the launch.

  - name: int_states__assumptions
    description: >-
      One row per state and year from the launch: the level of its rates, and its migrants.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: fertility_level
        description: The multiplier that makes the averaged birth rates give the launch year's births.
      - name: mortality_level
        description: The same for chances of dying in the launch year. It then moves toward 1.
      - name: national_immigration
        description: The outlook's net immigration to the nation. Null where it has none.
      - name: immigration_share
        description: The state's part of the nation's net immigration.
      - name: immigration_share_years
        description: How many past years gave that share. With none it is the share of population.
      - name: launch_international_migration
        description: The launch year's net migrants, from which a state starts if there is no outlook.
      - name: long_run_international_migration
        description: The yearly number that it then moves toward, which is its past mean.
      - name: launch_domestic_migration
        description: The launch year's net migrants, from which the projected ones start.
      - name: mean_domestic_migration
        description: Their yearly mean over `domestic_migration_years`, spread over ten at least.
      - name: domestic_migration_years
        description: How many years of domestic migration are known, up to thirty.
      - name: long_run_domestic_migration
        description: The yearly number that the projected ones move toward, a part of that mean.
      - name: launch_weight
        description: The launch year's weight in this year's migration. The long run has the rest.
      - name: international_migration
        description: Net migrants in a projected year. Null but under the components rule.
      - name: domestic_migration
        description: Net migrants in a projected year. Null but under the components rule.

  - name: int_states__totals
    description: >-
      One row per state and projected year under the components rule: its baseline.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: population
        description: "{{ doc('population') }}"
      - name: household_population
        description: "{{ doc('household_population') }}"
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"
      - name: international_migration
        description: Net migrants from abroad in the year ending July 1.
      - name: domestic_migration
        description: Net migrants from other states in the year ending July 1.

  - name: int_states__fallbacks
    description: One row per state and fallback of the state step, and the outlook that it follows.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
