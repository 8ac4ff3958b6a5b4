"""The series and examples that the desk offers."""

import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from normcheck.errors import InputError
from normcheck.files.reader import read_bytes
from normcheck.folders import data_folder, example_files
from normcheck.reports.render import report_words
from normcheck.rulebase.catalogue import document, find_series, series_ids
from normcheck.rulebase.packs import Packs
from normcheck.text import Language
from normcheck.web.drafts import as_yaml
from normcheck.web.guide import guide_of
from normcheck.web.uploads import Upload

_NAME_LINE = re.compile(rb"^name: [^>|\r\n][^\r\n]*", re.MULTILINE)
PROJECT_EXAMPLE = "works.yaml"


@dataclass(frozen=True)
class Example:
    file: Upload
    series: str
    name: str


@dataclass(frozen=True)
class Offer:
    series: str
    designation: str
    title: str
    examples: list[Example]


def offers(language: Language, packs: Packs) -> list[Offer]:
    return [
        Offer(
            series,
            document(series, packs).designation,
            document(series, packs).title[language],
            _named(series, language, packs),
        )
        for series in series_ids(packs)
    ]


def example_in(language: Language, example: Example, packs: Packs) -> Upload:
    """With the name that the start page gave it."""
    title = guide_of(find_series(example.series, packs)).examples.get(example.file.name)
    return _renamed(example.file, title[language]) if title else example.file


def project_example_in(language: Language) -> list[Upload]:
    """The project's file, and those of its parts."""
    folder = data_folder("examples") / "projects"
    own = Upload(PROJECT_EXAMPLE, read_bytes(folder / PROJECT_EXAMPLE))
    parts: Any = own.parsed().data
    title = report_words(language, "web")["project_example"]
    return [_renamed(own, title), *(Upload(name, read_bytes(folder / name)) for name in parts["parts"])]


def _renamed(file: Upload, name: str) -> Upload:
    named = as_yaml({"name": name}).rstrip()
    return replace(file, content=_NAME_LINE.sub(lambda _: named, file.content, count=1))


def _named(series: str, language: Language, packs: Packs) -> list[Example]:
    """As the guide names and orders them. Others follow, under their own names."""
    own = {name: example for name, example in examples(packs).items() if example.series == series}
    titles = guide_of(find_series(series, packs)).examples
    guided = [replace(own.pop(name), name=title[language]) for name, title in titles.items() if name in own]
    return [*guided, *own.values()]


@cache
def examples(packs: Packs) -> dict[str, Example]:
    """By file name. Tables, and designs that lean on other files, are not among them."""
    packed = (path for pack in packs for series in pack.series for path in pack.examples(series))
    found = (_example(path, packs) for path in (*packed, *example_files().values()))
    return {example.file.name: example for example in found if example}


def _example(path: Path, packs: Packs) -> Example | None:
    try:
        file = Upload(path.name, read_bytes(path))
        submission = file.submission(packs)
    except InputError:
        return None
    return Example(file, submission.base.id, submission.name)
