"""Which nodes take a load that is given by its place. Places are in the file's axes."""

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.quantities.numbers import point_text
from normcheck.series.space_frames.arrays import BOTTOM, SAME_PLACE, TOP, Floats
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.inputs.loads import Hanger
from normcheck.text import Text, same_in_both

_NEAR_ENOUGH = 0.01
_NO_CHORD = Text("a hanger has no chord layer to hang from", "для подвески нет поясной сетки")
_NO_NODE = Text("there is no node at {point}", "в точке {point} нет узла")
_OFF_THE_ROOF = Text(
    "the loaded area reaches {point}, more than a cell beyond the roof",
    "площадка нагрузки доходит до точки {point}, дальше одной ячейки от покрытия",
)
_NO_AREA = Text(
    "the loaded area with a corner at {point} has no width",
    "площадка нагрузки с углом в точке {point} не имеет ширины",
)
_Polygon = list[tuple[float, float]]


def written(point: list[float]) -> Text:
    return same_in_both("({point})").format(point=point_text(point))


def node_at(grid: Grid, point: list[float]) -> int:
    distances = np.linalg.norm(grid.nodes - np.array(point), axis=1)
    if distances.min() > _NEAR_ENOUGH:
        raise Undecided(_NO_NODE.format(point=written(point)))
    return int(distances.argmin())


def nearest_node(grid: Grid, hanger: Hanger) -> tuple[int, float]:
    """The node of its chord layer that takes a hanger, and how far off it is in plan."""
    candidates = grid.nodes_of(TOP if hanger.chord == "top" else BOTTOM)
    if not len(candidates):
        raise Undecided(_NO_CHORD)
    distances = np.linalg.norm(grid.nodes[candidates, :2] - np.array([hanger.x, hanger.y]), axis=1)
    return int(candidates[distances.argmin()]), float(distances.min())


def hung_weights(grid: Grid, hangers: list[Hanger]) -> Floats:
    weights = np.zeros(grid.node_count)
    for hanger in hangers:
        weights[nearest_node(grid, hanger)[0]] += hanger.force or 0
    return weights


def areas_within(grid: Grid, corners: list[list[float]] | None) -> Floats:
    """Each point of the area goes to the nearest node that carries roof, so none is lost at an edge.

    Two corners give a rectangle along the plan's own axes, and none the whole roof.
    """
    from scipy.spatial import KDTree

    if not corners:
        return grid.areas
    if len(corners) == 2:
        first, opposite = np.array(corners)
        length, width = grid.axes * (grid.axes @ (opposite - first))[:, None]
        corners = np.array([first, first + length, opposite, first + width]).round(6).tolist()
    carrying = np.flatnonzero(grid.areas)
    origin = np.mean(corners, axis=0)
    places, outline = grid.nodes[carrying, :2] - origin, np.array(corners) - origin
    tree, cell = KDTree(places), grid.lengths[grid.layers == TOP].max(initial=0)
    if (gaps := np.asarray(tree.query(outline)[0])).max() > np.sqrt(2) * cell + SAME_PLACE:
        raise Undecided(_OFF_THE_ROOF.format(point=written(corners[gaps.argmax()])))
    areas = np.zeros(grid.node_count)
    for index, neighbours in enumerate(_neighbours(places)):
        piece: _Polygon = [(x, y) for x, y in (outline - places[index]).tolist()]
        for x, y in (places[neighbours] - places[index]).tolist():
            piece = _nearer_the_origin(piece, x, y)
        areas[carrying[index]] = abs(_area(piece)) if len(neighbours) or len(places) == 1 else 0
    if areas.max() <= SAME_PLACE**2:
        raise Undecided(_NO_AREA.format(point=written(corners[0])))
    return np.where(areas > SAME_PLACE**2, areas, 0)


def _neighbours(places: Floats) -> list[list[int]]:
    """Of each node, those whose share of the plan may touch its own."""
    from scipy.spatial import Delaunay, QhullError

    try:
        starts, neighbours = Delaunay(places).vertex_neighbor_vertices
    except (QhullError, ValueError):
        return [[other for other in range(len(places)) if other != own] for own in range(len(places))]
    return [each.tolist() for each in np.split(neighbours, starts[1:-1])]


def _nearer_the_origin(polygon: _Polygon, x: float, y: float) -> _Polygon:
    """What is left of a polygon on the origin's side of the line midway to (x, y)."""
    past = [px * x + py * y - (x * x + y * y) / 2 for px, py in polygon]
    kept = []
    for index, ((bx, by), b) in enumerate(zip(polygon, past, strict=True)):
        (ax, ay), a = polygon[index - 1], past[index - 1]
        if a * b < 0:
            kept.append((ax + (bx - ax) * a / (a - b), ay + (by - ay) * a / (a - b)))
        if b <= 0:
            kept.append((bx, by))
    return kept


def _area(polygon: _Polygon) -> float:
    return sum(polygon[k - 1][0] * y - polygon[k - 1][1] * x for k, (x, y) in enumerate(polygon)) / 2
