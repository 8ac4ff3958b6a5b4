"""Names the report of each design in an output folder."""

from collections import Counter
from collections.abc import Sequence
from pathlib import PurePosixPath

from normcheck.batch.discovery import Entry


def report_names(entries: Sequence[Entry], suffix: str) -> list[str]:
    """Subfolders are mirrored. Namesakes keep their endings, then get numbers; case tells none apart."""
    stems = [entry.label.removesuffix(PurePosixPath(entry.label).suffix) for entry in entries]
    uses = Counter(stem.casefold() for stem in stems)
    repeats: Counter[str] = Counter()
    names: dict[str, str] = {}
    for entry, stem in zip(entries, stems, strict=True):
        name = wanted = stem if uses[stem.casefold()] == 1 else entry.label
        while name.casefold() in names:
            repeats[wanted.casefold()] += 1
            name = f"{wanted}-{repeats[wanted.casefold()] + 1}"
        names[name.casefold()] = f"{name}.report{suffix}"
    return list(names.values())
