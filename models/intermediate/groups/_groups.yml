models:
  - name: int_groups__trends
    description: >-
      One row per county, sex, race and origin: the group's share of its county when last known, the
      sex's part of the group, and the yearly change in the share.

  - name: int_groups__history
    description: >-
      One row per county, sex, and race or origin, with its people in each year. Empty unless
      `group_forecasts` is `time_series`.

  - name: py_group_fits
    description: >-
      One row per county, sex, and race or origin: the time-series model chosen, its MAPE over the
      last four years, and the parameters of its path.

  - name: int_groups__forecasts
    description: One row per county, year, sex, race and origin that has a time-series forecast.

  - name: int_groups__fallbacks
    description: One row per state whose groups could not be forecast as the settings ask.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}

  - name: int_groups__shares
    description: One row per county, year after the last detail, sex, race and origin.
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
      - name: hispanic_origin
        description: >-
          `hispanic` or `non_hispanic`. Null without race detail.
      - name: share
        description: The group's part of its county.

  - name: int_groups__estimated_totals
    description: One row per county, estimate year after the last detail, sex and race.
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
        description: Residents, unrounded.
