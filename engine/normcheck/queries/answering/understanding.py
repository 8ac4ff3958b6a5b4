"""Finds what kind of question it is, and the series in whose terms all of it can be read. It loads no rules."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from normcheck.queries.answering.accounting import Account
from normcheck.queries.answering.case import Case, Statement, Unread
from normcheck.queries.answering.phrasing import pattern, phrasing
from normcheck.queries.answering.reading import has_cue, read_cases
from normcheck.queries.answering.tokens import Token, tokens_of
from normcheck.queries.search.index import SeriesIndex
from normcheck.queries.search.ranking import Ranking, citedness
from normcheck.queries.search.vocabulary import Vocabulary
from normcheck.queries.search.words import plain

Mood = Literal["leave", "need", "figure", "limit", "bare"]
"""May it be so; is it needed; how much; is this the limit; or a few words that ask nothing outright."""
_MOST_UNPLACED, _SURE_LEAD = 2, 0.25


@dataclass(frozen=True)
class SeriesCase:
    index: SeriesIndex
    case: Case
    asked: Statement | None
    """The input whose figure is wanted, if this reading takes the question for a “how much?”."""
    account: Account
    fits: dict[str, float]
    """For each provision that may be meant, how well the search finds it, up to 1."""
    unplaced: dict[str, list[Token]]
    """For each of these, the words that nothing accounts for."""
    is_meant: bool
    """Whether the question points to this series by more than its figures."""

    @cached_property
    def provisions(self) -> dict[str, float]:
        """The same, less for the words left over."""
        return {provision: fit - len(self.unplaced[provision]) for provision, fit in self.fits.items()}


@dataclass(frozen=True)
class Understanding:
    mood: Mood
    is_inverted: bool
    """Whether “yes” would mean a breach, as to “is it too long?”."""
    cases: list[SeriesCase]
    """The readings of one series stand together, the likeliest first."""


def understand(question: str, indexes: Sequence[SeriesIndex], ranking: Ranking) -> Understanding | None:
    book, text, cited = phrasing(), plain(question), ranking.cited
    mood = _mood(text)
    if (
        mood is None
        or ranking.question.is_foreign
        or ranking.is_elsewhere
        or ranking.question.cites_another_code
    ):
        return None
    known = Vocabulary(*(part for index in indexes for part in (index.lexicon.named, index.holders)))
    tokens = tokens_of(_without_citations(question, cited.rest, indexes), known)
    named = [index for index in indexes if index.series in cited.series]
    cued = named or [index for index in indexes if has_cue(tokens, index.lexicon)]
    is_meant = bool(cued) or len(indexes) == 1
    cases = [
        found for index in cued or indexes for found in _readings(tokens, index, mood, ranking, is_meant)
    ]
    # A series that has a place for every word is meant before one that has not.
    whole = {found.index.series for found in cases if not all(found.unplaced.values())}
    if whole:
        cases = [found for found in cases if found.index.series in whole]
    elif not (is_meant or ranking.hits):
        return None
    is_inverted = mood == "need" or bool(pattern(book.inverts).search(text))
    return Understanding(mood, is_inverted, cases) if cases else None


def _readings(
    tokens: Sequence[Token], index: SeriesIndex, mood: Mood, ranking: Ranking, is_meant: bool
) -> list[SeriesCase]:
    """Those of the best binding of figures that accounts for their phrases. None if another is about as good."""
    try:
        cases = read_cases(tokens, index.lexicon, index.holders, is_meant)
    except Unread:
        return []
    ways = [found for case in cases if (found := list(_accounted(case, index, mood, ranking, is_meant)))]
    is_sure = len(ways) == 1 or (
        len(ways) > 1 and ways[0][0].case.worth - ways[1][0].case.worth >= _SURE_LEAD
    )
    return ways[0] if is_sure else []


def _accounted(
    case: Case, index: SeriesIndex, mood: Mood, ranking: Ranking, is_meant: bool
) -> Iterator[SeriesCase]:
    is_named_in_full = any(len(each.words) > 1 for each in case.named)
    if not (case.statements or ((is_meant or is_named_in_full) and mood in ("figure", "need"))):
        return
    has_a_figure = any(s.said.takes != "nothing" and not s.key.startswith("site.") for s in case.statements)
    wanted: list[Statement | None] = []
    if mood == "figure" or (mood != "leave" and not has_a_figure):
        wanted += case.named
    # A mark by itself is looked up, and asks nothing.
    if case.statements and len(case.tokens) > 1 and (mood not in ("bare", "limit") or has_a_figure):
        wanted.append(None)
    cited = ranking.cited
    best = max(ranking.scores.values(), default=0) or 1
    for asked in wanted:
        try:
            account = Account(case, index.lexicon, asked)
        except Unread:
            continue
        if account.loose and not (case.statements or is_meant):
            continue
        found = SeriesCase(index, case, asked, account, {}, {}, is_meant)
        for entry in index.provisions:
            is_allowed = not (cited.provisions or cited.places) or citedness(entry, cited)
            if is_allowed and (left := account.unplaced(entry)) is not None and len(left) <= _MOST_UNPLACED:
                found.fits[entry.provision] = ranking.scores.get(entry.provision, 0) / best
                found.unplaced[entry.provision] = left
        if found.fits:
            yield found


def _mood(text: str) -> Mood | None:
    """None for why, where and how, which no verdict answers."""
    book = phrasing()
    if pattern(book.asks_figure).search(text):
        return "figure"
    if pattern(book.asks_other).search(pattern(book.idioms).sub(" ", text)):
        return None
    if pattern(book.asks_need).search(text):
        return "need"
    unbounded = pattern(book.names_a_limit).sub(" ", text)
    if unbounded != text and not pattern(book.asks_leave).search(pattern(book.confirms).sub(" ", unbounded)):
        return "limit"
    return "leave" if pattern(book.asks_leave).search(text) or "?" in text else "bare"


def _without_citations(question: str, rest: str, indexes: Sequence[SeriesIndex]) -> str:
    """A series' name in words stays: ЦНИИСК also names a system."""
    question = unicodedata.normalize("NFKC", question)
    if len(rest) != len(question):
        return rest
    kept = list(rest)
    for word in re.finditer(r"(?<![\w-])[^\W\d_]{5,}(?![\w-])", question):
        if any(plain(word[0])[:-1] in plain(name) for index in indexes for name in index.names):
            kept[word.start() : word.end()] = word[0]
    return "".join(kept)
