"""What a reader takes from a model file, in metres and kN, in the model's own coordinates with z upward."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from normcheck.text import Text

Floats = NDArray[np.float64]
Point = tuple[float, float, float]
Kind = Literal["column", "beam", "member", "slab", "wall", "pile", "other"]
Material = Literal["concrete", "steel"]
MOST_ELEMENTS = 250_000


@dataclass(frozen=True)
class Profile:
    name: str
    shape: Literal["tube", "box", "angle", "i_beam"] | None = None
    sizes: tuple[float, ...] = ()
    """Diameter and wall; two sides and wall; two legs and thickness; depth, width, web and flange."""
    area: float | None = None


@dataclass(frozen=True, eq=False)
class Element:
    id: str
    """The GlobalId in IFC, the name in SAF."""
    name: str
    kind: Kind
    """As its author filed it, which says little."""
    ends: Floats
    """Of the long axis."""
    corners: Floats
    """Of the tightest box."""
    sizes: Point
    """Of that box, the longest first."""
    foot: Floats
    """The points of its lowest part, which corbels do not widen."""
    labels: tuple[str, ...] = ()
    """Every text that may hold its mark."""
    mark: str | None = None
    assembly: str | None = None
    profile: Profile | None = None
    material: Material | None = None

    @property
    def bottom(self) -> float:
        return float(self.corners[:, 2].min())

    @property
    def top(self) -> float:
        return float(self.corners[:, 2].max())

    @property
    def slope(self) -> float:
        """Of the long axis, in degrees."""
        x, y, z = self.ends[1] - self.ends[0]
        return float(np.degrees(np.arctan2(abs(z), np.hypot(x, y))))

    @property
    def is_bar(self) -> bool:
        return self.kind not in ("slab", "wall", "pile") and self.sizes[0] >= 3 * self.sizes[1]


@dataclass(frozen=True)
class Axis:
    label: str
    at: float


@dataclass(frozen=True)
class Grid:
    angle: float
    """In degrees, from 0 to 90: the turn of the grid's own x."""
    axes: tuple[tuple[Axis, ...], tuple[Axis, ...]]
    """In order along its own x, and along its own y."""
    id: str | None = None
    """None for a grid that was found from the columns."""


@dataclass(frozen=True)
class Level:
    name: str
    elevation: float
    id: str


@dataclass(frozen=True)
class Node:
    id: str
    at: Point
    support: str | None = None
    """The axes along which it is rigidly held."""


@dataclass(frozen=True)
class Bar:
    id: str
    start: int
    end: int
    profile: Profile | None = None


@dataclass(frozen=True)
class NodalForce:
    id: str
    node: int
    force: Point


@dataclass
class LoadCase:
    name: str
    duration: Literal["permanent", "long_term", "short_term"] | None = None
    factor: float | None = None
    """The greatest with which it enters a combination for strength."""
    is_reversible: bool = False
    is_self_weight: bool = False
    is_static: bool = True
    forces: list[NodalForce] = field(default_factory=list)

    def combine(self, factor: float) -> None:
        """A factor below 1 is that of a favourable or an accompanying load, which the check allows for itself."""
        if factor:
            self.factor = max(self.factor or 1.0, abs(factor))
            self.is_reversible |= factor < 0


@dataclass
class Wireframe:
    nodes: list[Node]
    bars: list[Bar]
    cases: list[LoadCase] = field(default_factory=list)
    is_analytical: bool = True
    """Else it was traced from solid bars, and has no supports."""


@dataclass
class Model:
    format: str
    name: str = ""
    elements: list[Element] = field(default_factory=list)
    grids: list[Grid] = field(default_factory=list)
    levels: list[Level] = field(default_factory=list)
    datum: float = 0.0
    """The z of level ±0.000."""
    heading: float = 0.0
    """In degrees: the turn of the building's own x."""
    wireframe: Wireframe | None = None
    left_out: list[Text] = field(default_factory=list)


def stick(id: str, name: str, kind: Kind, ends: Floats, profile: Profile | None) -> Element:
    """A bar of a calculation model, which has no thickness."""
    length = float(np.linalg.norm(ends[1] - ends[0]))
    foot = ends[[int(ends[1, 2] < ends[0, 2])]]
    return Element(id, name, kind, ends, ends, (length, 0, 0), foot, (name,), profile=profile)


def turn(angle: float) -> Floats:
    """Plan points times this are in axes turned by the angle."""
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    return np.array([[cos, -sin], [sin, cos]])
