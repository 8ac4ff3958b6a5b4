"""Finds what kind of question it is, and the series in whose terms all of it can be read. It loads no rules."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from normcheck.queries.answering.phrasing import is_one_of, pattern, phrasing
from normcheck.queries.answering.reading import Case, Unread, has_cue, read_case
from normcheck.queries.answering.tokens import Token, tokens_of
from normcheck.queries.search.index import Indexed, SeriesIndex
from normcheck.queries.search.ranking import Ranking, citedness
from normcheck.queries.search.thesaurus import thesaurus
from normcheck.queries.search.words import plain

Mood = Literal["leave", "need", "figure", "bare"]
"""May it be so; is it needed; how much; or a few words that ask nothing outright."""


@dataclass(frozen=True)
class SeriesCase:
    index: SeriesIndex
    case: Case
    provisions: dict[str, float]
    """Those that speak of all the words left over, each with how well the search ranks it, up to 1."""


@dataclass(frozen=True)
class Understanding:
    mood: Mood
    is_inverted: bool
    """Whether “yes” would mean a breach, as to “is it too long?”."""
    cases: list[SeriesCase]


def understand(question: str, indexes: Sequence[SeriesIndex], ranking: Ranking) -> Understanding | None:
    book, text, cited = phrasing(), plain(question), ranking.cited
    mood = _mood(text)
    if mood is None or ranking.question.is_foreign or ranking.question.is_elsewhere:
        return None
    known = {term for index in indexes for entry in index.provisions for term in entry.weights}
    tokens = tokens_of(_without_citations(question, cited.rest), known | _named_stems(indexes))
    named = [index for index in indexes if index.series in cited.series]
    cued = named or [index for index in indexes if has_cue(tokens, index.lexicon)]
    best = max(ranking.scores.values(), default=0) or 1
    cases = []
    for index in cued or indexes:
        try:
            case = read_case(tokens, index.lexicon, {term for e in index.provisions for term in e.weights})
        except Unread:
            continue
        if not case.statements and not (
            case.named and (cued or len(indexes) == 1) and mood in ("figure", "need")
        ):
            continue
        given = {*index.lexicon.setting, *(meaning for s in case.statements for meaning in s.said.about)}
        given.update(m for s in case.statements for name in s.said.names for word in name.words for m in word)
        given.update(m for name in index.lexicon.cues if cued for word in name.words for m in word)
        telling = [token for token in case.spare if token.meanings.isdisjoint(given) and _tells(token)]
        is_cited = bool(cited.provisions or cited.places)
        provisions = {
            entry.provision: ranking.scores.get(entry.provision, 0) / best
            for entry in index.provisions
            if _speaks_of(entry, telling) and (not is_cited or citedness(entry, cited))
        }
        if provisions:
            cases.append(SeriesCase(index, case, provisions))
    is_inverted = mood == "need" or bool(pattern(book.inverts).search(text))
    return Understanding(mood, is_inverted, cases) if cases else None


def _mood(text: str) -> Mood | None:
    """None for why, where and how, which no verdict answers."""
    book = phrasing()
    if pattern(book.asks_figure).search(text):
        return "figure"
    if pattern(book.asks_other).search(text):
        return None
    if pattern(book.asks_need).search(text):
        return "need"
    return "leave" if pattern(book.asks_leave).search(text) or "?" in text else "bare"


def _without_citations(question: str, rest: str) -> str:
    """A series' name in words stays: ЦНИИСК also names a system."""
    if len(rest) != len(question):
        return rest
    kept = list(rest)
    for word in re.finditer(r"(?<![\w-])[^\W\d_]{5,}(?![\w-])(?!\.? ?\d)", question):
        kept[word.start() : word.end()] = word[0]
    return "".join(kept)


def _named_stems(indexes: Sequence[SeriesIndex]) -> set[str]:
    names = (name for i in indexes for said in i.lexicon.sayables for name in said.names)
    cues = (name for index in indexes for name in index.lexicon.cues)
    return {meaning for name in (*names, *cues) for word in name.words for meaning in word}


def _tells(token: Token) -> bool:
    """Whether the word may qualify the case. One that we do not know may, unless it is plainly a verb."""
    book, word = phrasing(), token.word
    if word is None or len(word.written) == 1 or thesaurus().is_weak(word):
        return False
    if is_one_of(token.written, book.chatter) or is_one_of(token.written, book.asks_leave):
        return False
    has_a_sense = any(meaning.startswith("@") for meaning in token.meanings)
    return has_a_sense or not is_one_of(token.written, book.verbs)


def _speaks_of(entry: Indexed, words: list[Token]) -> bool:
    return all((entry.weights.keys() & token.meanings).difference(entry.only_offered) for token in words)
