"""Load cases, and loadings: sums of cases that act together."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Literal, NamedTuple

import numpy as np

from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.parts import Part
from normcheck.series.space_frames.analysis.structure import Applied, Rows
from normcheck.series.space_frames.arrays import Floats, as_ranges
from normcheck.text import Text

Level = Literal["design", "normative"]
Kind = Literal["permanent", "long_term", "snow", "short_term", "wind", "heat", "fans", "prestress", "quake"]
Presence = Annotated[
    str,
    Choice(
        always=("always", "всегда"),
        removable=("or not, on its own", "может отсутствовать"),
        either_way=("with either sign", "с любым знаком"),
        in_turn=("one direction at a time", "по одному направлению"),
    ),
]
_NOTHING = Text("no load", "без нагрузки")


@dataclass(frozen=True, eq=False)
class Case:
    """`applied` and `effects` are of unit size, so that snow and long-term load share them on a part."""

    letter: str
    number: int | None
    title: Text
    kind: Kind
    presence: Presence
    applied: Applied
    design: float = 1
    normative: float = 1
    part: Part | None = None
    turns: tuple[str, ...] = ()
    """Cases that act `in_turn` do so together in each turn that they share."""
    relief: float = 0
    """A load that always acts may fall to this share of its normative value; with 0 it keeps its design value."""
    same_load: int | None = None
    """Cases that have the same are parts of one load, which come and go together."""
    has_mass: bool = False
    """Only if the whole load is downward."""
    effects: Floats = None  # type: ignore[assignment]  # Model fills it in

    @property
    def code(self) -> str:
        return f"{self.letter}{self.number or ''}"


class Term(NamedTuple):
    case: Case
    factor: float = 1
    level: Level = "design"

    @property
    def size(self) -> float:
        return self.factor * (self.case.design if self.level == "design" else self.case.normative)


@dataclass(frozen=True, eq=False)
class Loading:
    rows: Rows
    terms: tuple[Term, ...] = ()

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(self.rows, self.terms + other.terms)

    def __rmul__(self, factor: float) -> "Loading":
        return Loading(self.rows, tuple(Term(case, factor * own, level) for case, own, level in self.terms))

    def towards(self, other: "Loading", share: float) -> "Loading":
        """This share of the way to the other, in parts of the design values."""
        sizes: dict[Case, float] = defaultdict(float)
        for term in ((1 - share) * self + share * other).terms:
            sizes[term.case] += term.size
        return Loading(self.rows, tuple(Term(c, size / c.design) for c, size in sizes.items() if c.design))

    def at(self, level: Level) -> "Loading":
        return Loading(self.rows, tuple(Term(case, factor, level) for case, factor, _ in self.terms))

    @property
    def with_mass(self) -> "Loading":
        return Loading(self.rows, tuple(term for term in self.terms if term.case.has_mass))

    @property
    def effects(self) -> Floats:
        total = np.zeros(self.rows.count)
        for term in self.terms:
            total += term.size * term.case.effects
        return total

    @property
    def forces(self) -> Floats:
        """Tension is positive."""
        return self.effects[self.rows.bars]

    @property
    def sags(self) -> Floats:
        return -self.effects[self.rows.rises]

    @property
    def applied(self) -> Applied:
        sums = {"forces": np.zeros((self.rows.node_count, 3))}
        for term in self.terms:
            for name, own in vars(term.case.applied).items():
                if own is not None:
                    sums[name] = sums.get(name, 0) + term.size * own
        return Applied(**sums)

    @property
    def weights(self) -> Floats:
        """The downward load on each node."""
        total = np.zeros(self.rows.node_count)
        for term in self.terms:
            total -= term.size * term.case.applied.forces[:, 2]
        return total

    @cached_property
    def formula(self) -> Text:
        """Such as 0.9·G + 0.5·S(1–2, 4) − T; an n marks a normative value."""
        alike: dict[tuple[str, float], list[int | None]] = defaultdict(list)
        for term in self.terms:
            if term.size:
                letter = term.case.letter + "ⁿ" * (term.level == "normative")
                alike[letter, float(f"{term.factor:.3g}")].append(term.case.number)
        pieces = [
            (" − " if factor < 0 else " + ")
            + f"{abs(factor):g}·" * (abs(factor) != 1)
            + codes(letter, numbers)
            for (letter, factor), numbers in alike.items()
        ]
        words = "".join(pieces).removeprefix(" + ").strip()
        return Text(words, words.replace(".", ",")) if words else _NOTHING


def codes(letter: str, numbers: list[int | None]) -> str:
    listed = np.array(sorted({number - 1 for number in numbers if number}), dtype=np.intp)
    return f"{letter}({as_ranges(listed)})" if len(listed) > 1 else letter + as_ranges(listed)
