models:
  - name: int_enrollment__counts
    description: One row per district, counted year and grade.
    columns:
      - &state_fips {name: state_fips, description: "{{ doc('state_fips') }}"}
      - &district {name: district, description: "{{ doc('district') }}"}
      - {name: given_county_fips, description: The county's code as the input gives it.}
      - &county_fips {name: county_fips, description: "{{ doc('district_county') }}"}
      - {name: latest_year, description: The district's last counted year.}
      - {name: is_open, description: Whether it has pupils in the state's latest year or after.}
      - &year {name: year, description: "{{ doc('school_year') }}"}
      - &grade {name: grade, description: "{{ doc('grade') }}"}
      - {name: counted, description: The pupils as given. Null where suppressed.}
      - {name: pupils, description: "The count, or where it is suppressed the grade's nearest known one."}

  - name: int_enrollment__cohorts
    description: One row per county with a district, school year and grade, with its children and births.

  - name: int_enrollment__years
    description: One row per open district and counted year, which says whether the year is pooled.

  - name: int_enrollment__ratios
    description: One row per open district and grade that it teaches, with its pooled ratios.

  - name: int_enrollment__paths
    description: One row per open district, projected year and grade that it teaches.
    columns:
      - *state_fips
      - *district
      - *county_fips
      - *year
      - {name: years_ahead, description: Years after the district's latest.}
      - *grade
      - {name: by_progression, description: Pupils by the progression ratios alone.}
      - {name: by_share, description: Pupils as a share of the county's children. Null without ages.}
      - {name: share_weight_now, description: The weight of by_share in this year.}
      - {name: pupils, description: "The weighted average of the two, in whole pupils."}

  - name: int_enrollment__fallbacks
    description: One row per state and fallback of the enrollment projections.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
