"""A bar model in space, for a screen that can turn it. Arrays count nodes and bars from 0."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from normcheck.drawing.shapes import FindingKey

if TYPE_CHECKING:
    from numpy.typing import NDArray


@dataclass(frozen=True)
class Sorting:
    """Puts each bar in one of a few named groups."""

    names: Sequence[str]
    of_bar: "NDArray[Any]"


@dataclass(frozen=True)
class Figure:
    """A number for each bar, already in the unit named."""

    title: str
    unit: str
    of_bar: "NDArray[Any]"


@dataclass(frozen=True)
class Scene:
    title: str
    caption: str
    nodes: "NDArray[Any]"
    """In metres, with z upward."""
    bars: "NDArray[Any]"
    supports: "NDArray[Any]"
    layers: Sorting
    sections: Sorting | None
    kinds: Sorting
    """What the colours show; later kinds are drawn on top."""
    colours: Sequence[str]
    figures: Sequence[Figure]
    checks: Sequence[FindingKey]
    """The findings that cover every bar."""
    remarks: dict[int, list[FindingKey]]
    """By the bar that governs each."""
