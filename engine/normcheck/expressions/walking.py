"""Looks inside compiled expressions of any kind of node."""

import dataclasses
from collections.abc import Iterator

from normcheck.expressions.nodes import Node
from normcheck.expressions.references import Derived, Every, Named, SubjectValue


def parts_of(node: Node | None) -> Iterator[Node]:
    """The node and all within it, but not what its names stand for."""
    if node is None:
        return
    yield node
    if not isinstance(node, Named | Derived | Every | SubjectValue):
        for child in children_of(node):
            yield from parts_of(child)


def children_of(node: Node) -> Iterator[Node]:
    for field in dataclasses.fields(node):
        yield from _nodes_in(getattr(node, field.name))


def _nodes_in(held: object) -> Iterator[Node]:
    if isinstance(held, Node):
        yield held
    elif isinstance(held, dict | list | tuple):
        for each in held.values() if isinstance(held, dict) else held:
            yield from _nodes_in(each)
