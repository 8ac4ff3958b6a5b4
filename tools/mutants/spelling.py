"""Spells a compiled expression much as its rule does, to name a mutant in a way that survives edits."""

from normcheck.expressions import nodes, references
from normcheck.expressions.calculations import Calculated
from normcheck.expressions.nodes import ARITHMETIC, COMPARISONS, Node
from normcheck.knowledge.figures import Table


def spelt(node: Node) -> str:
    match node:
        case nodes.Literal(constant=Table() as table):
            return f"kb.{table.name}"
        case nodes.Literal(constant=constant):
            return f"{constant:g}" if isinstance(constant, float) else str(constant)
        case nodes.Listing(items=items):
            return f"[{_listed(items)}]"
        case nodes.Call(name=sign, operands=[left, right]) if sign in COMPARISONS:
            return f"{spelt(left)} {sign} {spelt(right)}"
        case nodes.Call(name=sign, operands=[left, right]) if sign in ARITHMETIC:
            return f"({spelt(left)} {sign} {spelt(right)})"
        case nodes.Call(name=name, operands=operands):
            return f"{name}({_listed(operands)})"
        case nodes.Logic(is_or=is_or, operands=operands):
            return f"({(' or ' if is_or else ' and ').join(map(spelt, operands))})"
        case nodes.Conditional(test=test, if_true=yes, if_false=no):
            return f"({spelt(yes)} if {spelt(test)} else {spelt(no)})"
        case nodes.Loop(body=body, items=items):
            return f"{spelt(body)} for {spelt(items)}"
        case nodes.Quantifier(is_any=is_any, loop=loop):
            return f"{'any' if is_any else 'all'}({spelt(loop)})"
        case nodes.First(loop=loop):
            return f"first({spelt(loop)})"
    return _reference(node)


def _reference(node: Node) -> str:
    match node:
        case references.Field(container=references.DesignRoot(), name=name):
            return name
        case references.Field(container=owner, name=name) | references.RowField(row=owner, field=name):
            return f"{spelt(owner)}.{name}"
        case references.Item(container=container, key=key):
            return f"{spelt(container)}[{spelt(key)}]"
        case references.Lookup(table=table, key=keys):
            return f"kb.{table.name}[{_listed(keys)}]" if keys else f"kb.{table.name}"
        case references.Probe(name=name, operand=operand):
            return f"{name}({spelt(operand)})"
        case references.Assumed(given=given):
            return f"assume({spelt(given)})"
        case references.Every(name=name):
            return f"every({name})"
        case references.SubjectKey(name=name):
            return f"key({name})"
        case references.SubjectValue(name=name) | references.Derived(name=name):
            return name
        case Calculated(calculation=calculation):
            return f"{calculation.name}(…)"
    return node.term.name if node.term else "item"


def _listed(items: list[Node]) -> str:
    return ", ".join(map(spelt, items))
