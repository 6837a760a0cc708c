models:
  - name: int_hamilton_perry__origin_totals
    description: One row per county, year after the last detail, sex, race group and origin.

  - name: int_hamilton_perry__ratios
    description: One row per county, sex, origin and race group, and five-year age group.

  - name: int_hamilton_perry__steps
    description: One row per county, fifth year, sex, group and five-year age group.

  - name: int_hamilton_perry__years
    description: One row per county, year, sex and group, with a list of people by age group.

  - name: py_origin_ages
    description: One row per county, year, sex and group, with a list of people by age group.

  - name: int_hamilton_perry__fallbacks
    description: One row per fallback of Hamilton-Perry.
