"""What a report says of the document that it checks against, and of where the figures came from."""

from collections.abc import Sequence
from functools import cache

from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text

_HISTORICAL = Text(
    "This report checks conformity to the historical document “{designation}”, not to today's codes.",
    "Отчёт проверяет соответствие историческому документу «{designation}», а не действующим нормам.",
)
_OTHER = Text(
    "This report checks conformity to the document “{designation}” only.",
    "Отчёт проверяет соответствие только документу «{designation}».",
)
_EACH_PART = Text(
    "This report checks each part against its own document only.",
    "Каждая часть здания проверена на соответствие только своему документу.",
)
_NO_LONGER_IN_FORCE = Text(
    "The document is a historical one, and this is no check to today's codes.",
    "Документ исторический, и отчёт не проверяет соответствие действующим нормам.",
)
_ABOUT = Text("As to {designations}", "Сведения о документе {designations}")
_HELD_BY = Text(
    "Its rules and figures come from the pack “{name}”, not from Normcheck.",
    "Его правила и числовые данные взяты из пакета «{name}» и в состав Normcheck не входят.",
)
_ADDED_BY = Text(
    "The pack “{name}” adds rules and figures of its own.",
    "Пакет «{name}» добавляет собственные правила и числовые данные.",
)
_NO_ORIGIN = Text("It does not say where they came from.", "Их источник в пакете не указан.")


@cache
def notice_of(base: RuleBase, language: Language) -> str:
    document = base.document
    opening = (_HISTORICAL if document.historical else _OTHER).format(designation=document.designation)
    return _joined([opening, *_origin(base)], language)


def notice_of_several(bases: Sequence[RuleBase], links: RuleBase, language: Language) -> str:
    """Of a building whose parts follow these documents. Those of which the same is to be said stand together."""
    alike: dict[tuple[Text, ...], dict[str, None]] = {}
    for base in bases:
        said = (*[_NO_LONGER_IN_FORCE] * base.document.historical, *_origin(base))
        alike.setdefault(said, {})[base.document.designation] = None
    sentences = [_EACH_PART]
    for said, designations in alike.items():
        named = _ABOUT.format(designations="; ".join(designations))
        sentences += [named, *said] if len(alike) > 1 else said
    return _joined([*sentences, links.document.origin], language)


def _origin(base: RuleBase) -> list[Text]:
    sentences = [_HELD_BY.format(name=pack.name) for pack in base.packs if pack is base.holder]
    sentences.append(base.document.origin)
    for pack in base.packs:
        if pack is not base.holder:
            sentences += [_ADDED_BY.format(name=pack.name), pack.origin or _NO_ORIGIN]
    return sentences


def _joined(sentences: list[Text], language: Language) -> str:
    return " ".join(_closed(sentence[language].strip()) for sentence in sentences)


def _closed(sentence: str) -> str:
    return sentence if sentence.endswith(".") else f"{sentence}."
