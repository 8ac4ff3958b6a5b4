"""What only a document needs of a check, made when it is first read."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, TypeVar

Key = TypeVar("Key")
Item = TypeVar("Item")


class DeferredList(Sequence[Item]):
    def __init__(self, make: Callable[[], list[Item]]) -> None:
        self._make = make

    @cached_property
    def _items(self) -> list[Item]:
        return self._make()

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __len__(self) -> int:
        return len(self._items)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._items == list(other)

    def __reduce__(self) -> tuple[Any, ...]:
        """A copy holds the items, not the check that they are made from."""
        return list, (self._items,)


class DeferredMapping(Mapping[Key, Item]):
    def __init__(self, sources: Mapping[Key, Any], make: Callable[[Any], Item]) -> None:
        self._sources, self._make = sources, make
        self._made: dict[Key, Item] = {}

    def __getitem__(self, key: Key) -> Item:
        if key not in self._made:
            self._made[key] = self._make(self._sources[key])
        return self._made[key]

    def __iter__(self) -> Iterator[Key]:
        return iter(self._sources)

    def __len__(self) -> int:
        return len(self._sources)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)
