"""Ranks provisions for a question by BM25F, and decides when nothing fits."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from normcheck.queries.answering.phrasing import is_one_of, is_talk, phrasing
from normcheck.queries.search.index import Indexed, SeriesIndex
from normcheck.queries.search.question import Point, Question, read_question
from normcheck.queries.search.references import References, places_in, references_in
from normcheck.queries.search.thesaurus import thesaurus
from normcheck.queries.search.vocabulary import Vocabulary

_SATURATION = 1.0
_RARITY_POWER, _USUAL_RARITY = 0.6, 3.0
"""Flatter than plain BM25: in so few texts a rare word is often an accident of wording."""
_OTHER_TERMS = 0.15
_PAIR = 0.12
_COVERAGE = 0.3
_HEADING = 0.45
_SERIES_FIT = 0.4
_IN_DOCUMENT_TITLE = 0.1
_CITED_PLACE, _CITED_PROVISION = 10.0, 1000.0
_OUTWEIGH_ANOTHER_TRADE = 3
_LEAST_SHARE_MET = 0.33
_LEAST_SHARE_OF_BEST = 0.4
_PER_PAIR, _MOST_PAIRS, _PER_STRANGER, _LEAST_EVIDENCE = 0.8, 3, 3.6, 4.7
"""From a logistic regression on the development questions, ours against those from outside."""


@dataclass(frozen=True)
class Hit:
    series: str
    entry: Indexed
    score: float


@dataclass(frozen=True)
class Ranking:
    hits: list[Hit]
    question: Question
    cited: References
    scores: dict[str, float]
    """Of every provision searched, whether or not it fits."""
    is_elsewhere: bool
    """Whether it cites another code, or names a kind of building or work that no document covers."""


def ranked(typed: str, indexes: Sequence[SeriesIndex]) -> Ranking:
    cited = references_in(typed, indexes)
    scorer = _Scorer(cited.rest, indexes)
    searched = [index for index in indexes if not cited.series or index.series in cited.series]
    hits = [
        Hit(index.series, entry, scorer.score(entry) * fit)
        for index, fit in zip(searched, scorer.fits(searched), strict=True)
        for entry in index.provisions
    ]
    hits.sort(key=lambda hit: -hit.score)
    scores = {hit.entry.provision: hit.score for hit in hits}
    is_elsewhere = not cited.series and (
        scorer.question.cites_another_code or _is_off_subject(typed, indexes)
    )
    is_ours = (
        bool(cited.series or cited.places or cited.provisions)
        or len(indexes) == 1
        or scorer.names_one_of(indexes)
    )
    fits = not is_elsewhere and any(scorer.is_met_by(hit.entry) for hit in hits[:3])
    fits = fits and (is_ours or not scorer.only_brushes(hits[:3]))
    hits = [
        Hit(h.series, h.entry, h.score + citedness(h.entry, cited))
        for h in hits
        if fits or (citedness(h.entry, cited) and not is_elsewhere)
    ]
    hits.sort(key=lambda hit: -hit.score)
    if cited.series and not (cited.places or hits or any(p.is_substantial for p in scorer.question.points)):
        hits = [Hit(index.series, entry, 1.0) for index in searched for entry in index.provisions]
    least = _LEAST_SHARE_OF_BEST * hits[0].score if hits else 0
    return Ranking([hit for hit in hits if hit.score > least], scorer.question, cited, scores, is_elsewhere)


def _is_off_subject(typed: str, indexes: Sequence[SeriesIndex]) -> bool:
    """A subject that the thesaurus counts as foreign is ours once a title has it, as a pack's may."""
    titles = [set(index.subject) for index in indexes]
    titles += [{term for word in e.heading for term in word} for index in indexes for e in index.provisions]
    return any(
        not any(all(word.stem in title for word in phrase) for title in titles)
        for phrase in thesaurus().other_subjects(thesaurus().telling(typed))
    )


def citedness(entry: Indexed, cited: References) -> float:
    if entry.provision in cited.provisions:
        return _CITED_PROVISION
    if not cited.places:
        return 0.0
    # Of several provisions at one place, those that stand there alone come first.
    places = places_in(entry.place)
    return _CITED_PLACE * len(cited.places & places) * (1 + 0.2 / max(len(places), 1))


class _Scorer:
    def __init__(self, text: str, indexes: Sequence[SeriesIndex]) -> None:
        self._indexes, self._rarities = indexes, dict[str, float]()
        self.question = read_question(text, Vocabulary(*(index.holders for index in indexes)))
        self._asked = {term for point in self.question.points for term in point.terms}

    def score(self, entry: Indexed) -> float:
        points = [point for point in self.question.points if point.terms]
        scores = [point.weight * self._point_score(point, entry) for point in points]
        total = sum(scores)
        if not total:
            return 0.0
        total += _PAIR * sum(self._term_score(pair, entry) for pair in self.question.pairs)
        # A title that the question covers whole is likelier than one that it only touches.
        covered = sum(not self._asked.isdisjoint(terms) for terms in entry.heading)
        met = sum(point.weight * min(score, 1) for point, score in zip(points, scores, strict=True))
        total *= math.pow(met / sum(point.weight for point in points), _COVERAGE)
        return total * (1 + _HEADING * covered / max(len(entry.heading), 1))

    def fits(self, indexes: Sequence[SeriesIndex]) -> list[float]:
        """A factor for each series, by how far the question is put in that document's words."""
        fit = [0.0] * len(indexes)
        points = [point for point in self.question.points if point.is_substantial and point.terms]
        for point in points:
            shares = [self._share_speaking_of(point, index) for index in indexes]
            fit = [so_far + share / (sum(shares) or 1) for so_far, share in zip(fit, shares, strict=True)]
        return [
            1 + _SERIES_FIT * (each - max(fit)) / math.sqrt(len(points) or 1) if points else 1 for each in fit
        ]

    def is_met_by(self, entry: Indexed) -> bool:
        """Whether the provision speaks of enough of the question, rather than sharing a word with it."""
        points = [point for point in self.question.points if point.is_substantial or point.is_technical]
        if not points and len(self.question.points) > 1:
            points = self.question.points
        met = [point for point in points if not entry.weights.keys().isdisjoint(point.terms)]
        technical = sum(point.is_technical and bool(point.terms) for point in points)
        unknown = len(self.question.unknown)
        known = len(points) - unknown
        if not met or (self.question.is_foreign and technical < _OUTWEIGH_ANOTHER_TRADE):
            return False
        if not technical:
            return known > 2 * unknown and 2 * len(met) > len(points)
        return unknown < known + technical and len(met) >= min(2, _LEAST_SHARE_MET * known)

    def names_one_of(self, indexes: Sequence[SeriesIndex]) -> bool:
        """Whether the question has one of the documents' marks, or the words by which people name one."""
        cues = (name for index in indexes for name in index.lexicon.cues)
        return any(p.word.kind == "mark" and p.is_technical for p in self.question.points) or any(
            all(not self._asked.isdisjoint(word) for word in name.words) for name in cues
        )

    def only_brushes(self, hits: Sequence[Hit]) -> bool:
        """Whether even the best provisions meet the question weakly, as they do one on a neighbouring subject."""
        points = [p for p in self.question.points if p.is_substantial and not is_talk(p.word.written)]
        if self.question.is_foreign or not points:
            return self.question.is_foreign
        # An unknown noun or adjective hints at another subject; a verb or an adverb does not.
        manner = f"{phrasing().verbs}, {phrasing().adverbs}"
        strangers = sum(not (p.terms or p.is_technical or is_one_of(p.word.written, manner)) for p in points)
        pairs = max(sum(pair in hit.entry.weights for pair in self.question.pairs) for hit in hits)
        strength = hits[0].score / math.sqrt(len(points))
        return strength + _PER_PAIR * min(pairs, _MOST_PAIRS) - _PER_STRANGER * strangers < _LEAST_EVIDENCE

    def _share_speaking_of(self, point: Point, index: SeriesIndex) -> float:
        speaking = sum(not entry.weights.keys().isdisjoint(point.terms) for entry in index.provisions)
        in_title = not point.terms.keys().isdisjoint(index.subject)
        return speaking / len(index.provisions) + _IN_DOCUMENT_TITLE * in_title

    def _point_score(self, point: Point, entry: Indexed) -> float:
        scores = [sure * self._term_score(term, entry) for term, sure in point.terms.items()]
        best = max(scores, default=0.0)
        return best + _OTHER_TERMS * min(sum(scores) - best, best)

    def _term_score(self, term: str, entry: Indexed) -> float:
        if not (weight := entry.weights.get(term)):
            return 0.0
        return self._rarity(term) * weight * (_SATURATION + 1) / (weight + _SATURATION)

    def _rarity(self, term: str) -> float:
        if term not in self._rarities:
            count = sum(len(index.provisions) for index in self._indexes)
            holders = sum(index.holders[term] for index in self._indexes)
            rarity = math.log(1 + (count - holders + 0.5) / (holders + 0.5))
            self._rarities[term] = _USUAL_RARITY * math.pow(rarity / _USUAL_RARITY, _RARITY_POWER)
        return self._rarities[term]
