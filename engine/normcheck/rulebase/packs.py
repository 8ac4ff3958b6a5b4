"""An office's own clauses, tables and rules, laid on top of a series. Data only."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from normcheck.errors import InputError, ProductFault
from normcheck.files.parsed import unreadable
from normcheck.knowledge.datafiles import DataFault, Entry, data_files, read_data
from normcheck.text import Text

_NOT_A_PACK = Text(
    "a pack is a folder with rules/SERIES/ and kb/SERIES/, where SERIES is one of: {known}",
    "пакет — это папка с rules/СЕРИЯ/ и kb/СЕРИЯ/, где СЕРИЯ — одна из: {known}",
)


class _Manifest(Entry):
    format: Literal["1"] = "1"
    name: str


@dataclass(frozen=True)
class Pack:
    name: str
    folder: Path

    def serves(self, series: str) -> bool:
        return (self.folder / "rules" / series).is_dir() or (self.folder / "kb" / series).is_dir()


def open_pack(folder: Path, known_series: tuple[str, ...]) -> Pack:
    """Anything misplaced is refused, since an office's rule that is not loaded passes unnoticed."""
    entries = [path for part in ("kb", "rules") for path in sorted((folder / part).glob("[!.]*"))]
    strays = [path for path in entries if not (path.is_dir() and path.name in known_series)]
    if strays or not any(path.parent.name == "rules" for path in entries):
        raise unreadable(
            str(strays[0] if strays else folder), None, _NOT_A_PACK.format(known=", ".join(known_series))
        )
    if not (folder / "pack.yaml").exists():
        return Pack(folder.resolve().name, folder)
    try:
        return Pack(read_data(folder / "pack.yaml", _Manifest)[0].name, folder)
    except DataFault as fault:
        raise InputError(fault.problems) from None


def files_of(packs: tuple[Pack, ...]) -> list[Path]:
    return [path for pack in packs for path in data_files(pack.folder)]


def as_bad_input(fault: ProductFault, packs: tuple[Pack, ...]) -> InputError:
    """The series loads without its packs, so whatever goes wrong with them is the office's to mend."""
    if isinstance(fault, DataFault):
        return InputError(fault.problems)
    return unreadable(str(packs[-1].folder), None, Text(str(fault), str(fault)))
