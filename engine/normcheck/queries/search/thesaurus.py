"""The trade's words for one thing, and the words that carry nothing. The data is templates/queries/thesaurus.yaml."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import Entry, read_data
from normcheck.queries.search.words import Word, words_of

THESAURUS = data_folder("templates") / "queries" / "thesaurus.yaml"
_SHORTEST_BEGINNING, _MOST_REMEMBERED = 3, 32768


class _Written(Entry):
    empty: str
    weak: str
    everyday: str
    other_trades: str
    other_subjects: str
    same: list[str]
    suggests: dict[str, str]


class Sense(NamedTuple):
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
        self._begun: dict[Word, list[tuple[tuple[str, ...], str]]] = {}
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
            for pattern, term in self._begun_by(word)
            if len(pattern) == 1 or _continues(pattern, words[start + 1 : start + len(pattern)])
        )
        return list(dict.fromkeys(found))

    def _begun_by(self, word: Word) -> list[tuple[tuple[str, ...], str]]:
        if (found := self._begun.get(word)) is None:
            found = [each for spelling in _spellings(word) for each in self._phrases.get(spelling, ())]
            if len(self._begun) < _MOST_REMEMBERED:
                self._begun[word] = found
        return found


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


def _continues(pattern: tuple[str, ...], words: Sequence[Word]) -> bool:
    is_begun = len(words) == len(pattern) - 1 and pattern[1] in _spellings(words[0])
    return is_begun and all(part in _spellings(word) for part, word in zip(pattern[1:], words, strict=True))


@lru_cache(maxsize=_MOST_REMEMBERED)
def _spellings(word: Word) -> tuple[str, ...]:
    beginnings = (f"{word.written[:n]}*" for n in range(_SHORTEST_BEGINNING, len(word.written) + 1))
    return word.stem, f"={word.written}", *beginnings
