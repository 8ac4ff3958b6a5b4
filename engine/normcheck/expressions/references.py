"""The nodes that fetch a value: from the design, the knowledge base or another rule."""

from dataclasses import dataclass, field
from functools import lru_cache
from operator import attrgetter
from typing import Any

from normcheck.expressions.evaluation import Assumption, Evaluation, Trace
from normcheck.expressions.nodes import Conditional, Node, finite
from normcheck.expressions.unknown import NoEntry, Unknown, is_inapplicable, merged
from normcheck.facts.sections import Section
from normcheck.knowledge.figures import SOLE_FIELD, Table
from normcheck.text import Text

_DOES_NOT_ARISE = Unknown(
    inapplicable=(
        Text("this quantity does not arise for the design", "для этого проекта величина не возникает"),
    )
)


def member(container: Any, key: str | int, evaluation: Evaluation) -> Any:
    """A field of a section or record, or an item of a list counted from 1 (or from −1, the last)."""
    if type(container) is Unknown:
        return container
    if isinstance(key, str):
        found = getattr(container, key)
        return absent(container, key, evaluation) if found is None else finite(found)
    if key and abs(key) <= len(container):
        return finite(container[key - 1 if key > 0 else key])
    place = evaluation.facts.key_of(container, abs(key) - 1) if key else None
    if place is None:
        raise IndexError(f"no item {key} in a list of {len(container)}; items count from 1")
    return Unknown(missing=(place,))


def absent(container: Any, name: str, evaluation: Evaluation) -> Any:
    """What stands for an empty field of a section or record."""
    facts = evaluation.facts
    place = facts.key_of(container)
    if place is None and not isinstance(container, Section):
        return _DOES_NOT_ARISE
    key = f"{place}.{name}" if place else name
    if facts.supplied and (supplied := facts.supplied.get(key)):
        return evaluation.follow(supplied).value
    supposed = facts.supposed.get(key)
    return _missing(key) if supposed is None else supposed


@lru_cache(maxsize=4096)
def _missing(key: str) -> Unknown:
    return Unknown(missing=(key,))


@dataclass(eq=False)
class DesignRoot(Node):
    def compute(self, evaluation: Evaluation) -> Any:
        return evaluation.facts.design


@dataclass(eq=False)
class Field(Node):
    container: Node
    name: str

    def compute(self, evaluation: Evaluation) -> Any:
        container = self.container.compute(evaluation)
        found = None if type(container) is Unknown else getattr(container, self.name)
        return member(container, self.name, evaluation) if found is None else found

    untraced = compute


@dataclass(eq=False)
class DesignField(Field):
    """An input that is reached from the top of the design by names alone, and is fetched in one step."""

    def __post_init__(self) -> None:
        self._fetch = attrgetter(self.inputs[0])
        self._absent = _missing(self.inputs[0])

    def compute(self, evaluation: Evaluation) -> Any:
        facts = evaluation.facts
        try:
            found = self._fetch(facts.design)
        except AttributeError:
            return Field.compute(self, evaluation)
        if found is not None:
            return found
        return Field.compute(self, evaluation) if facts.supplied or facts.supposed else self._absent

    untraced = compute


@dataclass(eq=False)
class Item(Node):
    container: Node
    key: Node

    def compute(self, evaluation: Evaluation) -> Any:
        container = self.container.untraced(evaluation)
        key = self.key.untraced(evaluation)
        return merged((container, key)) if type(key) is Unknown else member(container, key, evaluation)


@dataclass(eq=False)
class Named(Node):
    """A `let`. It is worked out when first read, and once."""

    expression: Node

    def compute(self, evaluation: Evaluation) -> Any:
        known = evaluation.named.get(self)
        if known is not None:
            return known[0]
        outer = evaluation.trace
        own: Trace = {}
        evaluation.trace = own
        own[self.expression] = result = self.expression.compute(evaluation)
        evaluation.trace = outer
        evaluation.named[self] = result, own
        return result

    untraced = compute


@dataclass(eq=False)
class SubjectValue(Node):
    name: str
    each: Node
    scope: tuple[str, ...]
    """The subjects that it lies within, and then itself."""

    def compute(self, evaluation: Evaluation) -> Any:
        known = evaluation.named.get(self)
        if known is None:
            item = subject_in(self.each.untraced(evaluation), evaluation.keys[self.name], evaluation)
            known = evaluation.named[self] = item, {}
        return known[0]

    untraced = compute


def subject_in(container: Any, key: str | int, evaluation: Evaluation) -> Any:
    if not isinstance(container, (list, tuple)):
        return member(container, key, evaluation)
    # Under another candidate reading a calculated list may be shorter.
    return container[int(key) - 1] if int(key) <= len(container) else _DOES_NOT_ARISE


@dataclass(eq=False)
class SubjectKey(Node):
    name: str

    def compute(self, evaluation: Evaluation) -> Any:
        return evaluation.keys[self.name]

    untraced = compute


@dataclass(eq=False)
class Derived(Node):
    name: str
    scope: tuple[str, ...]
    definition: Named = field(repr=False)

    def compute(self, evaluation: Evaluation) -> Any:
        branch = evaluation.branches.get(self.name)
        if branch is None:
            branches = evaluation.facts.derived[self.name].of(evaluation.keys)
            if not branches:
                raise LookupError(f"“{self.name}” was not derived for this subject")
            branch = evaluation.branches[self.name] = evaluation.follow(branches)
        return branch.value

    untraced = compute


@dataclass(eq=False)
class Every(Node):
    """A derived fact for all the subjects that it was derived for, within the subject in hand."""

    name: str
    definition: Named = field(repr=False)

    def compute(self, evaluation: Evaluation) -> Any:
        found = evaluation.facts.derived[self.name].within(evaluation.keys)
        return existing([evaluation.follow(branches).value for branches in found])


def existing(values: list[Any]) -> Any:
    """Without the values that do not arise for this design, unless one is unknown."""
    if Unknown not in map(type, values):
        return values
    values = [value for value in values if not is_inapplicable(value)]
    unknown = merged(values)
    return values if unknown is None else unknown


@dataclass(eq=False)
class Citing(Node):
    """Leaves the key that it looked up in the trace, under `cited`, so that reports can cite the cell."""

    def __post_init__(self) -> None:
        self.cited = Node(self.type)


@dataclass(eq=False)
class Lookup(Citing):
    """A cell of a table; with no field, the row from which a field is taken later."""

    table: Table
    key: list[Node]
    field: str | None = SOLE_FIELD

    def compute(self, evaluation: Evaluation) -> Any:
        key: tuple[Any, ...] = ()
        for part in self.key:
            key += (part.untraced(evaluation),)
        if key and Unknown in map(type, key):
            return merged(key)
        evaluation.trace[self.cited] = key
        if self.field is None:
            return key if self.table.row(key) else Unknown(outside=(NoEntry(self.table, key),))
        return read_cell(self.table, key, self.field, evaluation)


@dataclass(eq=False)
class RowField(Citing):
    row: Node
    table: Table
    field: str

    def compute(self, evaluation: Evaluation) -> Any:
        evaluation.trace[self.cited] = key = self.row.compute(evaluation)
        return key if type(key) is Unknown else read_cell(self.table, key, self.field, evaluation)


def read_cell(table: Table, key: tuple[Any, ...], field: str, evaluation: Evaluation) -> Any:
    row = table.rows.get(key) or table.row(key)
    cell = row.get(field) if row else None
    return Unknown(outside=(NoEntry(table, key),)) if cell is None else evaluation.read(cell)


@dataclass(eq=False)
class Probe(Node):
    """`given`, `listed` and `known`: asks about a value instead of using it."""

    name: str
    operand: Node

    def compute(self, evaluation: Evaluation) -> Any:
        value = self.operand.untraced(evaluation)
        return type(value) is not Unknown or self.of_unknown(value)

    def of_unknown(self, value: Unknown) -> Any:
        if self.name == "listed":
            return False if value.outside else value
        return False if self.name == "known" or value.is_absent else value


@dataclass(eq=False)
class Stated(Conditional):
    """The stated figure (`if_true`), else one worked out from the rest of the design."""


@dataclass(eq=False)
class Assumed(Node):
    """The stated figure, else the document's own, which is then listed beside the verdict."""

    given: Node
    stand_in: Node

    def compute(self, evaluation: Evaluation) -> Any:
        given = self.given.untraced(evaluation)
        if type(given) is not Unknown or not given.missing:
            return given
        return self.in_place_of(given, self.stand_in.untraced(evaluation), evaluation)

    def in_place_of(self, given: Unknown, value: Any, evaluation: Evaluation) -> Any:
        if type(value) is Unknown:
            # Giving the input would settle it, whatever is wrong with the stand-in.
            return Unknown(missing=tuple(dict.fromkeys(given.missing + value.missing)))
        evaluation.assumptions[given.missing[0]] = Assumption(given.missing[0], value, self.stand_in)
        return value
