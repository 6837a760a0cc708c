seeds:
  - name: explanation_steps
    description: >-
      One row per step that can explain a state's, county's or town's figure: its order, its words,
      and the input tables and steps or codes of `fallbacks` that lie behind it, parted by spaces. A figure
      begins with the one step that `is_start`. `decade` is -1 or 1 where the inputs are those of
      the decade before or of the next census.
    config:
      column_types:
        area_type: varchar
        step: varchar
        step_order: integer
        is_start: boolean
        label: varchar
        meaning: varchar
        input_tables: varchar
        fallback_steps: varchar
        decade: integer
