"""The series on offer. Each is found by its folder in kb/, ours or a pack's, so none is named here."""

from collections.abc import Iterable
from functools import cache, lru_cache
from importlib import import_module
from os import PathLike
from pathlib import Path

from normcheck.bim.comparison import comparison_with
from normcheck.errors import Refusal
from normcheck.facts.sections import Design
from normcheck.folders import data_folder
from normcheck.knowledge.datafiles import data_files, fault_in_file
from normcheck.knowledge.document import Document, load_document
from normcheck.quantities.marks import fold
from normcheck.rulebase.loader import digest, load_rule_base
from normcheck.rulebase.packs import Pack, Packs, blamed_on, open_packs
from normcheck.rulebase.rules import RuleBase, Series, Supplement
from normcheck.text import Text

_PROJECTS = "projects"
_UNKNOWN_SERIES = Text(
    "unknown series “{typed}”; the series are {known}. A pack's own document needs --pack",
    "неизвестная серия «{typed}»; доступны серии: {known}. Для документа из пакета нужен ключ --pack",
)
_NAME_TAKEN = Text("“{name}” already names the series {other}", "«{name}» уже обозначает серию {other}")
_NO_CODE = Text("a pack is data, so it names no package", "пакет содержит только данные, без программ")


def packs_in(folders: Iterable[str | PathLike[str]] | None) -> Packs:
    """Their own documents are loaded at once, so that a fault in one is told once and before any design."""
    packs = open_packs(map(Path, folders or ()), _built_in())
    for pack in packs:
        for series in pack.documents:
            _hold_to_own_names(pack, series, packs)
            rule_base(series, packs)
    return packs


def series_ids(packs: Packs = ()) -> tuple[str, ...]:
    return (*_built_in(), *(series for pack in packs for series in pack.documents))


def document(series: str, packs: Packs = ()) -> Document:
    if holder := _holder(series, packs):
        with blamed_on((holder,)):
            return load_document(holder.kb(series))
    return _document(series)


def find_series(typed: str, packs: Packs = ()) -> RuleBase:
    """By id, designation or alias, however it is typed."""
    if typed in series_ids(packs):
        return rule_base(typed, packs)
    for series in series_ids(packs):
        if fold(typed) in map(fold, _names(series, packs)):
            return rule_base(series, packs)
    raise Refusal(_UNKNOWN_SERIES, typed=typed[:60], known=", ".join(series_ids(packs)))


def rule_base(series: str, packs: Packs = ()) -> RuleBase:
    """With those of the packs that serve it, as their files now stand."""
    serving = tuple(pack for pack in packs if series in pack.series)
    if not serving:
        return _plain(series)
    folders = (folder for pack in serving for folder in (pack.kb(series), pack.rules(series)))
    return _packed(series, serving, digest([path for folder in folders for path in data_files(folder)]))


@lru_cache(maxsize=32)
def part_base(base: RuleBase) -> RuleBase:
    """The series with what it offers to other parts of a building, and the rules that take what they offer."""
    common = data_folder("rules") / _PROJECTS / "part.yaml"
    return _reloaded(base, common, base.supplement) if base.as_part else base


@lru_cache(maxsize=32)
def model_base(base: RuleBase) -> RuleBase:
    """The series with the rules that hold a design against the model that it names."""
    return _reloaded(base, None, Supplement("models", (comparison_with,)))


def _reloaded(base: RuleBase, for_parts: Path | None, supplement: Supplement | None) -> RuleBase:
    holder = base.holder
    code, kb = (
        (Series(Design), holder.kb(base.id)) if holder else (code_of(base.id), data_folder("kb") / base.id)
    )
    with blamed_on(base.packs):
        return load_rule_base(code, kb, base.home, base.packs, for_parts, supplement)


@cache
def links_base() -> RuleBase:
    """The checks that lie between the parts of a building, and so belong to no series."""
    folder = Path(_PROJECTS, "links")
    return load_rule_base(Series(Design), data_folder("kb") / folder, data_folder("rules") / folder)


def kb_folders(series: str, packs: Packs = ()) -> list[Path]:
    own = [] if _holder(series, packs) else [data_folder("kb") / series]
    return own + [pack.kb(series) for pack in packs if series in pack.series]


@cache
def _built_in() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in data_folder("kb").glob("*/document.yaml")))


@cache
def _document(series: str) -> Document:
    return load_document(data_folder("kb") / series)


@cache
def _plain(series: str) -> RuleBase:
    return load_rule_base(code_of(series), data_folder("kb") / series, data_folder("rules") / series)


@lru_cache(maxsize=32)
def _packed(series: str, packs: Packs, _contents: str) -> RuleBase:
    if holder := _holder(series, packs):
        code, kb, rules = Series(Design), holder.kb(series), holder.rules(series)
    else:
        code, kb, rules = code_of(series), data_folder("kb") / series, data_folder("rules") / series
    with blamed_on(packs):
        return load_rule_base(code, kb, rules, packs)


def code_of(series: str) -> Series:
    """What its Python offers, without the inputs that rule files declare."""
    package = _document(series).package
    code: Series = import_module(f"normcheck.series.{package}").SERIES if package else Series(Design)
    return code


def _holder(series: str, packs: Packs) -> Pack | None:
    return next((pack for pack in packs if series in pack.documents), None)


def _names(series: str, packs: Packs) -> tuple[str, ...]:
    found = document(series, packs)
    return series, found.designation, *found.aliases


def _hold_to_own_names(pack: Pack, series: str, packs: Packs) -> None:
    """Else a design meant for one document would be checked against another."""
    file = pack.kb(series) / "document.yaml"
    others = {fold(n): other for other in series_ids(packs) if other != series for n in _names(other, packs)}
    own = document(series, packs)
    with blamed_on((pack,)):
        if own.package:
            raise fault_in_file(file, ("package",), _NO_CODE)
        for name in _names(series, packs):
            if other := others.get(fold(name)):
                key = "aliases" if name in own.aliases else "designation"
                raise fault_in_file(file, (key,), _NAME_TAKEN.format(name=name, other=other))
