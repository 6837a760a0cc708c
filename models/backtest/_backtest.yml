# These models read the input seeds directly, because staging drops all that follows the launch.
models:
  - name: int_backtest__codes
    description: One row per code under which a launch county's later figures may be filed.
    config: &backtest {tags: [backtest]}
  - name: int_backtest__later_totals
    description: One row per county and year after the launch, with the best published total.
    config: *backtest
  - name: int_backtest__later_ages
    description: One row per county, year after the launch, sex and five-year age group.
    config: *backtest
  - name: int_backtest__hamilton_perry
    description: One row per county, projected year, sex and five-year age group.
    config: *backtest
  - name: int_backtest__projections
    description: One row per county, method and year that has a later figure.
    config: *backtest
  - name: int_backtest__enrollment
    description: One row per school district, method and year that has a later count.
    config: *backtest
  - name: int_backtest__estimates
    description: One row per county or municipality and method, beside the next census.
    config: *backtest
