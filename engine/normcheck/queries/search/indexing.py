"""Builds the index of a series from its clauses, rules, inputs and tables."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import chain

from normcheck.expressions.phrases import Phrase
from normcheck.facts.types import Word, innermost, inputs_of
from normcheck.files.decoding import decode
from normcheck.files.reader import read_bytes
from normcheck.knowledge.figures import Table
from normcheck.quantities.marks import Mark
from normcheck.queries.answering.naming import lexicon_of
from normcheck.queries.clauses import rules_of
from normcheck.queries.search.index import Indexed, SeriesIndex
from normcheck.queries.search.limits import limits_of
from normcheck.queries.search.terms import terms_of
from normcheck.queries.search.thesaurus import thesaurus
from normcheck.rulebase.catalogue import kb_folders
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.text import Text, same_in_both


@dataclass(frozen=True)
class _Field:
    weight: float
    usual_length: int
    """In terms. A longer field says less by each of them."""
    with_pairs: bool = True
    repeats: float = 0.6
    """The power of a term's count. A word in many rules' titles only shows into how many the provision is split."""


_TITLE = _Field(3.0, 12)
_CLAUSE = _Field(1.2, 70)
_KEYWORDS = _Field(1.6, 25)
_RULE_TITLES = _Field(1.2, 25, repeats=0)
_ADVICE = _Field(0.5, 50, repeats=0)
_NAMES = _Field(0.5, 50, repeats=0)
_MARKS = _Field(0.8, 60, with_pairs=False)
_DOCUMENT = _Field(0.3, 60, with_pairs=False)
_LENGTH_MATTERS = 0.5


@lru_cache(maxsize=16)
def index_of(base: RuleBase) -> SeriesIndex:
    document = base.document
    return SeriesIndex(
        series=base.id,
        names=[base.id, document.designation, *document.aliases],
        subject=sorted(_counted([document.title], with_pairs=False)),
        provisions=[_indexed(base, provision) for provision in base.clauses],
        lexicon=lexicon_of(base),
    )


@cache
def keywords_of(series: str, packs: Packs = ()) -> dict[str, Text]:
    """From the series' optional keywords.txt, whose lines are `PROVISION Russian words; English words`."""
    files = [file for folder in kb_folders(series, packs) if (file := folder / "keywords.txt").is_file()]
    lines = (line for file in files for line in decode(read_bytes(file), str(file)).splitlines())
    entries = (line.partition(" ") for line in lines if line and not line.startswith("#"))
    return {
        provision: Text(words.partition(";")[2], words.partition(";")[0]) for provision, _, words in entries
    }


def _indexed(base: RuleBase, provision: str) -> Indexed:
    clause, rules = base.clauses[provision], rules_of(base, provision)
    tables, keywords = _tables(base, rules), keywords_of(base.id, base.packs)
    fields = [
        (_TITLE, [clause.title]),
        (_CLAUSE, [clause.text]),
        (_KEYWORDS, [keywords[provision]] if provision in keywords else []),
        (_RULE_TITLES, [rule.title for rule in rules if rule.title]),
        (_ADVICE, [_wording(phrase) for rule in rules for phrase in (rule.remedy, rule.note) if phrase]),
        (_NAMES, [*(name for rule in rules for name in _names(base, rule)), *(t.title for t in tables)]),
        (_DOCUMENT, [base.document.title]),
        (_MARKS, [same_in_both(mark) for table in tables for mark in _marks(table)]),
    ]
    weights: dict[str, float] = {}
    for field, texts in fields:
        counts = _counted(texts, field.with_pairs)
        length = sum(count if field.repeats else 1 for term, count in counts.items() if "+" not in term)
        scale = field.weight / (1 - _LENGTH_MATTERS + _LENGTH_MATTERS * max(length / field.usual_length, 0.6))
        for term, count in counts.items():
            weights[term] = round(weights.get(term, 0) + scale * count**field.repeats, 2)
    worded = (_TITLE, _CLAUSE, _KEYWORDS, _RULE_TITLES)
    own = [text for field, texts in fields if field in worded for text in texts]
    title_words = (
        word for title in (clause.title.en, clause.title.ru) for word in thesaurus().telling(title)
    )
    return Indexed(
        provision=provision,
        designation=clause.document or base.document.designation,
        place=clause.place,
        title=clause.title,
        clause=clause.text,
        reading=clause.reading,
        limits=limits_of(tables, base),
        weights=weights,
        wording=sorted(term for term in _counted(own, with_pairs=True) if "+" not in term),
        heading=[[*terms_of(word.written, with_pairs=False)] for word in title_words],
    )


def _counted(texts: Iterable[Text], with_pairs: bool) -> dict[str, int]:
    """A meaning that both languages give counts once."""
    distinct = list(dict.fromkeys(texts))
    en = Counter(chain.from_iterable(terms_of(text.en, with_pairs) for text in distinct))
    ru = Counter(chain.from_iterable(terms_of(text.ru, with_pairs) for text in distinct))
    return {**en, **ru, **{term: max(en[term], ru[term]) for term in sorted(en.keys() & ru.keys())}}


def _tables(base: RuleBase, rules: list[Rule]) -> list[Table]:
    """Those that its rules read; failing any, those behind the facts that they read."""
    names = {name for rule in rules for name in rule.uses.tables}
    if not names:
        facts = {fact for rule in rules for fact in rule.uses.facts}
        helpers = (rule for rule in base.rules.values() if not rule.provision and facts & rule.derive.keys())
        names = {name for rule in helpers for name in rule.uses.tables}
    return [table for name, table in base.tables.items() if name in names]


def _wording(phrase: Phrase) -> Text:
    en, ru = (" ".join(p for p in phrase.parts[language] if isinstance(p, str)) for language in ("en", "ru"))
    return Text(en, ru)


def _names(base: RuleBase, rule: Rule) -> Iterator[Text]:
    inputs = inputs_of(base.series.design)
    yield from (inputs[key][1].title for key in sorted(rule.uses.inputs) if key in inputs)
    yield from _choices(base, rule)
    yield from (named.term.title for named in (*rule.lets, *rule.derive.values(), *rule.show) if named.term)
    if rule.topic:
        yield rule.topic.title


def _choices(base: RuleBase, rule: Rule) -> Iterator[Text]:
    inputs = inputs_of(base.series.design)
    for kind, _ in (inputs[key] for key in sorted(rule.uses.inputs) if key in inputs):
        if isinstance(inner := innermost(kind), Word) and inner.choices:
            yield from inner.choices.values()


def _marks(table: Table) -> list[str]:
    values = [part for key in table.rows for part in key]
    for candidate in (candidate for cell in table.cells() for candidate in cell.candidates):
        values += candidate if isinstance(candidate, list) else [candidate]
    return sorted({str(value) for value in values if isinstance(value, Mark)})
