"""What each layer of a drawing holds, by the design's word or by its own name."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from normcheck.facts.kinds import Choice
from normcheck.facts.tabular import Links
from normcheck.loading.slots import Slot, slots_of, spelt_properly
from normcheck.text import Text, suggestion

_OTHERS = "*"
_IGNORE = Choice(ignore=("ignore", "пропустить"))
_NO_SUCH_LAYER = Text(
    "the drawing has nothing on a layer “{layer}”", "на слое «{layer}» в чертеже ничего нет"
)
_LAYER_TWICE = Text("layer “{layer}” is given twice", "слой «{layer}» задан дважды")


class Layers:
    def __init__(
        self, given: Mapping[str, Any], links: Slot, points: Slot, own_names: Collection[str]
    ) -> None:
        """`own_names` are those that the design gives to things of its own, such as sections."""
        assert isinstance(links.tabular, Links) and links.section and points.section
        self._typed, self._own_names = given, own_names
        self._given = {name.strip().casefold(): held for name, held in given.items()}
        self._link_keys, self._point_keys = slots_of(links.section), slots_of(points.section)
        self._named_by_layer = [self._link_keys[key] for key in links.tabular.named_by_layer]
        self._held: dict[str, Any] = {}

    def faults(self, drawn: Iterable[str]) -> Iterator[Text]:
        known = {layer.casefold(): layer for layer in drawn}
        for name, held in self._typed.items():
            layer = name.strip().casefold()
            if layer not in known and layer != _OTHERS:
                yield _NO_SUCH_LAYER.format(layer=name) + suggestion(name, known.values())
            elif self._given[layer] != held:
                yield _LAYER_TWICE.format(layer=name)

    def is_listed(self, layer: str) -> bool:
        return layer.casefold() in self._given

    def is_ignored(self, layer: str) -> bool:
        return self._holds(layer) is _IGNORE

    def point_keys(self, layer: str) -> dict[str, Any] | None:
        held = self._holds(layer)
        return _spelt(held, self._point_keys) if self.is_listed(layer) and isinstance(held, Mapping) else None

    def marks_points(self, layer: str) -> bool:
        keys = self.point_keys(layer)
        return bool(keys and keys.keys() <= self._point_keys.keys())

    def link_keys(self, layer: str) -> dict[str, Any]:
        held = self._holds(layer)
        if isinstance(held, Mapping):
            return _spelt(held, self._link_keys)
        # Layer 0 is where a line lies when nobody chose a layer.
        for slot in self._named_by_layer if held not in ("0", None) else ():
            if not isinstance(slot.kind, Choice) or self._chooses(slot.kind, held):
                return {slot.name: held}
        return {}

    def _holds(self, layer: str) -> Any:
        if layer not in self._held:
            # A layer whose own name says what it holds is not among the others.
            speaks = layer in self._own_names or any(
                isinstance(slot.kind, Choice) and slot.kind.knows(layer) for slot in self._named_by_layer
            )
            held = self._given.get(layer.casefold(), layer if speaks else self._given.get(_OTHERS, layer))
            is_said = self.is_listed(layer) or held is not layer
            self._held[layer] = _IGNORE if is_said and isinstance(held, str) and _IGNORE.knows(held) else held
        return self._held[layer]

    def _chooses(self, kind: Choice, held: Any) -> bool:
        """A section that the design names `web` outranks that loose word for the braces."""
        return isinstance(held, str) and kind.knows(held, loosely=held not in self._own_names)


def _spelt(keys: Mapping[Any, Any], slots: Mapping[str, Slot]) -> dict[str, Any]:
    return {spelt_properly(str(key), slots): value for key, value in keys.items()}
