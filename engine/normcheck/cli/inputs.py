"""Lists the files that a command reads, so that its output can replace none of them."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from normcheck.batch.attachments import parts_of
from normcheck.loading.design import linked_files
from normcheck.rulebase.packs import Packs


def files_read(designs: Iterable[Path], packs: Packs, *records: Path | None) -> Iterator[Path]:
    """`records`: the review, readings and office files, where given. Nothing is opened until it is asked for."""
    yield from filter(None, records)
    for pack in packs:
        yield from pack.folder.rglob("*.yaml")
    for design in designs:
        for file in (design, *parts_of(str(design))):
            yield file
            yield from linked_files(file, packs)
