"""Turns the files and folders that were named into a list of designs, in a stable order."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from normcheck.batch.attachments import (
    ATTACHED_SUFFIXES,
    attached_workbooks,
    is_attached,
    may_have_parts,
    parts_of,
)
from normcheck.batch.bystanders import DESIGN_SUFFIXES, Bystander, bystander, head_of, is_hidden
from normcheck.files.reader import os_cause
from normcheck.rulebase.packs import Packs
from normcheck.text import Language, Text, printable

_NO_DESIGNS = Text(
    f"the folder holds no designs ({' '.join(DESIGN_SUFFIXES)})",
    f"в папке нет проектов ({' '.join(DESIGN_SUFFIXES)})",
)
_NOT_A_FILE = Text("not an ordinary file, or a broken link", "это не обычный файл или ссылка никуда не ведёт")
_SKIPPED = Text("Not checked ({why}): {names}", "Не проверялись ({why}): {names}")
_AND_MORE = Text(" and {count} more", " и ещё {count}")
_MOST_NAMES = {Bystander.OUTPUT: 3, Bystander.OTHER: 20}
_PARTS_OF_A_PACK = ("pack.yaml", "kb", "rules")
_INPUT_SUFFIXES = (*DESIGN_SUFFIXES, ".csv", ".dxf", ".ifc", ".ifczip")


@dataclass(frozen=True, slots=True)
class Entry:
    file: str
    label: str
    """Its path within the folder that was named, or its bare name."""
    obstacle: Text | None = None
    """Why there is nothing to read. Such an entry is bad input, so that it cannot be overlooked."""


@dataclass
class Found:
    packs: Packs = ()
    entries: list[Entry] = field(default_factory=list)
    skipped: dict[Bystander, list[str]] = field(default_factory=dict)
    parts: list[str] = field(default_factory=list)
    """The files that the projects among the entries name."""

    @property
    def designs(self) -> list[str]:
        return [*(entry.file for entry in self.entries), *self.parts]

    def inputs(self, output: Path | None) -> Iterator[Path]:
        """What no output may replace: the designs, and whatever beside them a check may read."""
        yield from map(Path, self.designs)
        for why, files in self.skipped.items():
            if why != Bystander.OUTPUT:
                yield from (Path(file) for file in files if file.lower().endswith(_INPUT_SUFFIXES))
        if output and output.suffix.lower() in ATTACHED_SUFFIXES and output.is_file():
            is_ours = bystander(output) == Bystander.OUTPUT
            if not is_ours and is_attached(output, self.designs, self.packs):
                yield output

    def notes(self, language: Language) -> Iterator[str]:
        """Other endings get a line each, so that one stray .docx is not lost among a hundred drawings."""
        groups: dict[tuple[Bystander, str], list[str]] = {}
        for why, files in self.skipped.items():
            for file in files:
                groups.setdefault((why, Path(file).suffix if why == Bystander.OTHER else ""), []).append(file)
        for (why, _), files in groups.items():
            shown = files[: _MOST_NAMES.get(why)]
            more = _AND_MORE.format(count=len(files) - len(shown))[language] if shown != files else ""
            yield printable(_SKIPPED.format(why=why.value, names=", ".join(shown) + more)[language])


def find_designs(paths: Sequence[Path], packs: Packs = (), screen: os.stat_result | None = None) -> Found:
    """A file that is named is always checked. `screen` is the file that standard output is sent to."""
    search = _Search(packs, screen)
    entries = search.found.entries
    for path in paths:
        if not is_folder(path):
            entries.append(Entry(str(path), path.name))
            continue
        before = len(entries)
        search.walk(path)
        if len(entries) == before:
            entries.append(Entry(str(path), path.resolve().name, _NO_DESIGNS))
    named = {str(path) for path in paths}
    search.set_parts_aside(named)
    search.set_tables_aside(named)
    return search.found


def is_folder(path: Path) -> bool:
    """Unlike Path.is_dir it never raises; reading the path as a file will name the cause."""
    return os.path.isdir(path)  # noqa: PTH112


class _Search:
    def __init__(self, packs: Packs, screen: os.stat_result | None) -> None:
        self.found = Found(packs)
        self._packs = {pack.folder.resolve() for pack in packs}
        self._screen = screen
        self._single: set[str] = set()
        """The files that are already known to be no projects."""

    def walk(self, top: Path) -> None:
        entered: set[Path] = set()
        ahead = [""]
        while ahead:
            label = ahead.pop()
            path = top / label
            try:
                if label and is_hidden(path.name):
                    self._skip(path, Bystander.HIDDEN)
                elif label and self._is_part_of_a_pack(path):
                    self._skip(path, Bystander.PACK)
                elif not path.is_dir():
                    self._take(path, label)
                # Links are followed, but into no folder twice.
                elif (real := path.resolve()) not in entered:
                    entered.add(real)
                    names = sorted((child.name for child in path.iterdir()), reverse=True)
                    ahead += [f"{label}/{name}" if label else name for name in names]
            except OSError as error:
                self.found.entries.append(Entry(str(path), label or top.name, os_cause(error)))

    def set_parts_aside(self, named: set[str]) -> None:
        """Alone, a part lacks the shared site, and its verdict would be counted twice."""
        found = self.found
        files = (entry.file for entry in found.entries if not (entry.obstacle or entry.file in self._single))
        of_projects = {file: parts for file in files if (parts := parts_of(file))}
        found.parts = list(dict.fromkeys(str(part) for parts in of_projects.values() for part in parts))
        real = {Path(part).resolve() for part in found.parts}
        # A project is no part, whatever names it, so two that name each other are both reported.
        aside = {
            entry.file
            for entry in (found.entries if real else ())
            if entry.file not in named
            and entry.file not in of_projects
            and Path(entry.file).resolve() in real
        }
        found.entries[:] = [entry for entry in found.entries if entry.file not in aside]
        for file in sorted(aside):
            self._skip(Path(file), Bystander.PART)

    def set_tables_aside(self, named: set[str]) -> None:
        entries = self.found.entries
        tables = attached_workbooks(self.found.designs, self.found.packs) - named
        entries[:] = [entry for entry in entries if entry.file not in tables]
        for table in sorted(tables):
            self._skip(Path(table), Bystander.TABLE)

    def _take(self, path: Path, label: str) -> None:
        if not path.is_file():
            if path.suffix.lower() in ("", *DESIGN_SUFFIXES):
                self.found.entries.append(Entry(str(path), label, _NOT_A_FILE))
            else:
                self._skip(path, Bystander.OTHER)
        elif self._screen and os.path.samestat(path.stat(), self._screen):
            self._skip(path, Bystander.OUTPUT)
        else:
            head = head_of(path) if path.suffix.lower() in DESIGN_SUFFIXES else None
            if why := bystander(path, head):
                self._skip(path, why)
                return
            self.found.entries.append(Entry(str(path), label))
            if head is not None and not may_have_parts(head):
                self._single.add(str(path))

    def _is_part_of_a_pack(self, path: Path) -> bool:
        folder = path.parent
        return path.name in _PARTS_OF_A_PACK and (
            folder.resolve() in self._packs
            or ((folder / "pack.yaml").is_file() and (folder / "rules").is_dir())
        )

    def _skip(self, path: Path, why: Bystander) -> None:
        self.found.skipped.setdefault(why, []).append(str(path))
