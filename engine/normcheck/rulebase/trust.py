"""Resolves the keys that rule files name: the claims of a rule, and those of a `trusted` group."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.names import unknown_name
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import ExpressionError
from normcheck.facts.declarations import declarations, inputs_under
from normcheck.facts.sections import Design
from normcheck.rulebase.format import TrustFormat
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import Claim, TrustGroup
from normcheck.rulebase.written import Written
from normcheck.text import Text


@dataclass(frozen=True)
class Foreign:
    """The inputs that packs add. Where the series' own files name a section, they do not vouch for these."""

    packs: Packs
    inputs: frozenset[str]

    def hidden_from(self, written: Written[Any]) -> frozenset[str]:
        return frozenset() if written.pack in self.packs else self.inputs


def compile_claim(source: str, scope: Scope, hidden: frozenset[str]) -> Claim:
    design = scope.vocabulary.design
    is_a_key = source.partition(".")[0] not in scope.names and inputs_under(design, source)
    node = None if is_a_key else compile_expression(source, scope)
    inputs = tuple(
        key
        for named in (node.inputs if node else [source])
        for key in inputs_under(design, named)
        if key not in hidden
    )
    if not inputs:
        raise ExpressionError(
            Text(f"“{source}” is not an input", f"«{source}» не относится к исходным данным")
        )
    return Claim(inputs, node)


def claims_of(
    design: type[Design], groups: Mapping[str, Written[TrustFormat]], foreign: Foreign
) -> dict[str, TrustGroup | None]:
    declared = declarations(design)
    claims: dict[str, TrustGroup | None] = {
        key: None for key, each in declared.items() if each.role == "claim"
    }
    for written in groups.values():
        group = TrustGroup(written.content.title, written.content.why)
        with written.at("inputs"):
            for named in written.content.inputs:
                known = claims.keys() - foreign.hidden_from(written)
                keys = [key for key in inputs_under(design, named) if key in known]
                if not keys:
                    raise unknown_name("claim", named, claims)
                # A claim that is named itself goes to that group, rather than to its section's.
                claims |= {key: group for key in keys if key == named or claims[key] is None}
    return claims
