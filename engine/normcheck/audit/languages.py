"""All that a series says is said in two languages, and really in two."""

import re
from collections.abc import Iterator

from normcheck.audit.result import Tally
from normcheck.expressions.phrases import Phrase
from normcheck.facts.types import Word, innermost, inputs_of
from normcheck.knowledge.document import place_text
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_ENGLISH_WORD = re.compile(r"(?=[a-z]*[aeiou])[a-z]{3}")
_RUSSIAN_WORD = re.compile(r"[а-яё]{3}")
_NOT_TWO = Text("not in two languages: “{en}” and “{ru}”", "нет перевода: «{en}» и «{ru}»")
_PLACE = Text(
    "the citation “{place}” has no English wording; use п., табл., лист, разд., прил., прим., рис. or стр.",
    "ссылка «{place}» не переводится на английский; пишите п., табл., лист, разд., прил., прим., рис. или стр.",
)


def languages(base: RuleBase) -> Tally:
    tally = Tally(Text("Every text is in English and Russian", "Все тексты даны по-русски и по-английски"))
    for place, text in dict.fromkeys(_texts(base)):
        if text:
            tally.hold(_is_in_two(text), place, _NOT_TWO.format(en=text.en[:60], ru=text.ru[:60]))
    places = {name: clause.place for name, clause in base.clauses.items()}
    for name, place in (places | {f"kb.{name}": table.place for name, table in base.tables.items()}).items():
        tally.hold(not _RUSSIAN_WORD.search(place_text(place).en), name, _PLACE.format(place=place))
    return tally


def _is_in_two(text: Text) -> bool:
    if not (text.en.strip() and text.ru.strip()):
        return False
    both = f"{text.en} {text.ru}"
    # A designation, such as a wind region or a steel grade, has no words to translate.
    if not (_ENGLISH_WORD.search(both) or _RUSSIAN_WORD.search(both)):
        return True
    return text.en != text.ru and bool(re.search("[a-zA-Z]", text.en) and re.search("[а-яА-Я]", text.ru))


def _texts(base: RuleBase) -> Iterator[tuple[str, Text | None]]:
    yield base.id, base.document.title
    for name, clause in base.clauses.items():
        yield from ((name, text) for text in (clause.title, clause.text, clause.evidence))
    for name, table in base.tables.items():
        texts = [table.title, table.evidence, *(term.title for _, term in table.fields.values())]
        yield from ((f"kb.{name}", text) for text in (*texts, *(cell.evidence for cell in table.cells())))
    for key, (kind, term) in inputs_of(base.series.design).items():
        yield key, term.title
        if isinstance(word := innermost(kind), Word) and word.choices:
            yield from ((key, text) for text in word.choices.values())
    yield from ((name, term.title) for name, term in base.terms.items())
    yield from base.words.items()
    yield from ((name, topic.title) for name, topic in base.topics.items())
    for name, subject in base.subjects.items():
        yield from ((name, text) for text in _wordings(subject.title))
    for name, rule in base.rules.items():
        yield from ((name, text) for text in (rule.title, *_wordings(rule.remedy), *_wordings(rule.note)))


def _wordings(phrase: Phrase | None) -> Iterator[Text]:
    while phrase:
        en, ru = ("".join(p if isinstance(p, str) else "…" for p in parts) for parts in phrase.parts.values())
        yield Text(en, ru)
        phrase = phrase.otherwise
