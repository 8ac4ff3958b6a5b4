"""The terms that several indexes know between them, without the cost of joining their tens of thousands."""

from collections.abc import Collection, Iterator


class Vocabulary:
    def __init__(self, *parts: Collection[str]) -> None:
        self._parts = parts

    def __contains__(self, term: object) -> bool:
        return any(term in part for part in self._parts)

    def stems_like(self, stem: str) -> Iterator[str]:
        """Those that begin with its letter and are about as long."""
        first, lengths = stem[0], range(len(stem) - 1, len(stem) + 2)
        for part in self._parts:
            yield from (
                term for term in part if term[0] == first and len(term) in lengths and "+" not in term
            )
