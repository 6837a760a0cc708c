models:
  - name: int_hamilton_perry__origin_totals
    description: One row per county, year after the last detail, sex, race group and origin.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: year
        description: "{{ doc('year') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: race_group
        description: >-
          `white` or `non_white`.
      - name: hispanic_origin
        description: >-
          `hispanic` or `non_hispanic`.
      - name: population
        description: "{{ doc('population') }}"

  - name: int_hamilton_perry__ratios
    description: One row per county, sex, origin and race group, and five-year age group.
    columns:
      - name: state_fips
        description: "{{ doc('state_fips') }}"
      - name: county_fips
        description: "{{ doc('county_fips') }}"
      - name: sex
        description: "{{ doc('sex') }}"
      - name: origin_race
        description: "{{ doc('origin_race') }}"
      - name: age_from
        description: "{{ doc('age_from') }}"
      - name: last_year
        description: The last year of detail.
      - name: span
        description: The years of detail behind the ratios, five at most.
      - name: people
        description: The group's residents in the last year, which decide whether it is too small.
      - name: group_source
        description: >-
          Whose ratios the group takes: a group's, `all` of its county's, or its `state`'s.
      - name: is_chosen
        description: Whether the setting `substitutions` chose that source.
      - name: source
        description: Whose ratio this age takes, which is a wider source where it rests on too few.
      - name: ratio
        description: The cohort-change ratio, or at ages 0 to 4 the child-woman ratio.

  - name: int_hamilton_perry__steps
    description: One row per county, fifth year, sex, group and five-year age group.

  - name: int_hamilton_perry__years
    description: One row per county, year, sex and group, with a list of people by age group.

  - name: int_hamilton_perry__fallbacks
    description: One row per fallback of Hamilton-Perry.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
