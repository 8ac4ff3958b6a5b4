"""Finds the elements that a remark is about, and a view that shows them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcheck.bim.building import Building
from normcheck.bim.model import Floats, turn
from normcheck.bim.telling import Told

FIELD_OF_VIEW = 60
_LEAST_RADIUS = 4.0


@dataclass(frozen=True)
class Viewpoint:
    file: str
    elements: tuple[str, ...]
    eye: Floats
    direction: Floats
    up: Floats
    chosen: Floats
    """The axes of the elements, and below those of the whole structure, for a snapshot."""
    structure: Floats


@dataclass(frozen=True)
class Locator:
    file: str
    building: Building
    told: list[Told]
    differences: list[tuple[str, ...]]
    numbered: Mapping[str, list[str | None]]

    def elements_behind(self, places: Iterable[tuple[str, ...]], subject: str) -> tuple[str, ...]:
        """Of the inputs that a rule can read: those of its own subject, before those of the whole building."""
        places = list(places)
        read = [each for each in self.told if each.elements and any(_lies_in(each.key, p) for p in places)]
        particular = [each for each in read if not each.is_overall]
        sizes = [each for each in particular if isinstance(each.variants[0].value, float)]
        members = [each for each in particular if each not in sizes]
        own = [each for each in self.told if each.key.startswith(f"{subject}.")]
        found = next((group for group in (members, sizes, own, read) if group), [])
        # A rule may read both tiers of braces, say, while its subject is `tier.lower`.
        for word in filter(str.isalpha, (path.rpartition(".")[2] for path in subject.split("/"))):
            found = [each for each in found if word in each.key] or found
        return tuple(dict.fromkeys(element for each in found for element in each.elements))

    def viewpoint(self, elements: Iterable[str]) -> Viewpoint | None:
        """From above a corner of the grid, near enough for the elements, or else the whole, to fill the view."""
        known = [self.building.by_id[each] for each in dict.fromkeys(elements) if each in self.building.by_id]
        shown = known or self.building.model.elements
        if not shown:
            return None
        corners = np.vstack([element.corners for element in shown])
        centre = (corners.min(axis=0) + corners.max(axis=0)) / 2
        radius = max(_LEAST_RADIUS, float(np.linalg.norm(corners - centre, axis=1).max()))
        axes = turn(self.building.grids[0].angle if self.building.grids else self.building.model.heading)
        inwards = (self._structure.mean(axis=(0, 1)) - centre)[:2] @ axes
        direction = np.array([*(axes @ np.where(inwards > -0.5, (0.6, 0.8), (-0.6, -0.8))), -0.6])
        direction /= np.linalg.norm(direction)
        up = np.array([0, 0, 1.0]) - direction * direction[2]
        return Viewpoint(
            self.file,
            tuple(element.id for element in known),
            centre - direction * radius / np.sin(np.radians(FIELD_OF_VIEW / 2)),
            direction,
            up / np.linalg.norm(up),
            np.array([element.ends for element in known]).reshape(-1, 2, 3),
            self._structure,
        )

    @cached_property
    def _structure(self) -> Floats:
        drawn = [*self.building.columns, *self.building.members] or self.building.model.elements
        return np.array([element.ends for element in drawn])


def _lies_in(key: str, place: tuple[str, ...]) -> bool:
    return all(part in ("*", own) for own, part in zip(key.split("."), place, strict=False))
