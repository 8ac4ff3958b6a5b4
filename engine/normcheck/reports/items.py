"""The items of an `all:` or `any:` list, each with its own result."""

from contextlib import suppress

from normcheck.expressions.evaluation import Evaluation, Trace
from normcheck.expressions.lists import Checklist, Guarded
from normcheck.expressions.nodes import Node
from normcheck.expressions.unknown import Unknown
from normcheck.inference.judging import status_of, utilisation_of
from normcheck.quantities.numbers import significant
from normcheck.reports.model import CheckItem
from normcheck.reports.statements import Statements
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.text import capitalised


def items_of(rule: Rule, evaluation: Evaluation, statements: Statements) -> list[CheckItem]:
    if not isinstance(rule.require, Checklist):
        return []
    return _items(rule, rule.require, evaluation.trace, evaluation, statements)


def _items(
    rule: Rule, checklist: Checklist, trace: Trace, evaluation: Evaluation, statements: Statements
) -> list[CheckItem]:
    items = []
    for node in checklist.operands:
        own, source = trace, evaluation
        if node not in trace:
            # The answer was settled before this item was reached; an earlier item may have been its guard.
            source, own = evaluation.fresh(), {}
            source.branches = dict(evaluation.branches)
            with suppress(Exception):
                own = node.traced_apart(source)[1]
        if node in own:
            title = checklist.titles.get(node)
            wording = capitalised(statements.presenter.say(title)) if title else ""
            items.append(_item(rule, node, wording, own, source, statements))
    return items


def _item(
    rule: Rule, node: Node, title: str, trace: Trace, evaluation: Evaluation, statements: Statements
) -> CheckItem:
    result = trace[node]
    status = status_of(result) if type(result) is Unknown else Status.PASS if result else rule.otherwise
    if isinstance(node, Guarded):
        applies = node.if_true in trace
        status = Status.NOT_APPLICABLE if node.if_false in trace else status
        node = node.if_true if applies else node.test
    is_a_list = isinstance(node, Checklist)
    ratio = (
        utilisation_of(node, trace)
        if rule.has_utilisation and status in (Status.PASS, rule.otherwise)
        else None
    )
    return CheckItem(
        title=title,
        status=status,
        working="\n".join(map(capitalised, statements.lines(node, trace, evaluation))),
        utilisation=None if ratio is None else significant(ratio, 6),
        needs="any" if is_a_list and getattr(node, "is_or", False) else "all",
        items=_items(rule, node, trace, evaluation, statements) if isinstance(node, Checklist) else [],
    )
