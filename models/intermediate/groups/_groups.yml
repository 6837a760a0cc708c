models:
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
