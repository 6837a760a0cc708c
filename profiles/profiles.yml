censal:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: "{{ env_var('CENSAL_DATABASE', 'work.duckdb') }}"
      threads: 2
      # Unlike `settings`, these are set once, not again for each model.
      config_options:
        autoinstall_known_extensions: false
        # Past this, DuckDB spills to disk beside the database.
        memory_limit: "{{ env_var('CENSAL_MEMORY_LIMIT', '3GB') }}"
