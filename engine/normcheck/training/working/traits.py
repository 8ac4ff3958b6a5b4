"""What kind of step of a rule this is, as far as a sheet must tell them apart."""

from collections.abc import Iterator

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.decisions import Decision
from normcheck.expressions.nodes import Call, Conditional, Literal, Logic, Loop, Node
from normcheck.expressions.references import (
    Assumed,
    Derived,
    Every,
    Field,
    Item,
    Lookup,
    Named,
    Probe,
    SubjectValue,
)
from normcheck.expressions.walking import children_of
from normcheck.facts.types import (
    Flag,
    ListOf,
    MarkType,
    Number,
    Record,
    Type,
    Word,
    innermost,
)
from normcheck.knowledge.figures import Table
from normcheck.reports.statements import HOLDS
from normcheck.training.designs.clauses import stems
from normcheck.training.designs.drafts import is_a_code_figure
from normcheck.training.designs.steps import Step


def deciding(condition: Step) -> Step:
    """The operand that settles an `and` or an `or` by itself, if one does."""
    node = condition.node
    if isinstance(node, Logic) and condition.value is node.is_or:
        return deciding(
            next(part for part in condition.parts if part.is_known and bool(part.value) is node.is_or)
        )
    return condition


def is_a_stand_in(named: Step) -> bool:
    """Of several sources a single figure is chosen for it. “K_s = K_0; K_0 = K_max” teaches nothing."""
    return _is_one_figure(named) and any(
        isinstance(step.node, Conditional | Assumed) for step in named.beneath()
    )


def _is_one_figure(step: Step) -> bool:
    match step.node:
        case Conditional() if is_a_plain_choice(step.node):
            return False
        case Named() | Derived() | Conditional() | Assumed() if step.parts:
            return _is_one_figure(step.parts[-1])
        case Field() if step.key:
            return is_a_code_figure(step.key)
        case Call(name="min" | "max"):
            return all(_is_one_figure(part) and part.value == step.value for part in step.parts)
    return isinstance(step.node, Literal) or (isinstance(step.node, Lookup) and not step.node.key)


def is_a_program(named: Step) -> bool:
    """It searches or gathers, and cannot be written as a formula."""
    is_whole = isinstance(named.node.type, Number) and named.node.type.whole
    return any(
        (isinstance(part, Loop) and not is_a_column(part))
        or (
            isinstance(part, Item)
            and isinstance(part.container.type, ListOf)
            and not isinstance(part.key, Literal)
        )
        or (is_whole and isinstance(part, Every))
        or (isinstance(part, Call) and part.name == "len" and not part.operands[0].inputs)
        for part in _written_parts(named.origin.node)
    )


def _written_parts(node: Node) -> Iterator[Node]:
    """An input is written by its name, however the rule finds its way to it."""
    yield node
    if not (
        isinstance(node, Named | Derived | Every | SubjectValue) or (isinstance(node, Field) and node.inputs)
    ):
        for child in children_of(node):
            yield from _written_parts(child)


def is_a_class(named: Step) -> bool:
    """A word or a yes by which another rule sorts designs, such as “three spans or more”."""
    if isinstance(named.node.type, Flag):
        return named.is_known and any(
            isinstance(each.node, Lookup) and each.node.key for each in named.beneath()
        )
    return isinstance(named.node.type, Word) and isinstance(named.parts[0].node, Decision) and named.is_known


def is_a_column(loop: Loop) -> bool:
    """One input of each item of a list."""
    return not loop.condition and isinstance(loop.body, Field) and loop.body.container is loop.variable


def is_a_named_item(node: Named) -> bool:
    """Such as the first of the spans, which formulas call by a symbol of its own."""
    item = node.expression
    is_picked = (
        isinstance(item, Item) and isinstance(item.container.type, ListOf) and isinstance(item.key, Literal)
    )
    return is_picked and isinstance(node.type, Number) and node.term != item.term


def is_a_threshold(table: Table) -> bool:
    return not table.keys and all(isinstance(kind, Number) for kind, _ in table.fields.values())


def is_a_plain_choice(node: Conditional) -> bool:
    """Between two formulas, by a comparison that the hardest level can leave to the trainee."""
    is_a_chain = isinstance(node.if_true, Conditional) or isinstance(node.if_false, Conditional)
    return not is_a_chain and isinstance(node.test, Call) and node.test.name in HOLDS


def needed_by(step: Step) -> list[Step]:
    if isinstance(step.node, Calculated) and isinstance(step.node.type, MarkType):
        # It only brings a mark to one spelling, and the figures that it consults say nothing to the trainee.
        return [part for part in step.parts if not is_a_whole_figure(part.node)]
    if isinstance(step.node, Logic):
        needed: list[Step] = []
        for part in (part for part in step.parts if part.is_known):
            # Where there are no panels, a sheet must not go on to say how their joints lie.
            absent = [each for each in needed if each.key and each.value is False and not step.node.is_or]
            needed += [] if part.value is True and any(_is_about(part, each) for each in absent) else [part]
        return needed
    if (
        isinstance(step.node, Loop)
        and step.parts[0].origin.key
        and isinstance(step.node.variable.type, Record)
    ):
        # The body names the fields that it reads; the rest of each item would be noise.
        return step.parts[1:] or step.parts
    return step.parts


def _is_about(flag: Step, other: Step) -> bool:
    own, theirs = flag.node.term, other.node.term
    return bool(flag.key and own and theirs and stems(own.title.en) & stems(theirs.title.en))


def is_a_whole_figure(node: Node) -> bool:
    return (isinstance(node, Literal) and isinstance(node.constant, Table)) or (
        isinstance(node, Lookup) and not node.key
    )


def only_picks_a_source(node: Node) -> bool:
    def is_a_probe(test: Node) -> bool:
        if isinstance(test, Named | Derived):
            return is_a_probe(test.expression if isinstance(test, Named) else test.definition)
        if isinstance(test, Logic) or (isinstance(test, Call) and test.name == "not"):
            return all(map(is_a_probe, test.operands))
        return isinstance(test, Probe) and (test.name != "listed" or isinstance(node.type, Number))

    return isinstance(node, Assumed) or (isinstance(node, Conditional) and is_a_probe(node.test))


def is_opaque(kind: Type) -> bool:
    return isinstance(innermost(kind), Record)


def is_from_a_calculation(step: Step) -> bool:
    """A calculation's result, or a field or item of one."""
    node = step.node
    if isinstance(node, Field | Item) and not step.key:
        container = step.parts[0].origin
        return is_opaque(container.node.type) or is_from_a_calculation(container)
    if isinstance(node, SubjectValue) and not step.key:
        return is_from_a_calculation(step.parts[0].origin)
    return isinstance(node, Calculated) or (isinstance(node, Call) and node.name == "interpolate")
