"""How a series says what `select` may fill in. Its figures and conditions stay in the rules."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from normcheck.text import Text

Nature = Literal["mark", "position", "detail", "load"]


@dataclass(frozen=True)
class Pick:
    """Fills a key for each subject to which a rule applies. Expressions see that rule's names.

    With neither `value` nor `among`, the value is what the rule's own requirement compares the key with.
    """

    nature: Nature
    key: str
    """With subjects in braces: `rows.{row}.strut`; or an expression for a position, where 0 means no key."""
    rule: str
    value: str | None = None
    among: str | None = None
    """Candidates, best first. The first that meets `rule` and `meets` under every reading is taken."""
    meets: tuple[str, ...] = ()
    unless_broken: tuple[str, ...] = ()
    """Rules that turn a candidate down if it breaks them, but need not be decided yet."""
    supposing: tuple["Pick | Together", ...] = ()
    """Stand-ins for later picks, while candidates are tried or the value is worked out."""
    at_least: str | None = None
    """In a `Together`: the first candidate that serves, as the design now stands."""
    when: str | None = None
    note: Text | None = None


@dataclass(frozen=True)
class Together:
    """Picks that bear on each other, as sections do through the forces that they draw.

    All start from their first candidates. Each moves on to its `at_least`, and when none moves, one
    further while it breaks a rule of `unless_broken`. None goes back, so the search ends.
    """

    picks: tuple[Pick, ...]


@dataclass(frozen=True)
class Beyond:
    """A key that a reader would expect to be selected, and that the document in hand cannot give."""

    key: str
    rule: str
    reason: Text
    when: str | None = None


@dataclass(frozen=True)
class Recipe:
    steps: Sequence[Pick | Together | Beyond]
    """In order: each sees what the earlier ones selected."""
    loads: tuple[str, ...] = ()
    """The rules whose results are loads that the designer takes further."""
    calculations: Sequence[Callable[..., Any]] = ()
    """For the steps' expressions, beside the series' own."""
