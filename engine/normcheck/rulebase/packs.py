"""An office's own clauses, inputs and rules: laid on top of a series, or a whole document. Data only."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from normcheck.errors import InputError, Problem, ProductFault
from normcheck.files.parsed import unreadable
from normcheck.knowledge.datafiles import DataFault, Entry, data_files, read_data
from normcheck.rulebase.format import RuleFile
from normcheck.text import Text, same_in_both, suggestion

NOT_RULES = ("examples", "cases", "audit", "training", "form")
"""The folders that stand beside a series' rule files."""

_NO_FOLDER = Text("there is no such folder", "такой папки нет")
_NOT_A_PACK = Text(
    "a pack is a folder with rules/SERIES/ and kb/SERIES/; `normcheck new-pack DIR` writes one",
    "пакет — это папка с rules/СЕРИЯ/ и kb/СЕРИЯ/; образец создаёт команда `normcheck new-pack ПАПКА`",
)
_NO_SUCH_SERIES = Text(
    "the folder is named for no series ({known}), and a new document needs kb/{name}/document.yaml",
    "папка названа не по коду серии ({known}), а для нового документа нужен файл kb/{name}/document.yaml",
)
_ODD_ID = Text(
    "a document's folder is its id: letters, digits, points and hyphens, without spaces",
    "имя папки служит кодом документа: буквы, цифры, точки и дефисы, без пробелов",
)
_HELD_TWICE = Text("the pack {other} holds this document too", "этот документ есть и в пакете {other}")
_NOT_READ = Text(
    "only files ending in .yaml are read, so this one would be passed over",
    "читаются только файлы с расширением .yaml, поэтому этот файл был бы пропущен",
)
_BLAME = Text(
    "the fault is in the pack “{name}”, so no verdict is given",
    "ошибка в пакете «{name}», заключение не выдано",
)
_CLASH = Text(
    "the pack clashes with the series here: {problem}", "пакет несовместим с серией в этом месте: {problem}"
)
_CANNOT_BE_WORKED_OUT = Text(
    "the rule cannot be worked out for “{subject}”: {why}", "правило не вычисляется для «{subject}»: {why}"
)
_BY_ZERO = Text(
    "it divides by zero; bound the input with `above: 0`, or give the rule a `when`",
    "деление на ноль; ограничьте исходное значение (`above: 0`) или задайте правилу условие `when`",
)
_ID = re.compile(r"\w[\w.-]{0,59}")
_MISNAMED = re.compile(r".*\.(ya?ml\.txt|yam|ymal)", re.IGNORECASE)
"""Notepad adds its own ending, and Explorer hides it."""


class _Manifest(Entry):
    format: Literal["1"] = "1"
    name: str
    origin: Text | None = None


@dataclass(frozen=True)
class Pack:
    name: str
    folder: Path
    origin: Text | None = None
    """Where the figures that it adds to a series came from."""
    series: tuple[str, ...] = ()
    """Those that it serves, its own documents among them."""
    documents: tuple[str, ...] = ()

    def kb(self, series: str) -> Path:
        return self.folder / "kb" / series

    def rules(self, series: str) -> Path:
        return self.folder / "rules" / series

    def rule_files(self, series: str) -> list[Path]:
        """Format 1 lets rules lie in any folder, so a rule file counts even where cases are kept."""
        folder = self.rules(series)
        return [
            path
            for path in data_files(folder)
            if path.relative_to(folder).parts[0] not in NOT_RULES or _holds_rules(path)
        ]

    def examples(self, series: str) -> list[Path]:
        """The designs that it comes with; those under examples/ may be of any of its series."""
        return [*data_files(self.folder / "examples"), *data_files(self.rules(series) / "examples")]

    def fault(self, problems: Iterable[Problem]) -> InputError:
        return InputError([*problems, Problem(str(self.folder), None, "", _BLAME.format(name=self.name))])

    def failure(self, rule: str, place: str, subject: str, error: Exception) -> InputError:
        """Of a rule that loaded, but cannot be worked out for the design in hand."""
        file, _, line = place.rpartition(":")
        why = _BY_ZERO if isinstance(error, ZeroDivisionError) else same_in_both(str(error))
        cause = _CANNOT_BE_WORKED_OUT.format(subject=subject, why=why)
        return self.fault([Problem(file, int(line) if line.isdigit() else None, rule, cause)])


Packs = tuple[Pack, ...]


def open_packs(folders: Iterable[Path], built_in: tuple[str, ...]) -> Packs:
    """Anything misplaced is refused, since an office's rule that is not loaded passes unnoticed."""
    distinct = {folder.resolve(): folder for folder in folders}
    packs = tuple(_opened(folder, built_in) for folder in distinct.values())
    holders: dict[str, Pack] = {}
    for pack in packs:
        for series in pack.documents:
            if not _ID.fullmatch(series):
                raise _refused(pack, pack.kb(series), _ODD_ID)
            if holders.setdefault(series, pack) is not pack:
                raise _refused(pack, pack.kb(series), _HELD_TWICE.format(other=holders[series].folder))
    known = (*built_in, *holders)
    for pack in packs:
        for series in (series for series in pack.series if series not in known):
            cause = _NO_SUCH_SERIES.format(known=", ".join(known), name=series) + suggestion(series, known)
            raise _refused(pack, pack.kb(series) if pack.kb(series).is_dir() else pack.rules(series), cause)
        for path in (path for part in ("kb", "rules") for path in (pack.folder / part).rglob("*.*")):
            if _MISNAMED.fullmatch(path.name):
                raise _refused(pack, path, _NOT_READ)
    return packs


def _opened(folder: Path, built_in: tuple[str, ...]) -> Pack:
    if not folder.exists():
        raise unreadable(str(folder), None, _NO_FOLDER)
    entries = [path for part in ("kb", "rules") for path in sorted((folder / part).glob("[!.]*"))]
    strays = [path for path in entries if not path.is_dir()]
    if strays or not any(path.parent.name == "rules" for path in entries):
        raise unreadable(str(strays[0] if strays else folder), None, _NOT_A_PACK)
    pack = Pack(folder.resolve().name, folder, series=tuple(dict.fromkeys(path.name for path in entries)))
    own = (s for s in pack.series if s not in built_in and (pack.kb(s) / "document.yaml").is_file())
    pack = replace(pack, documents=tuple(own))
    if not (folder / "pack.yaml").exists():
        return pack
    with blamed_on((pack,)):
        manifest = read_data(folder / "pack.yaml", _Manifest)[0]
    return replace(pack, name=manifest.name, origin=manifest.origin)


def _refused(pack: Pack, path: Path, cause: Text) -> InputError:
    return pack.fault([Problem(str(path), None, "", cause)])


def _holds_rules(path: Path) -> bool:
    try:
        return read_data(path, RuleFile)[0] != RuleFile()
    except DataFault:
        return False


@contextmanager
def blamed_on(packs: Packs) -> Iterator[None]:
    """The product works without its packs, so what goes wrong with their data is the office's to mend."""
    try:
        yield
    except ProductFault as fault:
        if not packs:
            raise
        if not isinstance(fault, DataFault):
            raise _refused(packs[-1], packs[-1].folder, same_in_both(str(fault))) from None
        first = fault.problems[0]
        for pack in packs:
            if _is_own(pack, Path(first.file)):
                raise pack.fault(fault.problems) from None
        clash = _CLASH.format(problem=Text(first.describe("en"), first.describe("ru")))
        raise _refused(packs[-1], packs[-1].folder, clash) from None


def _is_own(pack: Pack, file: Path) -> bool:
    return any(file.is_relative_to(pack.folder / part) for part in ("kb", "rules", "examples", "pack.yaml"))
