models:
  - name: input_rows
    description: >-
      One row per input table, county as given, and fate: how many of its rows were used, and how
      many were left out for each reason. Rows that the readers passed over are in `fallbacks`.
    columns:
      - name: input_table
        data_type: varchar
        description: The input table.
      - name: state_fips
        data_type: varchar
        description: "{{ doc('state_or_all') }}"
      - name: county_fips
        data_type: varchar
        description: The county's code as given, which may be a former one. Null if the rows have none.
      - name: is_used
        data_type: boolean
        description: >-
          Whether the rows reached the step that draws on their table. That step may still prefer
          the user's figure to the Bureau's, or average only the latest years.
      - name: reason
        data_type: varchar
        description: >-
          A code for why the rows were left out. For used rows it is null, or `shared` if they are
          a former county's and were shared among the launch year's.
      - name: detail
        data_type: varchar
        description: Why the rows were left out, in words.
      - name: first_year
        data_type: integer
        description: The earliest year of the rows, if they are dated.
      - name: last_year
        data_type: integer
        description: The latest.
      - name: row_count
        data_type: integer
        description: How many rows.
