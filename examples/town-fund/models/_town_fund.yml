models:
  - name: town_fund_shares
    description: One row per town, with its share of its state's fund by certified population.
    config:
      meta:
        key: [place_fips]
    columns:
      - name: state_fips
        description: The state's 2-digit FIPS code.
      - name: place_fips
        description: The town's 7-digit code.
        data_tests: [unique, not_null]
      - name: place_name
        description: The town's name.
      - name: year
        description: The year of the certified estimate.
      - name: population
        description: The certified population, without the people of any town inside this one.
      - name: fund_dollars
        description: The whole fund that the state's towns share.
      - name: dollars
        description: The town's share, to the cent.
        data_tests: [not_null]
