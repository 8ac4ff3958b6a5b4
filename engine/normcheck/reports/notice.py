"""What a report says of the document that it checks against, and of where the figures came from."""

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
    sentences = [(_HISTORICAL if document.historical else _OTHER).format(designation=document.designation)]
    sentences += [_HELD_BY.format(name=pack.name) for pack in base.packs if pack is base.holder]
    sentences.append(document.origin)
    for pack in base.packs:
        if pack is not base.holder:
            sentences += [_ADDED_BY.format(name=pack.name), pack.origin or _NO_ORIGIN]
    return " ".join(_closed(sentence[language].strip()) for sentence in sentences)


def _closed(sentence: str) -> str:
    return sentence if sentence.endswith(".") else f"{sentence}."
