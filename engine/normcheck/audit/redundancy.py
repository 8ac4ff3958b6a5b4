"""Finds and runs the redundancy checks of a series."""

from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec
from pkgutil import iter_modules

from normcheck.audit.result import Tally
from normcheck.knowledge.redundancy import Redundancy, Tables
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_BROKEN = Text("does not hold: {title}", "не выполняется: {title}")
_NOT_MADE = Text("could not be checked: {title} ({cause})", "не удалось проверить: {title} ({cause})")
_UNCHECKED = Text(
    "no such check reads {count} of the {total} tables: {names}",
    "такими проверками не охвачено таблиц: {count} из {total} ({names})",
)


def checks_of(base: RuleBase) -> list[Redundancy]:
    """From the series' `redundancy` module or package, which checking a design never imports."""
    name = f"normcheck.series.{base.document.package}.redundancy"
    if base.document.package is None or find_spec(name) is None:
        return []
    top = import_module(name)
    inner = [import_module(f"{name}.{each.name}") for each in iter_modules(getattr(top, "__path__", []))]
    return [
        found for module in (top, *inner) for found in vars(module).values() if isinstance(found, Redundancy)
    ]


def run_check(check: Redundancy, tables: Tables) -> Tally:
    tally, broken = Tally(check.title), _BROKEN.format(title=check.title)
    try:
        for where, holds in check.compare(tables):
            tally.hold(holds, "" if holds else str(where), broken)
    except (LookupError, ArithmeticError, ValueError) as error:
        tally.defects.append((check.compare.__name__, _NOT_MADE.format(title=check.title, cause=error)))
    if not tally.examined and not tally.defects:
        nothing = Text("nothing to compare", "нечего сравнивать")
        tally.defects.append((check.compare.__name__, _NOT_MADE.format(title=check.title, cause=nothing)))
    return tally


def tables_agree(base: RuleBase, checks: Sequence[Redundancy]) -> Tally:
    tally = Tally(Text("Tables pass their redundancy checks", "Таблицы проходят перекрёстные проверки"))
    tables = Tables(base.tables)
    for check in checks:
        own = run_check(check, tables)
        tally.examined += own.examined
        tally.defects += own.defects
    keyed = [name for name, table in base.tables.items() if table.keys]
    if unread := sorted(set(keyed) - tables.read):
        tally.note = _UNCHECKED.format(count=len(unread), total=len(keyed), names=", ".join(unread))
    return tally
