"""Conditions written as `all:` and `any:` lists, whose items are reported one by one."""

from dataclasses import dataclass, field

from normcheck.expressions.nodes import Conditional, Literal, Logic, Node
from normcheck.facts.types import Flag
from normcheck.text import Text


@dataclass(eq=False)
class Checklist(Logic):
    titles: dict[Node, Text] = field(default_factory=dict)
    """Of the items that have wording of their own."""


@dataclass(eq=False)
class Guarded(Conditional):
    """An item with a `when` of its own: `if_true` is its check."""


def guarded(when: Node, check: Node, is_alternative: bool) -> Guarded:
    """An item that does not apply neither breaks an `all` nor satisfies an `any`."""
    return Guarded(Flag(), when, check, Literal(Flag(), not is_alternative))
