"""A truss or plane frame as a file gives it: any consistent units, everything counted from 0."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from normcheck.errors import InputError, Problem
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.files.validation import causes
from normcheck.text import Text

MAX_TRUSS_BARS = 250_000
MAX_FRAME_NODES = 2_000

_Positive = Annotated[float, Field(gt=0)]
_NotNegative = Annotated[float, Field(ge=0)]
_Index = Annotated[int, Field(ge=0)]

_NO_SUCH = Text(
    "there is no number {index}; they run from 0 to {last}",
    "номера {index} нет; нумерация идёт от 0 до {last}",
)
_WRONG_SIZE = Text("expected {size} numbers", "нужно чисел: {size}")
_ZERO_LENGTH = Text("the bar's ends coincide", "концы стержня совпадают")
_WRONG_AXES = Text("expected some of the letters “{axes}”", "допустимы буквы из «{axes}»")
_FRAME_NEEDS = Text("a frame's bar needs its inertia", "для стержня рамы нужен момент инерции")
_FRAME_ONLY = Text("only a frame takes this", "это задаётся только для рамы")
_NO_MASSES = Text("modes need masses", "для форм колебаний нужны массы")
_TOO_MANY_NODES = Text(
    f"a frame takes at most {MAX_FRAME_NODES} nodes", f"в раме допускается не более {MAX_FRAME_NODES} узлов"
)


class _Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Bar(_Part):
    nodes: tuple[_Index, _Index]
    area: _Positive
    modulus: _Positive
    inertia: _Positive | None = None
    rigid_zones: tuple[_NotNegative, _NotNegative] | None = None
    hinges: tuple[bool, bool] | None = None


class Support(_Part):
    node: _Index
    fixed: str


class NodeLoad(_Part):
    node: _Index
    force: list[float]


class BarLoad(_Part):
    """Per unit of the bar's length, along x and z."""

    bar: _Index
    uniform: tuple[float, float]


class NodeMass(_Part):
    node: _Index
    mass: _NotNegative


class BarModel(_Part):
    format: Annotated[int, Field(ge=1, le=1)] = 1
    kind: Literal["truss", "frame"]
    nodes: list[list[float]] = Field(min_length=2)
    bars: list[Bar] = Field(min_length=1, max_length=MAX_TRUSS_BARS)
    supports: list[Support] = Field(default_factory=list)
    loads: list[NodeLoad] = Field(default_factory=list)
    bar_loads: list[BarLoad] = Field(default_factory=list)
    masses: list[NodeMass] = Field(default_factory=list)
    modes: Annotated[int, Field(ge=0, le=200)] = 0

    @property
    def axes(self) -> str:
        """The letters of a node's degrees of freedom. A truss with two coordinates lies in x and z."""
        return "xzr" if self.kind == "frame" else "xz" if len(self.nodes[0]) == 2 else "xyz"

    def contradictions(self) -> Iterator[tuple[KeyPath, Text]]:
        coordinates, is_frame = len(self.axes.removesuffix("r")), self.kind == "frame"
        for i, node in enumerate(self.nodes):
            if len(node) != coordinates:
                yield ("nodes", i), _WRONG_SIZE.format(size=coordinates)
        if is_frame and len(self.nodes) > MAX_FRAME_NODES:
            yield ("nodes",), _TOO_MANY_NODES
        for i, bar in enumerate(self.bars):
            yield from self._bar_faults(("bars", i), bar)
        for key in ("supports", "loads", "masses"):
            for i, entry in enumerate(getattr(self, key)):
                yield from _beyond((key, i, "node"), entry.node, len(self.nodes))
        for i, support in enumerate(self.supports):
            if not set(support.fixed.lower()) <= set(self.axes):
                yield ("supports", i, "fixed"), _WRONG_AXES.format(axes=self.axes)
        for i, load in enumerate(self.loads):
            if len(load.force) != len(self.axes):
                yield ("loads", i, "force"), _WRONG_SIZE.format(size=len(self.axes))
        for i, bar_load in enumerate(self.bar_loads):
            yield from _beyond(("bar_loads", i, "bar"), bar_load.bar, len(self.bars))
        if self.bar_loads and not is_frame:
            yield ("bar_loads",), _FRAME_ONLY
        if self.modes and not any(entry.mass for entry in self.masses):
            yield ("modes",), _NO_MASSES

    def _bar_faults(self, path: KeyPath, bar: Bar) -> Iterator[tuple[KeyPath, Text]]:
        if max(bar.nodes) >= len(self.nodes):
            yield from _beyond((*path, "nodes"), max(bar.nodes), len(self.nodes))
        elif self.nodes[bar.nodes[0]] == self.nodes[bar.nodes[1]]:
            yield (*path, "nodes"), _ZERO_LENGTH
        if self.kind == "frame" and bar.inertia is None:
            yield path, _FRAME_NEEDS
        if self.kind == "truss" and (bar.rigid_zones or bar.hinges):
            yield (*path, "rigid_zones" if bar.rigid_zones else "hinges"), _FRAME_ONLY


def _beyond(path: KeyPath, index: int, count: int) -> Iterator[tuple[KeyPath, Text]]:
    if index >= count:
        yield path, _NO_SUCH.format(index=index, last=count - 1)


def read_model(parsed: Parsed) -> BarModel:
    try:
        model = BarModel.model_validate(parsed.data)
        faults = list(model.contradictions())
    except ValidationError as error:
        faults = list(causes(error, BarModel))
    problems = [
        *parsed.problems,
        *(Problem(parsed.file, parsed.line(p), _key(p), cause) for p, cause in faults),
    ]
    if problems:
        raise InputError(problems)
    return model


def _key(path: KeyPath) -> str:
    """`bars[0].area`: unlike a design's keys, these count from 0."""
    return "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path).lstrip(".")
