"""Finds the tables, drawings and parts that designs refer to, parsing as few designs as it can."""

import re
from collections.abc import Collection, Iterable
from pathlib import Path

from normcheck.batch.bystanders import head_of
from normcheck.bim.reading import IFC_ENDINGS
from normcheck.errors import InputError
from normcheck.files.decoding import decode
from normcheck.files.reader import WORKBOOK_ENDINGS, read_bytes
from normcheck.loading.design import linked_files, read_design
from normcheck.rulebase.packs import Packs

ATTACHED_SUFFIXES = (".csv", ".tsv", ".txt", *WORKBOOK_ENDINGS, ".dxf", *IFC_ENDINGS, ".zip")
_PARTS_KEY = re.compile(rb"\bparts[\"' ]*[:=\]]", re.IGNORECASE)


def attached_workbooks(files: Collection[str], packs: Packs) -> set[str]:
    """Those of the files that are only tables of a design in text, and no designs themselves."""
    workbooks = {file for file in files if _is_a_workbook(file)}
    owners = (file for file in files if workbooks and file not in workbooks)
    endings = {Path(file).suffix.lower() for file in workbooks}
    attached = {table for owner in owners for ending in endings for table in _linked(owner, ending, packs)}
    return {file for file in workbooks if Path(file).resolve() in attached and not _is_a_design(file, packs)}


def may_have_parts(head: bytes) -> bool:
    return b"parts" in head.lower() and bool(_PARTS_KEY.search(head))


def parts_of(file: str) -> list[Path]:
    """The files that a project names as its parts; none for anything else."""
    path = Path(file)
    try:
        if path.is_file() and may_have_parts(head_of(path)):
            from normcheck.projects.members import part_files

            return list(part_files(path))
    except Exception:
        pass
    return []


def is_attached(table: Path, designs: Iterable[str], packs: Packs) -> bool:
    """A mention is enough, since a design that cannot be parsed today still needs its table."""
    return any(
        _mentions(design, table.name) or table.resolve() in _linked(design, table.suffix.lower(), packs)
        for design in designs
    )


def _mentions(design: str, name: str) -> bool:
    try:
        return (
            Path(design).is_file() and name.casefold() in decode(read_bytes(Path(design)), design).casefold()
        )
    except (InputError, OSError):
        return False


def _is_a_workbook(file: str) -> bool:
    return file.lower().endswith(WORKBOOK_ENDINGS)


def _linked(design: str, suffix: str, packs: Packs) -> list[Path]:
    """Here and below, whatever goes wrong is reported when the file is checked."""
    path = Path(design)
    try:
        # A pipe can be read only once. Without its zero bytes, UTF-16 spells an ending as ASCII does.
        if path.is_file() and (
            _is_a_workbook(design) or suffix.encode() in read_bytes(path).replace(b"\0", b"").lower()
        ):
            return [table.resolve() for table in linked_files(path, packs)]
    except Exception:
        pass
    return []


def _is_a_design(file: str, packs: Packs) -> bool:
    try:
        read_design(read_bytes(Path(file)), file, packs)
    except Exception:
        return False
    return True
