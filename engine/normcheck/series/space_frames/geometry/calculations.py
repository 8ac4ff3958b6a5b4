"""The calculations that measure a slab."""

from collections.abc import Callable
from typing import Any

from normcheck.series.space_frames.geometry import grid, shape, stated

GEOMETRY: tuple[Callable[..., Any], ...] = (
    grid.generated_grid,
    grid.outline_area_of,
    grid.own_grid,
    shape.bearing_of,
    shape.least_strip_of,
    shape.mesh_of,
    shape.overhang_of,
    shape.sizes_of,
    shape.support_count_of,
    stated.cover_of,
    stated.misplaced_of,
)
