models:
  - name: stg_input_rows
    description: >-
      One row per input table and set of its rows that share an area, a date, a series and a kind.
      Unlike the other staging models it keeps what is not known at the launch year.
    columns:
      - {name: input_table, description: The table's name.}
      - {name: state_fips, description: "{{ doc('state_or_all') }}"}
      - {name: county_fips, description: "{{ doc('given_county') }}"}
      - {name: place_fips, description: "{{ doc('place_fips') }}"}
      - {name: year, description: "The rows' year, or that of their date."}
      - {name: series, description: "{{ doc('bureau_series') }}"}
      - {name: vintage, description: The edition of the series.}
      - {name: census_basis, description: "{{ doc('census_basis') }}"}
      - {name: kind, description: "What else decides the rows' fate, such as an indicator's name."}
      - {name: is_after_launch, description: Whether the rows are not known at the launch year.}
      - {name: row_count, description: How many rows there are.}
