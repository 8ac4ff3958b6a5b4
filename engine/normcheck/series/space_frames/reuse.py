"""Keeps the last few results that rest on a small slab alone, for the next design with the same slab.

Variants in a batch, the rounds of a selection and edits at the desk mostly change something else.
"""

from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, TypeVar

_Result = TypeVar("_Result")

# Together these bound the memory: a result for so many bars takes under 10 MB.
_MOST_BARS = 2000
_MOST_RESULTS = 32


def reused(make: Callable[[], _Result], content: Hashable, bar_count: float) -> _Result:
    """`content` must hold all that `make` reads. The result is shared, so no caller may alter it."""
    if bar_count > _MOST_BARS:
        return make()
    if not (slot := _slot(content)):
        slot.append(make())
    result: _Result = slot[0]
    return result


@lru_cache(_MOST_RESULTS)
def _slot(_content: Hashable) -> list[Any]:
    return []
