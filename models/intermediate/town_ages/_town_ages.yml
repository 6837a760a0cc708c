models:
  - name: int_town_ages__censuses
    description: >-
      One row per town, sex and five-year group at the town's latest census of ages, and at the one
      ten years before.
    columns:
      - &place_fips {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: year, description: The year of the census.}
      - &sex {name: sex, description: "{{ doc('sex') }}"}
      - &age_from {name: age_from, description: "{{ doc('age_from') }}"}
      - &county_year {name: county_year, description: The year of the county's ages that it is compared with.}
      - {name: county_share, description: The group's share of the county's people.}
      - {name: people, description: "The town's count, less that of any villages with their own."}

  - name: int_town_ages__profiles
    description: One row per town with a census of ages, sex and five-year group.
    columns:
      - *place_fips
      - {name: census_year, description: The year of the town's latest census of ages.}
      - *county_year
      - *sex
      - *age_from
      - {name: census_population, description: The town's people of all ages at that census.}
      - {name: held, description: "The people of a peak, such as students or prisoners."}
      - {name: peak, description: The town's held people of all ages.}
      - {name: log_ratio, description: "The log of the group's share of the town, held people aside, over its share of the county."}
      - {name: younger_changes, description: "The change in log_ratio since the census before, for the groups 10, 20, ... years younger. Null with one census."}

  - name: int_town_ages__counties
    description: One row per county with parts and year, with a list of people by sex and age group.

  - name: int_town_ages__facilities
    description: One row per part with a stated change in group quarters, year since, sex and age group.

  - name: int_town_ages__preliminary
    description: >-
      One row per municipal part and year, with its total, and a list by sex and age group to which
      its people are in proportion before the control.

  - name: int_town_ages__fallbacks
    description: One row per state and fallback of towns' ages.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
