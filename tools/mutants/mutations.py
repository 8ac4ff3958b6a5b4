"""Lists the mutants of a rule base. Each changes one attribute of a compiled node or a cell."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from normcheck.audit.expressions import is_ordering
from normcheck.expressions.nodes import COMPARISONS, Call, Literal, Logic, Loop, Node
from normcheck.expressions.walking import parts_of
from normcheck.facts.types import Flag, Number, Type, innermost
from normcheck.files.reader import read_file
from normcheck.folders import data_folder
from normcheck.inference.spans import cells_allowed
from normcheck.knowledge.datafiles import data_files
from normcheck.knowledge.figures import Cell, Table
from normcheck.rulebase.rules import RuleBase
from tools.mutants.spelling import spelt

SHIFT = 0.01
LARGEST_LIMIT_TABLE = 64
"""Numbers in a table. The larger ones tabulate loads, and are left to their redundancy checks."""
_REVERSED = {
    "<=": ">=",
    ">=": "<=",
    "<": ">",
    ">": "<",
    "==": "!=",
    "!=": "==",
    "in": "not in",
    "not in": "in",
}
_STRICTNESS = {"<=": "<", "<": "<=", ">=": ">", ">": ">="}

Sighting = tuple[object, str]
"""A node with what it came to (true, false, unknown, tie), a cell or table with `read`, or a file with a line."""


@dataclass(frozen=True, eq=False)
class Mutant:
    name: str
    kind: str
    target: object
    attribute: str
    value: object
    shows_on: frozenset[Sighting]
    """A run that meets none of these cannot tell the mutant from the original."""
    place: str = ""
    rules: frozenset[str] = frozenset()
    """Those that hold the node or read the table."""
    table: Table | None = None
    around: Callable[[], None] = lambda: None
    """Called once the change is made, and again once it is undone."""

    @contextmanager
    def applied(self) -> Iterator[None]:
        original = getattr(self.target, self.attribute)
        object.__setattr__(self.target, self.attribute, self.value)
        self.around()
        try:
            yield
        finally:
            object.__setattr__(self.target, self.attribute, original)
            self.around()


def mutants_of(base: RuleBase) -> list[Mutant]:
    seen: Counter[str] = Counter()
    mutants = []
    for mutant in (*_of_rules(base), *_of_tables(base)):
        seen[mutant.name] += 1
        count = seen[mutant.name]
        mutants.append(mutant if count == 1 else replace(mutant, name=f"{mutant.name} (no. {count})"))
    return mutants


def _of_rules(base: RuleBase) -> Iterator[Mutant]:
    rules = base.rules.values()
    owners: list[tuple[str, str, set[str], list[Mutant]]] = []
    for rule in rules:
        named = dict.fromkeys((*rule.lets, *rule.derive.values(), *rule.show))
        roots = [rule.when, *(name.expression for name in named), rule.require, rule.provided]
        found = [*_dropped(rule, "when"), *_dropped(rule, "provided"), *_within(roots)]
        owners.append((rule.id, short_place(rule.place), {rule.id}, found))
    for name, kind in base.subjects.items():
        found = [*_dropped(kind, "where"), *_within([kind.value.each, kind.where])]
        owners.append(
            (f"subject {name}", f"rules/{base.id}", {r.id for r in rules if name in r.scope}, found)
        )
    for name, topic in base.topics.items():
        found = [*_dropped(topic, "when", Literal(Flag(), True)), *_within([topic.when])]
        owners.append((f"topic {name}", f"rules/{base.id}", {r.id for r in rules if r.topic is topic}, found))
    for owner, place, holders, found in owners:
        yield from (
            replace(m, name=f"{owner} | {m.name}", place=place, rules=frozenset(holders)) for m in found
        )


def _on(node: object, *results: str) -> frozenset[Sighting]:
    return frozenset((node, result) for result in results)


def _dropped(owner: object, key: str, nothing: Node | None = None) -> Iterator[Mutant]:
    if condition := getattr(owner, key):
        name = f"drop if {spelt(condition)}" if isinstance(owner, Loop) else f"drop {key}"
        yield Mutant(name, "condition", owner, key, nothing, _on(condition, "false", "unknown"))


def _within(roots: list[Node | None]) -> Iterator[Mutant]:
    for node in dict.fromkeys(part for root in roots for part in parts_of(root)):
        if isinstance(node, Loop):
            yield from _dropped(node, "condition")
        elif isinstance(node, Logic):
            for position, operand in enumerate(node.operands):
                rest = node.operands[:position] + node.operands[position + 1 :]
                shows_on = _on(operand, "false", "unknown", *(["true"] if node.is_or else []))
                yield Mutant(f"drop {spelt(operand)}", "condition", node, "operands", rest, shows_on)
        elif isinstance(node, Call) and node.name in COMPARISONS:
            yield from _of_comparison(node)


def _of_comparison(node: Call) -> Iterator[Mutant]:
    text, decided = spelt(node), _on(node, "true", "false")
    for kind, signs, shows_on in (
        ("direction", _REVERSED, decided),
        ("strictness", _STRICTNESS, _on(node, "tie")),
    ):
        if sign := signs.get(node.name):
            yield Mutant(f"{text} | to {sign}", kind, node, "function", COMPARISONS[sign], shows_on)
    for side in node.operands if is_ordering(node) else ():
        # A comparison with zero tests a sign, not a limit.
        if isinstance(side, Literal) and side.constant:
            for way, value in _shifts(side.constant, side.type):
                yield Mutant(f"{text} | {way}", "limit", side, "constant", value, decided)


def _of_tables(base: RuleBase) -> Iterator[Mutant]:
    places: dict[str, str] = {}
    for path in data_files(data_folder("kb") / base.id):
        parsed = read_file(path)
        assert isinstance(parsed.data, dict)
        places |= {name: short_place(f"{path}:{parsed.line((name,))}") for name in parsed.data}
    for name, table in base.tables.items():
        readers = frozenset(rule.id for rule in base.rules.values() if name in rule.uses.tables)
        shifted = [mutant for cell in table.cells() for mutant in _of_cell(cell)]
        if len(shifted) > 2 * LARGEST_LIMIT_TABLE:
            shifted = []
        for mutant in (*shifted, *_of_bands(table)):
            place = places.get(name, "")
            yield replace(mutant, name=f"kb.{name}{mutant.name}", place=place, rules=readers, table=table)


def _of_cell(cell: Cell) -> Iterator[Mutant]:
    kind = innermost(cell.table.fields[cell.field][0])
    address = f"[{', '.join(cell.address)}]" if cell.address else ""
    # The candidates of an unsettled figure move together.
    each = [_shifts(candidate, kind) for candidate in cell.candidates if isinstance(kind, Number)]
    for shifts in zip(*each, strict=False):
        way, candidates = shifts[0][0], tuple(new for _, new in shifts)
        yield Mutant(f"{address} | {way}", "limit", cell, "candidates", candidates, _on(cell, "read"))


def _of_bands(table: Table) -> Iterator[Mutant]:
    for at, column in enumerate(table.keys):
        for bound in dict.fromkeys(key[at] for key in table.rows) if column.is_upper_bound else ():
            for way, new in _shifts(bound, column.type):
                rows = {
                    (*k[:at], new, *k[at + 1 :]) if k[at] == bound else k: r for k, r in table.rows.items()
                }
                name = f" | band {column.name} <= {column.written(bound)} {way}"
                yield Mutant(
                    name, "limit", table, "rows", rows, _on(table, "read"), around=cells_allowed.cache_clear
                )


def _shifts(value: Any, kind: Type) -> list[tuple[str, Any]]:
    assert isinstance(kind, Number)
    if isinstance(value, list):
        return [
            (f"item {at + 1} {way}", [*value[:at], new, *value[at + 1 :]])
            for at, item in enumerate(value)
            for way, new in _shifts(item, kind)
        ]
    step = 1 if kind.whole else SHIFT * (abs(value) or (kind.shown_in.size if kind.shown_in else 1))
    return [("up", value + step), ("down", value - step)]


def short_place(place: str) -> str:
    return place.removeprefix(f"{Path.cwd()}/")
