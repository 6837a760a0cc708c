models:
  - name: int_areas__pieces
    description: One row per area and piece, on the launch year's counties.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: area, description: "{{ doc('area') }}"}
      - {name: county_fips, description: "{{ doc('county_fips') }}"}
      - {name: place_fips, description: "{{ doc('piece_place') }}"}
      - {name: status, description: "`counted`, `empty` for a town with no part in the county, or `unknown`."}
      - {name: share, description: "{{ doc('piece_share') }}"}
      - {name: is_recoded, description: Whether it was given under a county that has changed.}
      - {name: is_used, description: "Whether it is counted, and no piece of its area is unknown."}

  - name: int_areas__fallbacks
    description: One row per state and fallback of the custom areas.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "{{ doc('fallback_county') }}"}
      - {name: place_fips, description: "{{ doc('fallback_place') }}"}
      - {name: area_codes, description: "{{ doc('fallback_area_codes') }}"}
      - {name: year, description: "{{ doc('fallback_year') }}"}
      - {name: step, description: "{{ doc('fallback_step') }}"}
      - {name: fallback, description: "{{ doc('fallback_code') }}"}
      - {name: detail, description: "{{ doc('fallback_detail') }}"}
