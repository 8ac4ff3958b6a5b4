"""Catches a misspelt word, which would otherwise make a condition quietly false."""

from normcheck.expressions.nodes import Conditional, Listing, Literal, Node
from normcheck.expressions.typing_rules import ExpressionError, described
from normcheck.facts.types import Type, Word, innermost
from normcheck.text import Text


def hold_to_choices(node: Node, expected: Type) -> None:
    word = innermost(expected)
    if not isinstance(word, Word) or not word.choices:
        return
    match node:
        case Literal(constant=list()):
            return  # The keys of a table.
        case Literal(constant=constant) if constant not in word.choices:
            raise ExpressionError(
                Text(f"“{constant}” is not {word}", f"«{constant}» — не {described(word).ru}")
            )
        case Listing(items=items):
            for item in items:
                hold_to_choices(item, expected)
        case Conditional(if_true=yes, if_false=no):
            hold_to_choices(yes, expected)
            hold_to_choices(no, expected)
