models:
  - name: int_accounts__rows_used
    description: One row per set of input rows, as found in the model that uses them.
    columns:
      - {name: input_tables, description: The input tables that it speaks for.}
      - {name: area, description: "A county's, a town's or a state's code, or blank for all states."}
      - {name: year, description: The rows' year. Null for any.}
      - {name: kind, description: "The rows' kind, as in stg_input_rows. Null for any."}
