models:
  - name: int_review__projections
    description: One row per state, county or town and kind of finding in its projection.
    columns:
      - {name: state_fips, description: "{{ doc('state_fips') }}"}
      - {name: county_fips, description: "The county, or the one that holds most of the town."}
      - {name: place_fips, description: The town. Null for a county or a state.}
      - {name: year, description: The last year of the period in question.}
      - {name: flag, description: The kind of finding.}
      - {name: value, description: "Net migrants a year per 1,000, or growth in per cent."}
      - {name: reason, description: The finding as a sentence.}
