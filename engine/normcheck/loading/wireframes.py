"""Turns the lines of a drawing into points and the links between them."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.kinds import Choice
from normcheck.facts.tabular import AXES, ENDS, Links
from normcheck.files.dxf_reader import Dxf, Entity, Point
from normcheck.loading.joints import Joints
from normcheck.loading.slots import Slot, slots_of, spelt_properly
from normcheck.loading.sources import VERTICAL_AXIS, Source
from normcheck.quantities.numbers import write_number
from normcheck.quantities.units import parse_unit
from normcheck.text import Text, same_in_both, suggestion

DEFAULT_MERGE = 0.001
_MOST_NAMED = 20
_UNITS = {
    1: (0.0254, Text("inches", "дюйм")),
    2: (0.3048, Text("feet", "фут")),
    **{code: (parse_unit(u).size, parse_unit(u).symbol) for code, u in ((4, "mm"), (5, "cm"), (6, "m"))},
}
_LETTERING = {
    "TEXT",
    "MTEXT",
    "DIMENSION",
    "ARC_DIMENSION",
    "LEADER",
    "MULTILEADER",
    "MLEADER",
    "HATCH",
    "ATTDEF",
}
_IGNORE = Choice(ignore=("ignore", "пропустить"))
_NO_UNITS = Text(
    "the drawing states no usable unit; name it in the design, as in `{key}: {{file: …, units: mm}}`",
    "в чертеже не задана пригодная единица; укажите её в проекте, например `{key}: {{file: …, units: mm}}`",
)
_NOT_LINES = Text(
    "layer “{layer}” holds {kind} ({count}), which may be bars; explode them into lines, "
    "or move them to a layer that `layers` sets to `ignore`",
    "на слое «{layer}» есть объекты {kind} ({count}), и это могут быть стержни; расчлените их на отрезки "
    "или перенесите на слой, для которого в `layers` указано `ignore`",
)
_STRAY_POINTS = Text(
    "layer “{layer}” holds POINT ({count}); say in `layers` what they are, such as `{{support: xyz}}`, or `ignore`",
    "на слое «{layer}» есть точки POINT ({count}); укажите в `layers`, что это, например `{{support: xyz}}`, "
    "или `ignore`",
)
_UNSEEN = Text(
    "layer “{layer}” holds {kind} ({count}) that the drawing does not show; "
    "show or erase them, or set the layer to `ignore` in `layers`",
    "на слое «{layer}» есть объекты {kind} ({count}), не видимые на чертеже; "
    "покажите или удалите их либо укажите для слоя `ignore` в `layers`",
)
_NO_SUCH_LAYER = Text(
    "the drawing has nothing on a layer “{layer}”", "на слое «{layer}» в чертеже ничего нет"
)
_LAYER_TWICE = Text("layer “{layer}” is given twice", "слой «{layer}» задан дважды")
_NO_LINES = Text("the drawing has no LINE in model space", "в пространстве модели нет отрезков LINE")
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
_ON_LAYER = Text("{kind} on layer “{layer}”", "{kind} на слое «{layer}»")
_ON_PAPER = Text("objects in paper space", "объекты в пространстве листа")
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
    def __init__(self, drawing: Dxf, slot: Slot, source: Source, file: str) -> None:
        assert isinstance(slot.tabular, Links) and slot.section
        self.drawing, self.slot, self.source, self.file = drawing, slot, source, file
        self.named_by_layer = [slots_of(slot.section)[key] for key in slot.tabular.named_by_layer]
        self.layers = {name.strip().casefold(): given for name, given in (source.layers or {}).items()}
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
        kept = self.sorted_out()
        lines = [entity for entity in kept if entity.kind == "LINE"]
        most = self.slot.most_items
        if not lines or (most and len(lines) > most):
            raise self.fault(None, _TOO_MANY.format(most=most) if lines else _NO_LINES)
        self.join(lines)
        for entity in kept:
            if entity.kind == "POINT":
                try:
                    self.mark(self.placed(entity.points[0]), self.layers[entity.layer.casefold()])
                except Refusal as refusal:
                    raise self.fault(entity.line, refusal.cause) from None
        return self.wireframe

    def sorted_out(self) -> list[Entity]:
        """Whatever is not kept is either counted in the report or, if it could be a bar, refused."""
        self.confirm_layers()
        kept = []
        refused: dict[tuple[Text, str, str], list[int]] = {}
        for entity in self.drawing.entities:
            layer = entity.layer.casefold()
            given, cause = self.layers.get(layer), None
            is_ignored = isinstance(given, str) and _IGNORE.knows(given)
            if entity.on_paper:
                self.wireframe.left_out[_ON_PAPER] += 1
            elif is_ignored or entity.kind in _LETTERING or (layer == "defpoints" and entity.kind == "POINT"):
                self.wireframe.left_out[_ON_LAYER.format(kind=entity.kind, layer=entity.layer)] += 1
            elif not entity.points:
                cause = _NOT_LINES
            elif entity.invisible or layer in self.drawing.hidden_layers:
                cause = _UNSEEN
            elif entity.kind == "POINT" and not isinstance(given, Mapping):
                cause = _STRAY_POINTS
            else:
                kept.append(entity)
            if cause:
                refused.setdefault((cause, entity.kind, entity.layer), []).append(entity.line)
        if refused:
            raise InputError(
                Problem(
                    self.file,
                    lines[0],
                    self.slot.name,
                    cause.format(kind=kind, layer=layer, count=len(lines)),
                )
                for (cause, kind, layer), lines in islice(refused.items(), _MOST_NAMED)
            )
        return kept

    def confirm_layers(self) -> None:
        drawn = {entity.layer.casefold(): entity.layer for entity in self.drawing.entities}
        for name, given in (self.source.layers or {}).items():
            layer = name.strip().casefold()
            if layer not in drawn:
                raise self.fault(None, _NO_SUCH_LAYER.format(layer=name) + suggestion(name, drawn.values()))
            if self.layers[layer] != given:
                raise self.fault(None, _LAYER_TWICE.format(layer=name))

    def placed(self, point: Point) -> Point:
        x, y, z = (round(coordinate * self.scale, 9) for coordinate in point)
        return (x, z, y) if self.source.vertical == "y" else (x, y, z)

    def keys_of(self, layer: str) -> dict[str, Any]:
        given = self.layers.get(layer.casefold(), layer)
        if isinstance(given, Mapping):
            assert self.slot.section
            return {
                spelt_properly(str(key), slots_of(self.slot.section)): item for key, item in given.items()
            }
        # Layer 0 is where a line lies when nobody chose a layer.
        for slot in self.named_by_layer if given not in ("0", None) else ():
            if not isinstance(slot.kind, Choice) or slot.kind.knows(given):
                return {slot.name: given}
        return {}

    def join(self, lines: list[Entity]) -> None:
        frame = self.wireframe
        keys = {layer: self.keys_of(layer) for layer in {line.layer for line in lines}}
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
