"""Whether the words of a clause already print a value."""

import re
from typing import Any

from normcheck.facts.types import Type
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.rulebase.rules import RuleBase


def is_in_the_clause(base: RuleBase, provision: str, value: Any, kind: Type) -> bool:
    """In either language, and however it may be rounded there."""
    return any(
        prints(presenter, provision, presenter.value(value, kind, digits))
        for presenter in (presenter_for(base, "en", "document"), presenter_for(base, "ru", "document"))
        for digits in (2, 3, 6)
    )


def prints(presenter: Presenter, provision: str, shown: str) -> bool:
    clause = presenter.base.clauses[provision]
    words = " ".join(f"{presenter.say(clause.title)} {presenter.say(clause.text)}".split())
    return bool(re.search(rf"(?<![\w.,−-]){re.escape(' '.join(shown.split()))}(?!\w|[.,-]\d)", words))
