models:
  - name: int_projections__group_totals
    description: One row per county, projected year, sex and race.

  - name: int_projections__assumptions
    description: One row per stated assumption, area and year.
    columns:
      - name: component
        description: The kind of adjustment, as in the settings, or `target`.
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: The county's code, or null for the whole state.
      - name: year
        description: "{{ doc('year') }}"
      - name: multiplier
        description: The factor on fertility, mortality or net migration.
      - name: people
        description: The change in international migrants, or in residents of group quarters.
      - name: group_quarters_type
        description: The type that opens or closes.
      - name: rebound_year
        description: The year in which postponed migration takes place.
      - name: rebound_share
        description: The part of it that does.
      - name: population
        description: The total that a target fixes.
      - name: reason
        description: The reason given for a target.
      - name: place_fips
        description: The town in which group quarters open or close, if one is named.
      - name: kept_migrants
        description: In a scenario's run, the migrants that the release's targets took.
      - name: obstacle
        description: Why it cannot be applied. Null if it is.

  - name: int_projections__adjustments
    description: One row per county and projected year, in states with assumptions.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: fertility_multiplier
        description: The product of those that fall on the county.
      - name: mortality_multiplier
        description: The same, for mortality.
      - name: net_migration_multiplier
        description: The same, for net migration.
      - name: state_migrants
        description: The change in the state's international migrants.
      - name: kept_migrants
        description: In a scenario's run, the migrants that the release's targets took.
      - name: fault
        description: Why the year's closure is impossible. Null if it is not.
      - name: stated_quarters_change
        description: The year's change in group quarters, as stated.
      - name: group_quarters
        description: Their residents, after the changes so far.
      - name: quarters_change
        description: The year's change, of which no more can leave than live there.
      - name: has_negative_part
        description: Whether the county's past international migration was negative.
      - name: is_shared_by_population
        description: Whether the state has no past international migration to share by.
      - name: international_migrants
        description: The county's part of `state_migrants`, in whole people.

  - name: int_projections__rebounds
    description: One row per county, rebound year and year from which migration was postponed.

  - name: int_projections__openings
    description: One row per county, year, sex and age in which group quarters open or close.

  - name: int_projections__targets
    description: >-
      One row per county and projected year, in states with targets, and in those with any
      assumption but no ages.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: untargeted_population
        description: The total under every assumption but the targets.
      - name: own_people
        description: The gap from it that the county's own targets make.
      - name: state_people
        description: The gap that its state's targets make.
      - name: population
        description: The sum of those three.
      - name: is_fixed
        description: Whether a target lies in or after the year. Past that, a cohort loop runs free.
      - name: fault
        description: Why the state's targets cannot be met, on all its rows. Null if they can.

  - name: int_projections__single_ages
    description: One row per county, year, sex and race, with a list of people by age.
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

  - name: int_projections__ages_by_sex
    description: One row per county, year and sex, with a list of people of all races by age.
    columns:
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: population
        description: Residents, in whole people, as a list by age from 0.

  - name: int_projections__loop_totals
    description: One row per county and year that the cohort loop made.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: population
        description: "{{ doc('population') }}"
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"
      - name: baseline_births
        description: Births with no assumptions.
      - name: baseline_deaths
        description: Deaths with no assumptions.
      - name: multiplied_migrants
        description: The year's migrants from multipliers on net migration, and their rebounds.
      - name: replacements
        description: Migrants who replace those who die in opened group quarters. Negative for closed ones.
      - name: floor_people
        description: Those who would have left in the year, had their group had them.
      - name: target_migrants
        description: The year's migrants that meet targets.

  - name: int_projections__events
    description: One row per county and year with births or deaths, recorded or modelled.
    columns:
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: births
        description: "{{ doc('births') }}"
      - name: deaths
        description: "{{ doc('deaths') }}"
      - name: is_modelled
        description: Whether either is not from a record.

  - name: int_projections__totals
    description: One row per county and projected year, with the assumptions applied.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: population
        description: "{{ doc('population') }}"
      - name: group_quarters
        description: "{{ doc('group_quarters_population') }}"

  - name: int_projections__schedules
    description: One row per county or state and set of years with like rates, with lists by age.

  - name: int_projections__fallbacks
    description: >-
      One row per fallback of the cohort loop and the assumptions, and per flagged county.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}

  - name: int_projections__unprecedented_migration
    description: One row per county whose projected migration is unlike any that it has had.
    columns:
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: first_year, description: The first year of known migration.}
      - {name: lowest, description: "The lowest net migration a year per 1,000, in five past years."}
      - {name: highest, description: The highest.}
      - {name: year, description: The last of the five projected years that lie furthest outside.}
      - {name: rate, description: "Net migration a year per 1,000 in those years."}
      - {name: excess, description: How far that lies outside the past range.}
