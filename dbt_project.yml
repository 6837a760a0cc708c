name: censal
profile: censal
require-dbt-version: ">=1.11.0"

test-paths: [tests/data]

flags:
  send_anonymous_usage_stats: false

seeds:
  censal:
    +schema: inputs
    reference:
      +schema: reference

models:
  censal:
    +materialized: table
    +schema: intermediate
    staging:
      +materialized: view
      +schema: staging
    marts:
      +schema: marts
      +contract:
        enforced: true
