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
from normcheck.queries.search.vocabulary import Vocabulary
from normcheck.queries.search.words import plain

Mood = Literal["leave", "need", "figure", "bare"]
"""May it be so; is it needed; how much; or a few words that ask nothing outright."""
_MOST_UNPLACED = 2


@dataclass(frozen=True)
class SeriesCase:
    index: SeriesIndex
    case: Case
    provisions: dict[str, float]
    """Those that the words left over allow, each with how well it fits them, up to 1."""
    unplaced: dict[str, list[Token]]
    """For each of these, the words that it does not speak of."""
    is_meant: bool
    """Whether the question points to this series by more than its figures."""


@dataclass(frozen=True)
class Understanding:
    mood: Mood
    is_inverted: bool
    """Whether “yes” would mean a breach, as to “is it too long?”."""
    cases: list[SeriesCase]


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
    if pattern(book.spoilers).search(text):
        return None
    named_stems = _named_stems(indexes)
    known = Vocabulary(named_stems, *(index.holders for index in indexes))
    tokens = tokens_of(_without_citations(question, cited.rest, indexes), known)
    named = [index for index in indexes if index.series in cited.series]
    cued = named or [index for index in indexes if has_cue(tokens, index.lexicon)]
    is_meant = bool(cued) or len(indexes) == 1
    cases = []
    for index in cued or indexes:
        try:
            case = read_case(tokens, index.lexicon, index.holders, is_meant)
        except Unread:
            continue
        if case.statements or (case.named and is_meant and mood in ("figure", "need")):
            found = _allowed(index, case, ranking, is_meant, named_stems)
            cases += [found] if found.provisions else []
    # A series that has a place for every word is meant before one that has not.
    whole = [found for found in cases if not all(found.unplaced.values())]
    is_inverted = mood == "need" or bool(pattern(book.inverts).search(text))
    return Understanding(mood, is_inverted, whole or cases) if cases else None


def _allowed(index: SeriesIndex, case: Case, ranking: Ranking, is_meant: bool, nouns: set[str]) -> SeriesCase:
    names = [name for each in case.statements for name in each.said.names] + index.lexicon.cues * is_meant
    given = {*index.lexicon.setting, *(meaning for s in case.statements for meaning in s.said.about)}
    given.update(meaning for name in names for word in name.words for meaning in word)
    own = [each for each in case.statements if not each.key.startswith("site.")]
    is_sure = any(len(each.words) > 1 or (is_meant and each.said.takes != "nothing") for each in own)
    telling = [
        token
        for token in case.spare
        if token.meanings.isdisjoint(given) and _tells(token) and not _is_a_mere_verb(token, is_sure, nouns)
    ]
    cited, best = ranking.cited, max(ranking.scores.values(), default=0) or 1
    found = SeriesCase(index, case, {}, {}, is_meant)
    for entry in index.provisions:
        unplaced = [
            token for token in telling if not _speaks_of(entry, token, is_sure or is_meant or not own)
        ]
        has_a_qualifier = any(map(_surely_qualifies, unplaced))
        if has_a_qualifier or len(unplaced) > _MOST_UNPLACED * is_sure:
            continue
        if not (cited.provisions or cited.places) or citedness(entry, cited):
            found.provisions[entry.provision] = ranking.scores.get(entry.provision, 0) / best - len(unplaced)
            found.unplaced[entry.provision] = unplaced
    return found


def _surely_qualifies(token: Token) -> bool:
    """An adjective, or what may be a unit that we do not know."""
    return is_one_of(token.written, phrasing().adjectives) or token.after[-1:].isdigit()


def may_qualify(token: Token) -> bool:
    """A word of the trade, or one after a preposition. Otherwise it only says whose figure it is: a press of 10 t."""
    return is_one_of(token.after, phrasing().prepositions) or any(m.startswith("@") for m in token.meanings)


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


def _without_citations(question: str, rest: str, indexes: Sequence[SeriesIndex]) -> str:
    """A series' name in words stays: ЦНИИСК also names a system."""
    if len(rest) != len(question):
        return rest
    kept = list(rest)
    for word in re.finditer(r"(?<![\w-])[^\W\d_]{5,}(?![\w-])", question):
        if any(plain(word[0])[:-1] in plain(name) for index in indexes for name in index.names):
            kept[word.start() : word.end()] = word[0]
    return "".join(kept)


def _named_stems(indexes: Sequence[SeriesIndex]) -> set[str]:
    names = (name for i in indexes for said in i.lexicon.sayables for name in said.names)
    cues = (name for index in indexes for name in index.lexicon.cues)
    return {meaning for name in (*names, *cues) for word in name.words for meaning in word}


def _tells(token: Token) -> bool:
    book, word = phrasing(), token.word
    if word is None or len(word.written) == 1 or thesaurus().is_weak(word):
        return False
    return not (is_one_of(token.written, book.chatter) or is_one_of(token.written, book.asks_leave))


def _is_a_mere_verb(token: Token, is_sure: bool, nouns: set[str]) -> bool:
    """A verb of the trade, such as “to weld”, may be the whole point unless something else plainly is."""
    if token.word is None or token.word.stem in nouns or not is_one_of(token.written, phrasing().verbs):
        return False
    return is_sure or not any(meaning.startswith("@") for meaning in token.meanings)


def _speaks_of(entry: Indexed, token: Token, is_sure: bool) -> bool:
    if not is_sure and not any(token.meanings.intersection(word) for word in entry.heading):
        # One word has named the figure, and nothing the series: another noun may be what the figure is of.
        return False
    return bool((entry.weights.keys() & token.meanings).difference(entry.only_offered))
