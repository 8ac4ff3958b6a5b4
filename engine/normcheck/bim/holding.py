"""Holds a design's typed geometry and marks against its model."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from types import ModuleType
from typing import Any

from normcheck.bim.building import Building
from normcheck.bim.comparison import Agreement, Comparison, Difference, NamedModel
from normcheck.bim.layout import is_labelled
from normcheck.bim.omissions import a_few
from normcheck.bim.places import Locator
from normcheck.bim.reading import read_model
from normcheck.bim.telling import Telling, Told, shown
from normcheck.facts.sections import Design, Section
from normcheck.facts.types import inputs_of, without_positions
from normcheck.text import Text, capitalised, printable, same_in_both

_COUNT = Text("number of: {title}", "количество: {title}")


@dataclass(frozen=True)
class Held:
    """One typed value beside one of the model's."""

    key: str
    typed: Text
    found: Text
    agrees: bool
    how: Text
    elements: tuple[str, ...]
    title: Text | None = None


@dataclass
class Holding:
    """A series with a way of its own returns one from `from_model.hold(building, design)`."""

    held: list[Held] = field(default_factory=list)
    untold: list[Told] = field(default_factory=list)
    """The typed inputs that the model does not show."""
    notes: list[Text] = field(default_factory=list)
    told: list[Told] = field(default_factory=list)
    """For finding the elements that a remark is about."""
    numbered: dict[str, list[str | None]] = field(default_factory=dict)
    """For the same: the elements that a calculation's field counts from 1, such as `bar_number`."""


@lru_cache(maxsize=2)
def _building(content: bytes, file: str) -> Building:
    """The desk checks one design again at every edit."""
    return Building(read_model(content, file))


def held_against(design: Design, hook: ModuleType, content: bytes, file: str) -> NamedModel:
    building = _building(content, file)
    holding = hook.hold(building, design) if hasattr(hook, "hold") else _best_holding(building, design, hook)
    differing = [each for each in holding.held if not each.agrees]
    faulty = {each.key for each in differing}
    agreeing = {each.key: each for each in reversed(holding.held) if each.key not in faulty}
    gaps = [*_gaps(design, holding.untold), *holding.notes, *_left_out(building)]
    named = NamedModel(design.model_file)
    named.comparison = Comparison(
        len(faulty) + len(agreeing),
        [Agreement(e.title or _title(design, e.key), e.found) for e in reversed(agreeing.values())],
        [_difference(design, each) for each in differing],
        len(gaps),
        Text(*(printable(" ".join(f"{capitalised(gap[lang])}." for gap in gaps)) for lang in ("en", "ru"))),
    )
    named.digest = hashlib.sha256(content + repr(named.comparison).encode()).hexdigest()
    differences = [each.elements for each in differing]
    named.locator = Locator(str(named), building, holding.told, differences, holding.numbered)
    return named


def _best_holding(building: Building, design: Design, hook: ModuleType) -> Holding:
    """Without labelled axes, the design may count its bays and spans from any corner."""
    is_fixed = not building.grids or is_labelled(building.grids[0])
    corners = [(False, False)] if is_fixed else product((False, True), repeat=2)
    holdings = (holding_of(hook.tell(building.counted_from((x, y))), design) for x, y in corners)
    return min(holdings, key=lambda holding: sum(not each.agrees for each in holding.held))


def holding_of(telling: Telling, design: Design) -> Holding:
    holding = Holding(notes=telling.notes, told=telling.told)
    for told in telling.told:
        if (typed := _typed(design, told.key)) is None:
            continue
        if not told.variants:
            holding.untold.append(told)
        title = _COUNT.format(title=_title(design, told.key)) if told.is_count else None
        typed = len(typed) if told.is_count else typed
        for variant in told.variants:
            if variant.value == "":
                holding.untold.append(Told(told.key, _unmarked(variant.elements)))
                continue
            texts = shown(_as_found(typed, variant.value), told.unit), shown(variant.value, told.unit)
            agrees = told.agrees(typed, variant.value)
            holding.held.append(Held(told.key, *texts, agrees, told.how, variant.elements, title))
    return holding


def _unmarked(elements: tuple[str, ...]) -> Text:
    cause = Text("some elements bear no mark ({names})", "у части элементов нет марки ({names})")
    return cause.format(names=a_few(list(elements)))


def _typed(design: Design, key: str) -> Any:
    value: Any = design
    for part in key.split("."):
        if value is None or (part.isdigit() and int(part) > len(value)):
            return None
        value = value[int(part) - 1] if part.isdigit() else getattr(value, part)
    return None if isinstance(value, Section) and not value.model_fields_set else value


def _as_found(typed: Any, found: Any) -> Any:
    """Of a list of sections, only the keys that the model shows."""
    if isinstance(found, list) and found and isinstance(found[0], dict):
        return [{key: getattr(item, key) for key in found[0]} for item in typed]
    return typed


def _title(design: Design, key: str) -> Text:
    known, parts = inputs_of(type(design)), key.split(".")
    titles: list[Text] = []
    for size, part in enumerate(parts, 1):
        if part.isdigit():
            titles[-1] += same_in_both(f" {part}")
        else:
            titles.append(known[without_positions(".".join(parts[:size]))][1].title)
    return Text(" › ".join(each.en for each in titles), " › ".join(each.ru for each in titles))


def _difference(design: Design, held: Held) -> Difference:
    elements = same_in_both(printable(a_few(list(held.elements)) or "—"))
    # Long lists are cut short, and the rule must not take what is left of them for equal.
    found = held.found + same_in_both(" (≠)") if held.found == held.typed else held.found
    return Difference(held.title or _title(design, held.key), held.typed, found, held.how, elements)


def _gaps(design: Design, untold: list[Told]) -> Iterator[Text]:
    titles: dict[Text, list[Text]] = {}
    for told in untold:
        titles.setdefault(told.how, []).append(_title(design, told.key))
    for reason, each in titles.items():
        joined = Text("; ".join(title.en for title in each), "; ".join(title.ru for title in each))
        yield Text("{titles} — {reason}", "{titles} — {reason}").format(titles=joined, reason=reason)


def _left_out(building: Building) -> list[Text]:
    lead = Text("not read from the model: ", "из модели не прочитано: ")
    return [lead + each for each in building.model.left_out]
