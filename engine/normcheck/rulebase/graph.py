"""The graph of what depends on what: inputs, tables, calculations, facts, rules and clauses."""

import heapq
from collections.abc import Iterable
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, Literal

from normcheck.errors import ProductFault
from normcheck.expressions.scope import Uses

if TYPE_CHECKING:
    import networkx as nx

Kind = Literal["input", "table", "calculation", "fact", "rule", "provision"]
Vertex = tuple[Kind, str]


class DependencyGraph:
    """Edges run with the data: from an input to the rule that reads it, and on to its clause.

    A check needs only the order of the rules, so networkx is imported when the graph is first asked a question.
    """

    def __init__(self) -> None:
        self._sources: dict[Vertex, list[Vertex]] = {}

    def declare(self, kind: Kind, names: Iterable[str]) -> None:
        for name in names:
            self._sources.setdefault((kind, name), [])

    def add_rule(self, rule: str, uses: Uses, facts: Iterable[str], provision: str | None) -> None:
        vertex: Vertex = ("rule", rule)
        sources: dict[Kind, set[str]] = {
            "input": uses.inputs,
            "table": uses.tables,
            "calculation": uses.calculations,
            "fact": uses.facts,
        }
        self._sources[vertex] = [(kind, name) for kind, names in sources.items() for name in names]
        for fact in facts:
            self._sources["fact", fact] = [vertex]
        if provision:
            self._sources.setdefault(("provision", provision), []).append(vertex)

    def rule_order(self) -> list[str]:
        """Each rule after those that it depends on, and otherwise by id, so that file order is nothing."""
        sorter = TopologicalSorter(self._sources)
        try:
            sorter.prepare()
        except CycleError as error:
            circle = " → ".join(name for _, name in error.args[1])
            raise ProductFault(f"the rules depend on each other in a cycle: {circle}") from None
        ready: list[Vertex] = []
        ordered = []
        while sorter.is_active():
            for vertex in sorter.get_ready():
                heapq.heappush(ready, vertex)
            ordered.append(heapq.heappop(ready))
            sorter.done(ordered[-1])
        return [name for kind, name in ordered if kind == "rule"]

    def sources(self, vertex: Vertex, kind: Kind) -> list[str]:
        """What something rests on, such as the inputs of a provision."""
        import networkx as nx

        return sorted(name for found, name in nx.ancestors(self._graph, vertex) if found == kind)

    def consequences(self, vertex: Vertex, kind: Kind) -> list[str]:
        """What something affects, such as the provisions that an input bears on."""
        import networkx as nx

        return sorted(name for found, name in nx.descendants(self._graph, vertex) if found == kind)

    def unconnected(self, kind: Kind) -> list[str]:
        """Provisions that no rule serves; or inputs, tables and calculations that no rule reads."""
        read = {source for sources in self._sources.values() for source in sources}
        alone = (vertex for vertex, sources in self._sources.items() if not sources and vertex not in read)
        return sorted(name for found, name in alone if found == kind)

    @cached_property
    def _graph(self) -> "nx.DiGraph[Vertex]":
        import networkx as nx

        graph: nx.DiGraph[Vertex] = nx.DiGraph()
        graph.add_nodes_from(self._sources)
        graph.add_edges_from(
            (source, vertex) for vertex, sources in self._sources.items() for source in sources
        )
        return graph
