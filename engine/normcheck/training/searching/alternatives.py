"""Other values that an input could plausibly take, found from its type, the tables and the examples."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from random import Random
from typing import Any

from normcheck.expressions.nodes import Call, Node, among, same
from normcheck.expressions.references import Derived, Lookup, Named
from normcheck.facts.kinds import Boolean, Choice, Measure, Typed, Whole
from normcheck.facts.types import without_positions
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import significant, snapped
from normcheck.rulebase.rules import RuleBase
from normcheck.training.designs.drafts import Draft, value_at

_MODULES = (6.0, 3.0, 0.6)
"""Plan sizes and heights keep to the building module, in metres."""
_NEAREST_MARKS = 6
_LAST_INDEX = re.compile(r"[-/][^-/]+$|(?<=\d)[^\W\d]$")


@dataclass(frozen=True)
class Alternatives:
    draft: Draft
    random: Random
    samples: Mapping[str, Sequence[Any]]
    """The values that the examples give, by key without positions."""

    def current(self, key: str) -> Any:
        return value_at(self.draft.design, key)

    def other(self, key: str, hints: Sequence[Any] = ()) -> Any:
        """Another value, or one for an absent input; None if nothing suggests one.

        `hints` are the values met near the input, such as the mark that a key gives.
        """
        slot, current = self.draft.slot(key), self.current(key)
        is_list = slot.lists > len(re.findall(r"\.\d+(?=(?:\.\d+)*$)", key))
        if slot.section:
            return self._other_sections(key) if is_list else None if current else {}
        samples = self.samples.get(without_positions(key), ())
        if current is None and samples and isinstance(samples[0], list) == is_list:
            return self.random.choice(samples)
        if is_list:
            return self._other_list(key, list(current or ()), hints)
        return self._other_scalar(key, current, hints)

    def rounded(self, key: str, number: float, direction: int = 0, fine: bool = False) -> float:
        """As a designer would write it: the nearest round figure, or the next one up or down."""
        grain = self.grain(key, number, fine)
        count = snapped(number / grain)
        whole = round(count) if not direction else math.ceil(count) if direction > 0 else math.floor(count)
        return significant(whole * grain)

    def grain(self, key: str, near: float, fine: bool = False) -> float:
        kind, current = self.draft.slot(key).kind, self.current(key)
        if not isinstance(kind, Measure):
            return 1
        while isinstance(current, list | tuple):
            current = current[0] if current else None
        if kind.bare and kind.unit == "m" and current and near >= 3:
            for module in _MODULES:
                if current >= 2 * module and _is_whole(current / module):
                    return module
        unit = self.draft.unit(key)
        shown = abs(near or current or unit.size) / unit.size
        # A step past zero is of the input's own order: nobody records a deviation of 0.01 mm.
        grain = 10.0 ** (math.floor(math.log10(shown)) - bool(near))
        if unit.name in ("mm", "degC", "%") and shown >= 2:
            grain = max(grain, 1)
        is_coarse = not fine and shown >= 30 * grain and _is_whole((current or 0) / unit.size / (5 * grain))
        return float(grain * unit.size * (5 if is_coarse else 1))

    def listed(self, key: str) -> list[Any]:
        """The values that the tables and the rules' lists know for this input."""
        return _listed_values(self.draft.base).get(without_positions(key), [])

    def marks_like(self, mark: str, hints: Sequence[Any] = ()) -> list[Mark]:
        """Its neighbours in the document's range, and the slips that a draughtsman makes."""
        stem = _LAST_INDEX.sub("", mark)
        known = _marks(self.draft.base)
        alike = _neighbours(mark, known) if mark in known else []
        if stem in known:
            alike += [Mark(other + mark[len(stem) :]) for other in _neighbours(stem, known)[:3]]
        slips = [
            f"{mark[: digits.start()]}{int(digits[0]) + change}{mark[digits.end() :]}"
            for digits in list(re.finditer(r"\d+", mark))[-1:]
            for change in (-1, 1, 2)
            if int(digits[0]) + change > 0 and not alike[3:]
        ]
        given = [value for value in self.draft.inputs.values() if isinstance(value, Mark)]
        alike += [other for other in given if other != mark and _LAST_INDEX.sub("", other) == mark][:1]
        others = [
            other for other in (*hints, *given) if isinstance(other, Mark) and _shape(other) == _shape(mark)
        ]
        found = [*alike, *map(Mark, (*slips, stem)), *self.random.sample(others, min(len(others), 3))]
        return [other for other in dict.fromkeys(found) if other != mark]

    def _other_scalar(self, key: str, current: Any, hints: Sequence[Any]) -> Any:
        kind, choose = self.draft.slot(key).kind, self.random.choice
        listed = [value for value in self.listed(key) if current is None or not same(value, current)]
        if isinstance(kind, Boolean):
            return choose((True, False)) if current is None else not current
        if isinstance(kind, Choice):
            return choose([word for word in kind.words if word != current] or [None])
        if isinstance(kind, Typed) and kind.form == "mark":
            marks = [hint for hint in _flattened(hints) if isinstance(hint, Mark)]
            if current is None:
                return choose(listed or marks or [None])
            near = self.marks_like(current, marks)
            return choose((marks if self.random.random() < 0.2 else ()) or near or listed or [None])
        if not isinstance(kind, Measure | Whole):
            return None
        if listed:
            return choose(listed)
        if current is None:
            return self.random.randint(1, 4) if isinstance(kind, Whole) else None
        grain = self.grain(key, current)
        reach = max(1, round(0.25 * abs(current) / grain))
        return self.rounded(key, current + choose((-1, 1)) * self.random.randint(1, reach) * grain)

    def _other_list(self, key: str, items: list[Any], hints: Sequence[Any]) -> Any:
        choose, kind = self.random.choice, self.draft.slot(key).kind
        if items and isinstance(items[0], list | tuple):
            return None
        wanted = int if isinstance(kind, Whole) else float if isinstance(kind, Measure) else str
        lists = [list(h) for h in hints if isinstance(h, list | tuple) and h and isinstance(h[0], wanted)]
        options = [
            option
            for hint in lists
            for option in (
                hint,
                hint[:1],
                hint[:2],
                items + [item for item in hint if not among(item, items)],
            )
        ]
        if items:
            position = self.random.randrange(len(items))
            before, after = items[:position], items[position + 1 :]
            options += [before + after] if before or after else []
            if (new := self._other_scalar(key, items[position], hints)) is not None:
                is_uniform = wanted is float and all(same(item, items[0]) for item in items)
                options += [[new] * len(items) if is_uniform else [*before, new, *after]] * 2
                options += [[*items, items[-1] if is_uniform else new]]
            if wanted is float and (step := choose((-1, 1)) * self.grain(key, max(items))):
                options += [[item + step for item in items], [items[0] + step, *items[1:]]]
            if wanted is int:
                shift = choose((-2, -1, 1, 2))
                options += [[item + shift for item in items], [*items, self.random.randint(1, max(items))]]
        elif (new := self._other_scalar(key, None, hints)) is not None:
            options.append([new])
        options = [option for option in options if not same(option, items)]
        return choose(options) if options else None

    def _other_sections(self, key: str) -> list[Any]:
        items = self.draft.typed(key) or []
        if not items:
            return [self.random.choice(self.samples.get(without_positions(key)) or [{}])]
        return self.random.choice([[], items[: len(items) // 2], items[:-1], self.more_sections(key, 1)])

    def more_sections(self, key: str, count: int) -> list[Any]:
        """The list with copies of its first item, each moved elsewhere by one of its counts."""
        items = list(self.draft.typed(key))
        counts = [name for name in items[0] if all(_is_a_count(item.get(name, 1)) for item in items)]
        for _ in range(count):
            moved = {n: self.random.randint(1, max(item.get(n, 1) for item in items)) for n in counts[:2]}
            items.append(items[0] | moved)
        return items


def _is_a_count(value: object) -> bool:
    """A coordinate may be written as a whole number in one item, and otherwise in the next."""
    return type(value) is int and value > 0


def _is_whole(number: float) -> bool:
    return snapped(number) == round(number)


def _flattened(values: Sequence[Any]) -> Iterator[Any]:
    for value in values:
        yield from _flattened(value) if isinstance(value, list | tuple) else (value,)


def _shape(mark: str) -> str:
    """Its letters and separators: the same for the marks of one range."""
    return re.sub(r"\d+", "#", Mark(mark).folded)


def _neighbours(mark: str, known: Sequence[Mark]) -> list[Mark]:
    family = [other for other in known if _shape(other) == _shape(mark)]
    position = family.index(Mark(mark))
    return sorted(family, key=lambda other: abs(family.index(other) - position))[1 : _NEAREST_MARKS + 1]


@cache
def _marks(base: RuleBase) -> list[Mark]:
    """Every mark in the document's tables, in natural order."""
    values = [(*cell.key, *cell.candidates) for table in base.tables.values() for cell in table.cells()]
    marks = dict.fromkeys(value for value in _flattened(values) if isinstance(value, Mark))
    return sorted(marks, key=lambda mark: [part.zfill(6) for part in re.split(r"(\d+)", mark.folded)])


@cache
def _listed_values(base: RuleBase) -> dict[str, list[Any]]:
    found: dict[str, dict[Any, None]] = {}

    def note(node: Node, values: Sequence[Any]) -> None:
        while isinstance(node, Named | Derived):
            node = node.expression if isinstance(node, Named) else node.definition
        for key in node.inputs:
            found.setdefault(key, {}).update(dict.fromkeys(values))

    for rule in base.rules.values():
        for node in nodes_of(rule.when, rule.require, *rule.derive.values(), *rule.show):
            match node:
                case Lookup(table=table, key=key):
                    for position, (column, part) in enumerate(zip(table.keys, key, strict=True)):
                        if not column.is_upper_bound:
                            note(part, [row[position] for row in table.rows])
                case Call(name="in", operands=[item, Lookup(table=table)]):
                    note(item, list(_flattened([cell.candidates for cell in table.cells()])))
    return {key: list(values) for key, values in found.items()}


def nodes_of(*roots: Node | None) -> Iterator[Node]:
    """Every node of a rule's own expressions, whichever branch a design takes."""
    for root in filter(None, roots):
        yield root
        for held in () if isinstance(root, Derived) else vars(root).values():
            children = held.values() if isinstance(held, dict) else held if isinstance(held, list) else [held]
            yield from nodes_of(*(child for child in children if isinstance(child, Node)))
