"""Each rule as one Python function, translated when it is first needed."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from normcheck.expressions.nodes import Node
from normcheck.expressions.translation import Translation
from normcheck.expressions.unknown import Unknown
from normcheck.facts.declarations import is_stated
from normcheck.inference.agenda import Agenda
from normcheck.inference.judging import all_worked_out
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.text import same_in_both

Routine = Callable[..., Any]
_NOT_APPLICABLE = Unknown(inapplicable=(same_in_both("ruled out"),))
_BEYOND = Unknown(outside=(same_in_both("beyond the method"),))
"""These causes are never worded: a finding takes its own from the tracing evaluator."""
RULED_OUT = [_NOT_APPLICABLE]


class Routines(dict[Rule, Routine]):
    """A rule's routine returns whether the rule is met, and the values of the facts that it derives.

    If the rule did not fire, the first is a list that holds the Unknown which says why.
    """

    def __init__(self, base: RuleBase, agenda: Agenda) -> None:
        self._base, self._agenda = base, agenda
        self.beyond = cache(self._beyond)
        self.listing = cache(self._listing)

    def __missing__(self, rule: Rule) -> Routine:
        try:
            self[rule] = self._translated(rule)
        except (NotImplementedError, SyntaxError, RecursionError, MemoryError):
            # Nested too deep for Python's compiler, so it stays with the tracing evaluator.
            self[rule] = _untranslated
        return self[rule]

    def _translated(self, rule: Rule) -> Routine:
        code = Translation(rule.scope)
        ruled_out = code.named((RULED_OUT, [_NOT_APPLICABLE] * len(rule.derive)))
        if rule.claims:
            stated = [
                f"type({code.value(claim.node)}) is not Unknown"
                if claim.node
                else " or ".join(f"{code.named(is_stated)}(design, {code.named(k)})" for k in claim.inputs)
                for claim in rule.claims
            ]
            code.line(f"if not ({' or '.join(stated)}): return {ruled_out}")
        if rule.when:
            self._write_matching(code, rule, rule.when, ruled_out)
        results = [code.value(named) for named in rule.results]
        if rule.require:
            met = code.requirement(rule.require)
        else:
            met = f"{code.named(all_worked_out)}([{', '.join(results)}]) if {code.any_unknown(results)} else True"
        code.line(f"return ({met}), [{', '.join(results[: len(rule.derive)])}]")
        return code.function(rule.id)

    def _write_matching(self, code: Translation, rule: Rule, when: Node, ruled_out: str) -> None:
        tests = self._agenda.tests[rule]
        read = [code.value(test.node) for test in tests]
        with code.block(f"if {code.any_unknown(read)}"):
            holds = code.value(when)
            code.line(f"if type({holds}) is Unknown: return [{holds}], [{holds}] * {len(rule.derive)}")
            code.line(f"if not {holds}: return {ruled_out}")
        properties = "".join(f"{code.named(t.encode)}({name}), " for t, name in zip(tests, read, strict=True))
        matches = code.named(partial(self._agenda.matcher.matches, rule))
        code.line(f"elif not {matches}(({properties})): return {ruled_out}")

    def _beyond(self, rule: Rule) -> Routine:
        assert rule.provided
        code = Translation(rule.scope)
        holds = code.value(rule.provided)
        code.line(
            f"return {holds} if type({holds}) is Unknown else None if {holds} else {code.named(_BEYOND)}"
        )
        return code.function(rule.id)

    def _listing(self, scope: tuple[str, ...]) -> tuple[Routine, Routine | None]:
        kind = self._base.subjects[scope[-1]]
        return _value_of(kind.value.each, scope[:-1]), _value_of(kind.where, scope) if kind.where else None


def _value_of(node: Node, scope: tuple[str, ...]) -> Routine:
    code = Translation(scope)
    code.line(f"return {code.value(node)}")
    return code.function("subjects")


def _untranslated(*_: Any) -> None:
    raise NotImplementedError
