"""Compiles a recipe's expressions among the names of a rule, or finds a key's value in the rule itself."""

from functools import cache

from normcheck.errors import ProductFault
from normcheck.expressions.calculations import Calculation
from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.nodes import Call, Literal, Logic, Node
from normcheck.expressions.references import Derived
from normcheck.expressions.scope import Scope, Vocabulary
from normcheck.facts.types import Flag
from normcheck.rulebase.rules import Rule, RuleBase

_MET_BY_THE_OTHER_SIDE = ("==", "<=", ">=", "same_set", "includes")


@cache
def compiled(source: str, rule: Rule, base: RuleBase) -> Node:
    names: dict[str, Node] = {name: base.subjects[name].value for name in rule.scope}
    names |= {named.term.name: named for named in (*rule.lets, *rule.show) if named.term}
    return compile_expression(source, Scope(_vocabulary(base), rule.scope, names))


def required_of(key: str, rule: Rule) -> Node:
    """What the rule compares an input with: `limit` of `input >= limit`, or yes of a bare `input`."""
    found = _required(key, rule.require)
    if found is None:
        raise ProductFault(f"rule {rule.id} does not say what {key} must be")
    return found


def _required(key: str, check: Node | None) -> Node | None:
    match check:
        case Logic(operands=operands):
            return next(filter(None, (_required(key, operand) for operand in operands)), None)
        case Call(name="not", operands=[operand]) if key in operand.inputs:
            return Literal(Flag(), False)
        case Call(name=name, operands=[left, right]) if name in _MET_BY_THE_OTHER_SIDE:
            return right if key in left.inputs else left if key in right.inputs else None
        case Node(inputs=inputs) if key in inputs:
            return Literal(Flag(), True)
    return None


@cache
def _vocabulary(base: RuleBase) -> Vocabulary:
    series = base.series
    functions = (*series.calculations, *(series.select.calculations if series.select else ()))
    facts = {
        name: Derived(named.type, name, rule.scope, named, term=named.term)
        for rule in base.rules.values()
        for name, named in rule.derive.items()
    }
    calculations = {function.__name__: Calculation(function) for function in functions}
    homes = {fact: base.homes["facts", fact] for fact in facts}
    return Vocabulary(series.design, base.tables, calculations, base.terms, facts.get, homes)
