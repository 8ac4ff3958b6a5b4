"""Reads the YAML cases under tests/series/*/cases. Their format is in docs/rules.md."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from normcheck.files.reader import read_file
from normcheck.folders import data_folder
from normcheck.inference.chaining import infer
from normcheck.loading.design import load_mapping
from normcheck.rulebase.catalogue import document

SERIES_TESTS = Path(__file__).parent / "series"
CASE_KEYS = {
    "name",
    "set",
    "unset",
    "expect",
    "on_limit",
    "values",
    "tolerance",
    "mentions",
    "verdict",
    "refused",
    "optional",
}


@cache
def _example(name):
    return read_file(data_folder("examples") / name).data


def example(name, changes=None, unset=()):
    """An example as a mapping, with dotted keys changed or removed. List items count from 1."""
    return changed(_example(name), changes, unset)


def changed(design, changes=None, unset=()):
    design = unshared(design)
    for key, value in (changes or {}).items():
        container, last = _locate(design, key)
        container[last] = unshared(value)
    for key in unset:
        container, last = _locate(design, key)
        del container[last]
    return design


def unshared(value):
    """A copy in which YAML aliases no longer share one object."""
    if isinstance(value, dict):
        return {key: unshared(item) for key, item in value.items()}
    return [unshared(item) for item in value] if isinstance(value, list) else value


def _locate(design, key):
    *parents, last = (int(part) - 1 if part.isdigit() else part for part in key.split("."))
    for part in parents:
        design = design[part] if isinstance(part, int) else design.setdefault(part, {})
    return design, last


def inferred(design, matcher=None):
    submission = load_mapping(design)
    return infer(submission.base, submission.design, matcher)


def selects(selector, provision, rule, subject):
    """A selector is a provision or a rule id, then optionally `@` and part of a subject."""
    name, _, where = selector.partition("@")
    return name in (provision, rule) and where in subject


@dataclass
class Case:
    id: str
    base: dict
    written: dict

    @cached_property
    def design(self):
        return changed(self.base, self.written.get("set"), self.written.get("unset", ()))

    def outcomes(self, inference, selector):
        return [
            o for o in inference.outcomes if selects(selector, o.rule.provision, o.rule.id, o.subject.path)
        ]


@cache
def case_files(series):
    paths = sorted((SERIES_TESTS / document(series).package / "cases").glob("*.yaml"))
    parsed = {path.stem: read_file(path) for path in paths}
    assert not [problem.describe() for file in parsed.values() for problem in file.problems]
    return {name: file.data for name, file in parsed.items()}


@cache
def cases_of(series):
    return [
        Case(
            f"{series}/{name}: {written['name']}",
            example(file["design"], file.get("set"), file.get("unset", ())),
            written,
        )
        for name, file in case_files(series).items()
        for written in file["cases"]
    ]
