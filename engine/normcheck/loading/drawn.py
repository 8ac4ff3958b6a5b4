"""Sorts a drawing into straight lines, marked points and what is left out, opening its blocks."""

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Any, NamedTuple

from normcheck.errors import Refusal
from normcheck.files.dxf_entities import Entity, Point, placed_entities, transforms
from normcheck.files.dxf_reader import Dxf
from normcheck.loading.layers import Layers
from normcheck.text import Text

MOST_PLACED = 1_000_000
_DEEPEST_BLOCK = 20
_FARTHEST = 1e15
_LETTERING = {
    *("TEXT", "MTEXT", "ATTDEF", "HATCH"),
    *("DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER"),
}
_NOT_LINES = Text(
    "layer “{layer}” holds {kind} ({count}) other than straight lines, which may be bars; redraw them as lines, "
    "or move them to a layer that `layers` sets to `ignore`",
    "на слое «{layer}» есть объекты {kind} ({count}), не состоящие из отрезков, и это могут быть стержни; "
    "замените их отрезками или перенесите на слой, для которого в `layers` указано `ignore`",
)
_CLOSED_BLOCKS = Text(
    "layer “{layer}” holds blocks ({count}) that are clipped, lost or kept in another drawing; "
    "bind and explode them, or set the layer to `ignore` in `layers`",
    "на слое «{layer}» есть подрезанные блоки или внешние ссылки ({count}); "
    "внедрите и расчлените их либо укажите для слоя `ignore` в `layers`",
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
_RUNAWAY_BLOCKS = Text(
    f"the blocks unfold into more than {MOST_PLACED} objects, nest more than {_DEEPEST_BLOCK} deep, "
    "or are scaled beyond all measure",
    f"блоки разворачиваются более чем в {MOST_PLACED} объектов, вложены глубже {_DEEPEST_BLOCK} уровней "
    "или имеют непомерный масштаб",
)
_ON_LAYER = Text("{kind} on layer “{layer}”", "{kind} на слое «{layer}»")
_ON_PAPER = Text("objects in paper space", "объекты в пространстве листа")


class Piece(NamedTuple):
    """A line's two ends, or one point."""

    points: tuple[Point, ...]
    layer: str
    line: int


@dataclass
class Drawn:
    """Whatever is not kept is either counted for the report or, if it could be a bar, refused."""

    drawing: Dxf
    layers: Layers
    lines: list[Piece] = field(default_factory=list)
    marks: list[Piece] = field(default_factory=list)
    _left_out: Counter[tuple[str, str] | None] = field(default_factory=Counter)
    _refused: dict[tuple[Text, str, str], list[int]] = field(default_factory=dict)
    _placed: int = 0

    def sort_out(self) -> None:
        for entity in self.drawing.entities:
            self._take(entity, None, 0)

    def left_out(self) -> Counter[Text]:
        return Counter(
            {
                _ON_LAYER.format(kind=what[0], layer=what[1]) if what else _ON_PAPER: count
                for what, count in self._left_out.items()
            }
        )

    def refusals(self) -> list[tuple[int, Text]]:
        return [
            (lines[0], cause.format(kind=kind, layer=layer, count=len(lines)))
            for (cause, kind, layer), lines in self._refused.items()
        ]

    def _take(self, entity: Entity, matrix: Any, depth: int) -> None:
        layer, is_ignored = entity.layer, self.layers.is_ignored(entity.layer)
        if entity.on_paper:
            self._left_out[None] += 1
        elif self._opens(entity):
            self._open(entity, matrix, depth)
        elif (
            is_ignored
            or entity.kind in _LETTERING
            or (entity.kind, layer.casefold()) == ("POINT", "defpoints")
        ):
            self._left_out[entity.kind, layer] += 1
        elif cause := self._obstacle(entity):
            self._refused.setdefault((cause, entity.kind, layer), []).append(entity.line)
        else:
            points = entity.points
            if matrix is not None:
                self._count(len(points) - 1)
                points = tuple(point.xyz for point in matrix.transform_vertices(points))
                if not all(abs(coordinate) < _FARTHEST for point in points for coordinate in point):
                    raise Refusal(_RUNAWAY_BLOCKS)
            if len(points) == 1:
                self.marks.append(Piece(points, layer, entity.line))
            self.lines += (Piece(ends, layer, entity.line) for ends in pairwise(points))

    def _obstacle(self, entity: Entity) -> Text | None:
        if not entity.points:
            return _NOT_LINES
        if entity.invisible or entity.layer.casefold() in self.drawing.hidden_layers:
            return _UNSEEN
        if entity.placement:
            return None if self._is_symbol(entity) else _CLOSED_BLOCKS
        return (
            _STRAY_POINTS if entity.kind == "POINT" and self.layers.point_keys(entity.layer) is None else None
        )

    def _opens(self, entity: Entity) -> bool:
        """A block on a layer that only `*` ignores may still hold lines on the layers that are read."""
        placement = entity.placement
        if (
            not placement
            or placement.block not in self.drawing.blocks
            or placement.handle in self.drawing.clipped
        ):
            return False
        is_put_aside = self.layers.is_listed(entity.layer) and self.layers.is_ignored(entity.layer)
        return not (is_put_aside or self._is_symbol(entity))

    def _is_symbol(self, reference: Entity) -> bool:
        """A block drawn wholly on a layer of supports marks the node at which it is set."""
        assert reference.placement
        block = self.drawing.blocks.get(reference.placement.block)
        if not (block and self.layers.marks_points(reference.layer) and reference.placement.counts == (1, 1)):
            return False
        self._count(len(block.entities))
        return all(
            part.kind in _LETTERING
            or (part.layer in ("0", reference.layer) and part.kind not in ("POINT", "INSERT"))
            for part in block.entities
        )

    def _open(self, reference: Entity, outer: Any, depth: int) -> None:
        placement = reference.placement
        assert placement
        block, (columns, rows) = self.drawing.blocks[placement.block], placement.counts
        self._count(columns * rows * (len(block.entities) + 5))
        if depth == _DEEPEST_BLOCK:
            raise Refusal(_RUNAWAY_BLOCKS)
        if reference.layer.casefold() in self.drawing.frozen_layers:
            reference = replace(reference, invisible=True)
        entities = list(placed_entities(reference, block))
        for matrix in transforms(placement, block.base):
            whole = matrix if outer is None else matrix @ outer
            for entity in entities:
                self._take(entity, whole, depth + 1)

    def _count(self, objects: int) -> None:
        self._placed += objects
        if self._placed > MOST_PLACED:
            raise Refusal(_RUNAWAY_BLOCKS)
