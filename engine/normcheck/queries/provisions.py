"""Finds a provision by its id, however it is typed."""

from collections.abc import Iterable

from normcheck.errors import Refusal
from normcheck.knowledge.document import load_clauses
from normcheck.quantities.marks import fold
from normcheck.rulebase.catalogue import find_series, kb_folders, rule_base, series_ids
from normcheck.rulebase.packs import Packs, blamed_on
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, suggestion

_UNKNOWN = Text("unknown provision “{typed}”", "неизвестный пункт «{typed}»")
_IN_SEVERAL = Text(
    "“{typed}” is a provision of several documents ({series}); name one with --series",
    "пункт «{typed}» есть в нескольких документах ({series}); укажите нужный ключом --series",
)


def provision_among(typed: str, provisions: Iterable[str]) -> str:
    known = list(provisions)
    wanted = typed.partition("/")[0].strip()
    for provision in known:
        if fold(provision) == fold(wanted):
            return provision
    raise Refusal(_UNKNOWN.format(typed=typed[:60]) + suggestion(wanted, known))


def series_with(typed: str, packs: Packs) -> list[str]:
    """Those that have this provision. No rules are loaded."""
    wanted = fold(typed.partition("/")[0].strip())
    return list(dict.fromkeys(s for s, provision in _every_provision(packs) if fold(provision) == wanted))


def base_with(typed: str, packs: Packs = (), series: str | None = None) -> RuleBase:
    """The series that has this provision, with its packs. Only that series' rules are loaded."""
    if series:
        return find_series(series, packs)
    holders = series_with(typed, packs)
    if len(holders) > 1:
        raise Refusal(_IN_SEVERAL, typed=typed[:60], series=", ".join(holders))
    if not holders:
        provision_among(typed, (provision for _, provision in _every_provision(packs)))
    return rule_base(holders[0], packs)


def _every_provision(packs: Packs) -> list[tuple[str, str]]:
    with blamed_on(packs):
        return [
            (series, provision)
            for series in series_ids(packs)
            for folder in kb_folders(series, packs)
            for provision in load_clauses(folder)
        ]
