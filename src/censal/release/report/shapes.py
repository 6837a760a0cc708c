"""County outlines, in degrees or on a plane, as SVG paths."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from censal.errors import InputError
from censal.readers.decoding.outlines import Ring, ShapesError, read_outlines
from censal.release.areas import State

# Points are snapped to a grid this wide, which also thins a detailed outline.
_GRID = 1000


def county_maps(path: Path, states: Sequence[State]) -> dict[str, dict[str, Any]]:
    """For each state that the file covers: a map's width and height, and each county's path."""
    wanted = {county.fips for state in states for county in state.counties}
    try:
        outlines = read_outlines(path, wanted.__contains__)
    except ShapesError as error:
        raise InputError(f"{path}: {error} Mend or remove the file.") from error
    maps = {}
    for state in states:
        if counties := {c.fips: outlines[c.fips] for c in state.counties if outlines.get(c.fips)}:
            maps[state.row_fips] = _draw(counties)
    return maps


def _draw(counties: Mapping[str, Sequence[Ring]]) -> dict[str, Any]:
    points = np.concatenate([ring for rings in counties.values() for ring in rings])
    is_degrees = bool((np.abs(points) <= (180, 90)).all())

    def project(ring: Ring) -> Ring:
        """Equirectangular about the state's middle. Alaska's far islands stay on its west."""
        x, y = ring.T
        if is_degrees:
            x = (np.where(x > 0, x - 360, x) if crosses else x) * narrowing
        return np.column_stack([x, -y])

    crosses = np.ptp(points[:, 0]) > 180
    narrowing = np.cos(np.radians((points[:, 1].min() + points[:, 1].max()) / 2))
    projected = project(points)
    corner, extent = projected.min(axis=0), np.ptp(projected, axis=0)
    scale = _GRID / (extent.max() or 1)
    return {
        "size": np.rint(extent * scale).astype(int).tolist(),
        "paths": {
            fips: "".join(_path((project(ring) - corner) * scale) for ring in rings)
            for fips, rings in counties.items()
        },
    }


def _path(ring: Ring) -> str:
    points = np.rint(ring).astype(int)
    steps = np.diff(points, axis=0)
    moves = " ".join(map(str, steps[steps.any(axis=1)].ravel()))
    return f"M{points[0, 0]} {points[0, 1]}l{moves}z" if moves else ""
