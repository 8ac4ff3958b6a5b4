"""Other values that an input could plausibly take, found from its type, the tables and the examples."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from random import Random
from typing import Any

from normcheck.expressions.nodes import Call, Node, among, same
from normcheck.expressions.references import Derived, Lookup, Named
from normcheck.facts.kinds import Boolean, Choice, Measure, Typed, Whole
from normcheck.facts.types import Number, without_positions
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import significant, snapped
from normcheck.rulebase.rules import RuleBase
from normcheck.training.designs.drafts import Draft, value_at
from normcheck.training.designs.starts import ranges_of
from normcheck.training.designs.steps import nodes_of
from normcheck.training.searching.marks import confusable, flattened

_MODULES = {12.0: 48.0, 6.0: 12.0, 3.0: 6.0, 0.6: 1.2}
"""Plan sizes and heights keep to the building module. Each is given with the least size that keeps to it, in metres."""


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
            for module, least in _MODULES.items():
                if current >= least and _is_whole(current / module):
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
        return self.made(key) or _listed_values(self.draft.base).get(without_positions(key), [])

    def made(self, key: str) -> list[Any]:
        """The only values that the input takes in practice, where the series' training data say so."""
        return ranges_of(self.draft.base).get(without_positions(key), [])

    def marks_like(self, key: str, mark: Mark) -> list[Mark]:
        """Marks that exist, and that a designer could take for this one."""
        in_examples = flattened(self.samples.get(without_positions(key), ()))
        others = self.made(key) or confusable(mark, self.draft.base) or dict.fromkeys(in_examples)
        return [other for other in others if other != mark]

    def _other_scalar(self, key: str, current: Any, hints: Sequence[Any]) -> Any:
        kind, choose = self.draft.slot(key).kind, self.random.choice
        listed = [value for value in self.listed(key) if current is None or not same(value, current)]
        if isinstance(kind, Boolean):
            return choose((True, False)) if current is None else not current
        if isinstance(kind, Choice):
            return choose([word for word in self.made(key) or kind.words if word != current] or [None])
        if isinstance(kind, Typed) and kind.form == "mark":
            if current is None:
                return choose(
                    listed or [hint for hint in flattened(hints) if isinstance(hint, Mark)] or [None]
                )
            return choose(self.marks_like(key, current) or listed or [None])
        if not isinstance(kind, Measure | Whole):
            return None
        if listed:
            return choose(listed)
        if current is None:
            return self.random.randint(1, 4) if isinstance(kind, Whole) else None
        if not current and isinstance(kind, Measure):
            # Nothing suggests how far from nought a mistake would lie.
            return None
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
        return self.random.choice([items[: len(items) // 2], items[:-1], self.more_sections(key, 1)])

    def more_sections(self, key: str, count: int) -> list[Any]:
        """The list with copies of its first item, each moved elsewhere by one of its counts."""
        items = list(self.draft.typed(key))
        counts = [name for name in items[0] if all(_is_a_count(item.get(name, 1)) for item in items)]
        for _ in range(count):
            places = product(*(range(1, 1 + max(item.get(n, 1) for item in items)) for n in counts[:2]))
            moves = [dict(zip(counts, place, strict=False)) for place in places]
            # Nobody draws two in the very same place.
            free = [move for move in moves if not any(item.items() >= move.items() for item in items)]
            items.append(items[0] | self.random.choice(free or moves))
        return items


def _is_a_count(value: object) -> bool:
    """A coordinate may be written as a whole number in one item, and otherwise in the next."""
    return type(value) is int and value > 0


def _is_whole(number: float) -> bool:
    return snapped(number) == round(number)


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
                    note(item, list(flattened([cell.candidates for cell in table.cells()])))
                case Call(name="==", operands=[item, wanted]) if isinstance(item.type, Number):
                    # A size that a table gives is confused with the table's other sizes.
                    source = wanted.expression if isinstance(wanted, Named) else wanted
                    if isinstance(source, Lookup) and source.key:
                        cells = (cell for cell in source.table.cells() if cell.field == source.field)
                        note(item, list(flattened([cell.candidates for cell in cells])))
    return {key: list(values) for key, values in found.items()}
