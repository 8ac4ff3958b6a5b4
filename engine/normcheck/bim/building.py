"""The structure in a model: its columns, grids, floors and lattice. Elements go by size and direction."""

import re
from collections import defaultdict
from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcheck.bim.grids import centre_of, grids_of_columns, merged
from normcheck.bim.model import Element, Floats, Grid, Level, Model, Wireframe, turn
from normcheck.bim.wireframes import is_lattice, linked, off_its_columns, traced
from normcheck.quantities.marks import fold

REACH = 0.85
"""In metres: how far from its axis the centre of a column may stand."""
_SHORTEST, _THINNEST, _STOREY, _STOUT = 1.0, 0.04, 2.4, 0.2
_STACKED, _STEPPED, _LEGS = 0.35, 0.7, 2.0


@dataclass(frozen=True, eq=False)
class Post:
    """All that stands at one point of the plan: the lifts of a column, or its legs."""

    pieces: tuple[Element, ...]
    """Bottom up."""

    @cached_property
    def bottom(self) -> float:
        return self.pieces[0].bottom

    @cached_property
    def top(self) -> float:
        return max(piece.top for piece in self.pieces)

    @cached_property
    def foot(self) -> Floats:
        return np.vstack([piece.foot[:, :2] for piece in self.pieces if piece.bottom < self.bottom + 0.5])

    @cached_property
    def centre(self) -> Floats:
        return centre_of(self.foot)


class Building:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.reversed = (False, False)
        """Whether unlabelled axes are counted against the building's own x, and its own y."""

    def counted_from(self, corner: tuple[bool, bool]) -> "Building":
        other = copy(self)
        other.reversed = corner
        return other

    @cached_property
    def by_id(self) -> dict[str, Element]:
        return {element.id: element for element in self.model.elements}

    @staticmethod
    def mark_of(element: Element, pattern: re.Pattern[str]) -> str | None:
        """The first of its labels, or of the words in them, that reads as such a mark once folded."""
        for label in element.labels:
            for part in (label, *label.split(":"), *re.split(r"[\s:;,()]+", label)):
                if pattern.fullmatch(fold(part)):
                    return part.strip()
        return None

    def bearing(self, pattern: re.Pattern[str], elements: Iterable[Element]) -> list[Element]:
        return [element for element in elements if self.mark_of(element, pattern)]

    @cached_property
    def columns(self) -> list[Element]:
        upright = [each for each in self.model.elements if each.sizes[0] > _SHORTEST and each.slope > 85]
        upright = [each for each in upright if each.kind not in ("slab", "wall", "pile")]
        filed = [each for each in upright if each.kind == "column" and not 0 < each.sizes[2] < _THINNEST]
        # Piles, pipes, panels and the posts of trusses are upright too. So a column filed as something else
        # must be stout, rise from the ground, and be of a size that the other columns have.
        sections = {tuple(np.round(each.sizes[1:], 2)) for each in filed}
        stout = [
            each
            for each in upright
            if each.kind != "column" and each.is_bar and each.sizes[0] >= _STOREY
            if _STOUT <= each.sizes[2] >= each.sizes[1] / 4 or not each.sizes[1]
            if each.top > self.model.datum + _SHORTEST or not each.sizes[1]
            if not filed or tuple(np.round(each.sizes[1:], 2)) in sections
        ]
        ground = min((each.bottom for each in filed or stout), default=0.0) + _STOREY
        low = np.array([centre_of(each.foot[:, :2]) for each in filed + stout if each.bottom < ground])
        return filed + [
            each
            for each in stout
            if np.linalg.norm(low - centre_of(each.foot[:, :2]), axis=1).min() < _STACKED
        ]

    @cached_property
    def members(self) -> list[Element]:
        """Whatever else may be a beam, a brace or a bar."""
        columns = set(self.columns)
        return [e for e in self.model.elements if e not in columns and e.kind not in ("slab", "wall", "pile")]

    @cached_property
    def posts(self) -> list[Post]:
        from scipy.spatial import KDTree

        if not (columns := self.columns):
            return []
        centres = np.array([centre_of(column.foot[:, :2]) for column in columns])
        pairs = [
            (a, b)
            for a, b in KDTree(centres).query_pairs(_LEGS)
            if self._are_one(columns[a], columns[b], centres[a], centres[b])
        ]
        groups = defaultdict(list)
        for column, group in zip(columns, linked(len(columns), np.array(pairs, dtype=np.intp)), strict=True):
            groups[group].append(column)
        return [Post(tuple(sorted(pieces, key=lambda piece: piece.bottom))) for pieces in groups.values()]

    def _are_one(self, first: Element, second: Element, here: Floats, there: Floats) -> bool:
        gap = float(np.linalg.norm(here - there))
        if gap < _STACKED or (first.assembly and first.assembly == second.assembly):
            return True
        if min(first.top, second.top) < max(first.bottom, second.bottom) + 0.05:
            return gap < _STEPPED
        centres, lengths = self._short_pieces
        between = np.linalg.norm(centres[:, :2] - (here + there) / 2, axis=1) < 0.1
        between &= (centres[:, 2] > first.bottom + _SHORTEST) & (centres[:, 2] < first.top)
        return int((between & (lengths > gap / 2)).sum()) >= 2

    @cached_property
    def _short_pieces(self) -> tuple[Floats, Floats]:
        """Those that may tie two legs together."""
        short = [each for each in self.members if each.sizes[0] < _LEGS + 0.5]
        centres = np.array([each.corners.mean(axis=0) for each in short]).reshape(-1, 3)
        return centres, np.array([each.sizes[0] for each in short])

    @cached_property
    def grids(self) -> list[Grid]:
        """The one that carries most columns first."""
        grids = merged(self.model.grids)
        if not any(map(self.standing_on, grids)):
            grids += grids_of_columns([post.foot for post in self.posts])
        return sorted(grids, key=lambda grid: -len(self.standing_on(grid)))

    def standing_on(self, grid: Grid) -> list[Post]:
        places = [np.array([axis.at for axis in axes]) for axes in grid.axes]
        return [
            post
            for post in self.posts
            if all(
                np.abs(axes - at).min() < REACH
                for axes, at in zip(places, post.centre @ turn(grid.angle), strict=True)
            )
        ]

    @cached_property
    def floors(self) -> list[Level]:
        """The levels that have slabs, at least half as many square metres of them as the largest."""
        areas: dict[Level, float] = defaultdict(float)
        for slab in self.model.elements if self.model.levels else ():
            if slab.kind == "slab" and slab.top - slab.bottom < 1:
                top = slab.top - self.model.datum
                level = min(self.model.levels, key=lambda level: abs(level.elevation - top))
                areas[level] += slab.sizes[0] * slab.sizes[1] * (abs(level.elevation - top) < 0.3)
        least = max(areas.values(), default=0) / 2
        return [level for level in self.model.levels if areas.get(level, 0) > least]

    @cached_property
    def _traced(self) -> tuple[Wireframe | None, list[str]]:
        if self.model.wireframe:
            return self.model.wireframe, []
        return traced(self.members) or (None, [])

    @property
    def wireframe(self) -> Wireframe | None:
        return self._traced[0]

    @property
    def bars_off_centre(self) -> list[str]:
        return self._traced[1]

    @cached_property
    def has_lattice(self) -> bool:
        return self.wireframe is not None and is_lattice(off_its_columns(self.wireframe)[0])
