"""Finds a provision by its id, however it is typed."""

from collections.abc import Iterable

from normcheck.errors import Refusal
from normcheck.folders import data_folder
from normcheck.knowledge.document import load_clauses
from normcheck.quantities.marks import fold
from normcheck.rulebase.catalogue import rule_base, series_ids, with_packs
from normcheck.rulebase.packs import Pack
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, suggestion

_UNKNOWN = Text("unknown provision “{typed}”", "неизвестный пункт «{typed}»")


def provision_among(typed: str, provisions: Iterable[str]) -> str:
    known = list(provisions)
    wanted = typed.partition("/")[0].strip()
    for provision in known:
        if fold(provision) == fold(wanted):
            return provision
    raise Refusal(_UNKNOWN.format(typed=typed[:60]) + suggestion(wanted, known))


def base_with(typed: str, packs: tuple[Pack, ...] = ()) -> RuleBase:
    """The series that has this provision, with its packs. Only that series' rules are loaded."""
    roots = (data_folder("kb"), *(pack.folder / "kb" for pack in packs))
    homes = {p: series for root in roots for series in series_ids() for p in load_clauses(root / series)}
    return with_packs(rule_base(homes[provision_among(typed, homes)]), packs)
