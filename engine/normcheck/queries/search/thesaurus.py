"""The trade's words for one thing, and the words that carry nothing. The data is templates/queries/thesaurus.yaml."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import Entry, read_data
from normcheck.queries.search.words import Word, words_of

THESAURUS = data_folder("templates") / "queries" / "thesaurus.yaml"
_SHORTEST_BEGINNING = 3


class _Written(Entry):
    empty: str
    weak: str
    everyday: str
    other_trades: str
    other_subjects: str
    same: list[str]
    suggests: dict[str, str]


@dataclass(frozen=True)
class Sense:
    """A run of words, and the term under which everything that means the same is indexed."""

    start: int
    end: int
    term: str


class Thesaurus:
    def __init__(self, written: _Written) -> None:
        self._empty = {word.written for word in words_of(written.empty)}
        self._weak = {_pattern(word)[0] for word in written.weak.split()}
        self._everyday = {_pattern(word)[0] for word in written.everyday.split()}
        self._foreign = {_pattern(word)[0] for word in written.other_trades.split()}
        self._elsewhere = [
            [each for part in phrase.split() for each in _pattern(part)]
            for phrase in written.other_subjects.split(",")
        ]
        self._phrases: dict[str, list[tuple[tuple[str, ...], str]]] = defaultdict(list)
        self.suggested: dict[str, list[str]] = {}
        """For a term of a question, the terms that the documents are likely to use instead."""
        for line in written.same:
            self._add(line, f"@{line.partition(',')[0]}")
        heads = {line.partition(",")[0] for line in written.same}
        for line, meant in written.suggests.items():
            self._add(line, term := f">{line.partition(',')[0]}")
            names = [name.strip() for name in meant.split(",")]
            self.suggested[term] = [f"@{name}" if name in heads else words_of(name)[0].stem for name in names]

    def _add(self, line: str, term: str) -> None:
        for phrase in line.split(","):
            pattern = tuple(p for part in phrase.split() if part not in self._empty for p in _pattern(part))
            if pattern:
                self._phrases[pattern[0]].append((pattern, term))

    def telling(self, text: str) -> list[Word]:
        return [word for word in words_of(text) if word.written not in self._empty]

    def is_weak(self, word: Word) -> bool:
        """Whether it could stand in a question on any subject."""
        return not self._weak.isdisjoint(_spellings(word))

    def is_everyday(self, word: Word) -> bool:
        return not self._everyday.isdisjoint(_spellings(word))

    def is_foreign(self, word: Word) -> bool:
        return not self._foreign.isdisjoint(_spellings(word))

    def other_subjects(self, words: Sequence[Word]) -> Iterator[Sequence[Word]]:
        spellings = [_spellings(word) for word in words]
        for phrase in self._elsewhere:
            for start in range(len(words) - len(phrase) + 1):
                if all(part in spellings[start + n] for n, part in enumerate(phrase)):
                    yield words[start : start + len(phrase)]

    def stems(self) -> Iterator[str]:
        return (first for first in self._phrases if not first.endswith("*"))

    def senses(self, words: Sequence[Word]) -> list[Sense]:
        found = (
            Sense(start, start + len(pattern), term)
            for start, word in enumerate(words)
            for spelling in _spellings(word)
            for pattern, term in self._phrases.get(spelling, ())
            if start + len(pattern) <= len(words)
            and all(part in _spellings(words[start + i]) for i, part in enumerate(pattern))
        )
        return list(dict.fromkeys(found))


@cache
def thesaurus() -> Thesaurus:
    return Thesaurus(read_data(THESAURUS, _Written)[0])


def _pattern(part: str) -> list[str]:
    """A word is matched by its stem; `сейсм*` by its beginning; `=пол` only as written."""
    words = words_of(part)
    if part.startswith("="):
        return [f"={word.written}" for word in words]
    stems = [word.stem for word in words]
    return [*stems[:-1], f"{words[-1].written}*"] if part.endswith("*") else stems


def _spellings(word: Word) -> tuple[str, ...]:
    beginnings = (f"{word.written[:n]}*" for n in range(_SHORTEST_BEGINNING, len(word.written) + 1))
    return word.stem, f"={word.written}", *beginnings
