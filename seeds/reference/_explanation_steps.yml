seeds:
  - name: explanation_steps
    description: >-
      One row per step that can explain a county's or a town's figure: its order, its words, and the
      input tables and steps of `fallbacks` that lie behind it, each list parted by spaces. A figure
      begins with the one step that `is_start`.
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
