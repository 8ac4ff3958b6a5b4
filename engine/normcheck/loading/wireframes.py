"""Turns the lines of a drawing into points and the links between them."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.tabular import AXES, ENDS
from normcheck.files.dxf_entities import Point
from normcheck.files.dxf_reader import Dxf
from normcheck.loading.drawn import Drawn, Piece
from normcheck.loading.joints import Joints
from normcheck.loading.layers import Layers
from normcheck.loading.slots import Slot
from normcheck.loading.sources import VERTICAL_AXIS, Source
from normcheck.quantities.numbers import write_number
from normcheck.quantities.units import parse_unit
from normcheck.text import Text, same_in_both

DEFAULT_MERGE = 0.001
_MOST_NAMED = 20
_UNITS = {
    1: (0.0254, Text("inches", "дюйм")),
    2: (0.3048, Text("feet", "фут")),
    **{code: (parse_unit(u).size, parse_unit(u).symbol) for code, u in ((4, "mm"), (5, "cm"), (6, "m"))},
}
_NO_UNITS = Text(
    "the drawing states no usable unit; name it in the design, as in `{key}: {{file: …, units: mm}}`",
    "в чертеже не задана пригодная единица; укажите её в проекте, например `{key}: {{file: …, units: mm}}`",
)
_NO_LINES = Text("the drawing has no lines in model space", "в пространстве модели нет отрезков")
_TOO_MANY = Text("the drawing has more than {most} lines", "в чертеже больше {most} отрезков")
_FLAT = Text(
    "the drawing is flat; draw the bars in three dimensions", "чертёж плоский; нужна пространственная схема"
)
_LOOSE_POINT = Text("no line ends at this point", "в этой точке не кончается ни один отрезок")
_POINT_CLASH = Text("this node is given two values of “{key}”", "для этого узла заданы два значения «{key}»")
_ACCOUNT = Text(
    "bars from {file}: {bars} in all, with {nodes} nodes; coordinates in {unit}; {axis}; "
    "ends within {merge} mm are one node",
    "стержни из {file}: всего {bars}, узлов — {nodes}; единица координат — {unit}; {axis}; "
    "концы в пределах {merge} мм сведены в один узел",
)
_AS_DRAWN = Text(", as the drawing states", " (по чертежу)")
_AS_STATED = Text(", as the design states", " (задана в проекте)")
_OVERRULED = Text(
    ", as the design states, though the drawing says {unit}", " (по проекту, хотя в чертеже — {unit})"
)
_LEFT_OUT = Text("; left out: ", "; пропущено: ")
_REPEATED = Text("repeated lines", "повторные отрезки")
_NO_LENGTH = Text("lines of no length", "отрезки нулевой длины")
_OTHERS = Text("others", "прочее")


@dataclass
class Wireframe:
    points: list[dict[str, Any]] = field(default_factory=list)
    point_lines: list[int] = field(default_factory=list)
    links: list[dict[str, Any]] = field(default_factory=list)
    link_lines: list[int] = field(default_factory=list)
    left_out: Counter[Text] = field(default_factory=Counter)


class Tracer:
    def __init__(self, drawing: Dxf, layers: Layers, slot: Slot, source: Source, file: str) -> None:
        self.drawing, self.layers, self.slot, self.source, self.file = drawing, layers, slot, source, file
        self.scale, self.unit = self.settle_unit()
        self.joints = Joints(source.merge or DEFAULT_MERGE)
        self.wireframe = Wireframe()

    def fault(self, line: int | None, cause: Text) -> InputError:
        return InputError([Problem(self.file, line, self.slot.name, cause)])

    def settle_unit(self) -> tuple[float, Text]:
        drawn = _UNITS.get(self.drawing.unit_code)
        if self.source.units:
            unit = parse_unit(self.source.units)
            differs = drawn and drawn[0] != unit.size
            return unit.size, unit.symbol + (
                _OVERRULED.format(unit=drawn[1]) if drawn and differs else _AS_STATED
            )
        if not drawn:
            raise self.fault(None, _NO_UNITS.format(key=self.slot.name))
        return drawn[0], drawn[1] + _AS_DRAWN

    def trace(self) -> Wireframe:
        drawn, most = self.sorted_out(), self.slot.most_items
        if not drawn.lines or (most and len(drawn.lines) > most):
            raise self.fault(None, _TOO_MANY.format(most=most) if drawn.lines else _NO_LINES)
        self.wireframe.left_out = drawn.left_out()
        self.join(drawn.lines)
        for mark in drawn.marks:
            try:
                self.mark(self.placed(mark.points[0]), self.layers.point_keys(mark.layer) or {})
            except Refusal as refusal:
                raise self.fault(mark.line, refusal.cause) from None
        return self.wireframe

    def sorted_out(self) -> Drawn:
        drawing, drawn = self.drawing, Drawn(self.drawing, self.layers)
        lists = (drawing.entities, *(block.entities for block in drawing.blocks.values()))
        for cause in self.layers.faults({entity.layer for entities in lists for entity in entities}):
            raise self.fault(None, cause)
        try:
            drawn.sort_out()
        except Refusal as refusal:
            raise self.fault(None, refusal.cause) from None
        if refused := drawn.refusals()[:_MOST_NAMED]:
            raise InputError(Problem(self.file, line, self.slot.name, cause) for line, cause in refused)
        return drawn

    def placed(self, point: Point) -> Point:
        x, y, z = (round(coordinate * self.scale, 9) for coordinate in point)
        return (x, z, y) if self.source.vertical == "y" else (x, y, z)

    def join(self, lines: list[Piece]) -> None:
        frame = self.wireframe
        keys = {layer: self.layers.link_keys(layer) for layer in {line.layer for line in lines}}
        seen: dict[tuple[int, int], dict[str, Any]] = {}
        for line in lines:
            ends = [self.placed(point) for point in line.points]
            if self.joints.coincide(*ends):
                frame.left_out[_NO_LENGTH] += 1
                continue
            try:
                start, end = map(self.joints.add, ends)
            except Refusal as refusal:
                raise self.fault(line.line, refusal.cause) from None
            frame.point_lines += [line.line] * (len(self.joints.points) - len(frame.point_lines))
            pair = min(start, end), max(start, end)
            if seen.get(pair) == keys[line.layer]:
                frame.left_out[_REPEATED] += 1
                continue
            seen[pair] = keys[line.layer]
            frame.links.append(keys[line.layer] | dict(zip(ENDS, (start + 1, end + 1), strict=True)))
            frame.link_lines.append(line.line)
        points = self.joints.points
        if not points or any(
            max(axis) - min(axis) <= self.joints.reach for axis in zip(*points, strict=True)
        ):
            raise self.fault(None, _FLAT)
        frame.points = [dict(zip(AXES, point, strict=True)) for point in points]

    def mark(self, point: Point, keys: Mapping[str, Any]) -> None:
        """Give these keys, such as a support, to the node at this point."""
        position = self.joints.find(point)
        if position is None:
            raise Refusal(_LOOSE_POINT)
        for key, value in keys.items():
            if value is not None and self.wireframe.points[position].setdefault(key, value) != value:
                raise Refusal(_POINT_CLASH, key=key)

    def account(self, name: str) -> Text:
        frame, merge = self.wireframe, self.joints.reach * 1000
        account = _ACCOUNT.format(
            file=name,
            bars=len(frame.links),
            nodes=len(frame.points),
            unit=self.unit,
            axis=VERTICAL_AXIS[self.source.vertical],
            merge=Text(write_number(merge, "en"), write_number(merge, "ru")),
        )
        counts = list(frame.left_out.items())
        if len(counts) > _MOST_NAMED:
            counts[_MOST_NAMED:] = [(_OTHERS, sum(count for _, count in counts[_MOST_NAMED:]))]
        for place, (what, count) in enumerate(counts):
            account += (same_in_both(", ") if place else _LEFT_OUT) + what + same_in_both(f" ({count})")
        return account
