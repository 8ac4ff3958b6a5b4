"""The series on offer. Each is found by its folder in kb/, so none is named here."""

from functools import cache
from importlib import import_module

from normcheck.errors import ProductFault, Refusal
from normcheck.folders import data_folder
from normcheck.knowledge.document import Document, load_document
from normcheck.quantities.marks import fold
from normcheck.rulebase.loader import digest, load_rule_base
from normcheck.rulebase.packs import Pack, as_bad_input, files_of
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text

_UNKNOWN_SERIES = Text(
    "unknown series “{typed}”; the series are {known}", "неизвестная серия «{typed}»; доступны серии: {known}"
)


@cache
def series_ids() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in data_folder("kb").glob("*/document.yaml")))


@cache
def document(series: str) -> Document:
    return load_document(data_folder("kb") / series)


def find_series(typed: str) -> RuleBase:
    """By id, designation or alias, however it is typed."""
    if typed in series_ids():
        return rule_base(typed)
    for series in series_ids():
        if fold(typed) in map(fold, (series, document(series).designation, *document(series).aliases)):
            return rule_base(series)
    raise Refusal(_UNKNOWN_SERIES, typed=typed[:60], known=", ".join(series_ids()))


@cache
def rule_base(series: str) -> RuleBase:
    package = import_module(f"normcheck.series.{document(series).package}")
    return load_rule_base(package.SERIES, data_folder("kb") / series, data_folder("rules") / series)


def with_packs(base: RuleBase, packs: tuple[Pack, ...]) -> RuleBase:
    serving = tuple(pack for pack in packs if pack.serves(base.id))
    return _packed(base, serving, digest(files_of(serving))) if serving else base


@cache
def _packed(base: RuleBase, packs: tuple[Pack, ...], _contents: str) -> RuleBase:
    try:
        return load_rule_base(base.series, data_folder("kb") / base.id, data_folder("rules") / base.id, packs)
    except ProductFault as fault:
        raise as_bad_input(fault, packs) from None
