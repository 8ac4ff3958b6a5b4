"""A rule can be explained: each symbol has one meaning, each name is translated, each calculation has its method."""

import re
from collections import defaultdict
from collections.abc import Iterator

from normcheck.audit.result import Tally
from normcheck.expressions.nodes import Conditional, Loop, Node
from normcheck.expressions.references import Assumed, Derived, Every, Item, Named
from normcheck.expressions.walking import parts_of
from normcheck.queries.explaining.calls import Calls
from normcheck.queries.explaining.shapes import is_alias
from normcheck.queries.explaining.steps import Account, Step
from normcheck.reports.formulas import is_formula
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.text import Text

_TWO_MEANINGS = Text(
    "the symbol {symbol} has several meanings: {names}", "у обозначения {symbol} несколько значений: {names}"
)
_UNWORDED = Text(
    "“{name}” is read by other rules, so it needs wording",
    "на «{name}» ссылаются правила, а названия у него нет",
)
_UNTRANSLATED = Text("its Russian explanation says “{word}”", "в русском пояснении осталось «{word}»")
_NO_METHOD = Text("the calculation has no account under `methods`", "у расчёта нет описания в `methods`")
_ENGLISH_WORD = re.compile(r"(?<![\w.,])(?!(?:min|max|mod|sin|cos|tan|arctg|exp|log)\b)[a-z]{3,}\w*")


def explanations(base: RuleBase) -> Tally:
    tally = Tally(
        Text(
            "Every symbol has one meaning in a rule, every name its wording, every calculation its method",
            "У обозначения в правиле одно значение, у каждой величины — название, у каждого расчёта — описание",
        )
    )
    for rule in base.rules.values():
        faults = [*_shared_symbols(rule), *_english_words(rule, base)]
        tally.examined += 1
        tally.defects += [(rule.id, fault) for fault in faults]
    read = {
        node.name for rule in base.rules.values() for node in rule.nodes if isinstance(node, Derived | Every)
    }
    for fact in sorted(read):
        # What a provision derives can go by that provision's id.
        producer = base.producers[fact]
        tally.hold(producer.provision or producer.derive[fact].term, producer.id, _UNWORDED.format(name=fact))
    for calculation in base.series.calculations:
        tally.hold(calculation.__name__ in base.methods, calculation.__name__, _NO_METHOD)
    return tally


def _shared_symbols(rule: Rule) -> Iterator[Text]:
    """In the rule, and in the formulas of other rules that its findings repeat."""
    facts = (node.definition for node in rule.nodes if isinstance(node, Derived))
    repeated = (
        part for fact in facts for source in _sources(fact) if is_formula(source) for part in parts_of(source)
    )
    nodes = [node for node in (*rule.nodes, *repeated) if node.term and node.term.symbol]
    meanings: dict[str, dict[Text, str]] = defaultdict(dict)
    # A quantity may be stated, or else taken from a table, under one symbol.
    merged = {
        (source.term.symbol, source.term.title)
        for node in dict.fromkeys((*nodes, *rule.nodes))
        for own, *others in [[each for each in (node, *_sources(node)) if each.term] or [node]]
        for source in others
        if own.term
        and source.term
        and source.term.symbol == own.term.symbol
        and source.term.title != own.term.title
    }
    for term in (node.term for node in nodes if node.term):
        if term.symbol and (term.symbol, term.title) not in merged:
            meanings[term.symbol].setdefault(term.title, term.name)
    for term in (named.term for named in rule.definitions if named.term and not is_alias(named, rule)):
        if term.symbol:
            meanings[term.symbol].setdefault(term.title, term.name)
    for symbol, names in meanings.items():
        if len(names) > 1:
            listed = Text(
                *(
                    "; ".join(f"{name} ({title[lang]})" for title, name in names.items())
                    for lang in ("en", "ru")
                )
            )
            yield _TWO_MEANINGS.format(symbol=symbol, names=listed)


def _sources(node: Node) -> Iterator[Node]:
    """What a node's value is taken from unchanged."""
    match node:
        case (
            Named(expression=one)
            | Derived(definition=one)
            | Every(definition=one)
            | Loop(body=one)
            | Item(container=one)
        ):
            direct = [one]
        case Conditional(if_true=one, if_false=other) | Assumed(given=one, stand_in=other):
            direct = [one, other]
        case _:
            direct = []
    for source in direct:
        yield source
        yield from _sources(source)


def _english_words(rule: Rule, base: RuleBase) -> Iterator[Text]:
    account = Account(rule, presenter_for(base, "ru", "document"), Calls())
    lines = [*_lines(account.steps()), *account.wording.symbols_used()]
    symbols = {node.term.symbol for node in rule.nodes if node.term}
    for word in dict.fromkeys(word for line in lines for word in _ENGLISH_WORD.findall(line)):
        if word not in symbols:
            yield _UNTRANSLATED.format(word=word)


def _lines(steps: list[Step]) -> Iterator[str]:
    for step in steps:
        yield step.text
        if step.table:
            yield from (cell for row in (step.table.columns, *step.table.rows) for cell in row)
        yield from _lines(step.items)
