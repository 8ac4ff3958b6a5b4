"""Where the names that rules share are defined, and which rules read them."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from normcheck.errors import Refusal
from normcheck.facts.types import Term, inputs_of
from normcheck.folders import data_folder
from normcheck.queries.answer import Answer, Part
from normcheck.rulebase.catalogue import find_series, rule_base, series_ids
from normcheck.rulebase.loader import rule_files
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.text import Language, Text

Kind = Literal["fact", "subject", "topic", "term", "input"]
_KINDS: dict[str, Kind] = {
    "facts": "fact",
    "subjects": "subject",
    "topics": "topic",
    "inputs": "input",
    "terms": "term",
}
_NOT_A_RULE_FILE = Text(
    "{file}: not a rule file of any series; a pack's needs --pack",
    "{file}: это не файл правил какой-либо серии; для файла из пакета нужен ключ --pack",
)


class Reader(Part):
    rule: str
    place: str


class Home(Part):
    series: str
    name: str
    kind: Kind
    title: str | None
    symbol: str | None
    place: str
    """The file and line."""
    rule: str | None
    """The rule that derives a fact."""
    subjects: list[str]
    """What a fact is derived for each of."""
    readers: list[Reader]


class Homes(Answer):
    template = "queries/homes.txt"

    file: str | None
    """The rule file that was asked about; the names and their readers are then only those that it borrows."""
    names: list[Home]


def homes(typed: str, series: str | None, language: Language, packs: Packs) -> Homes | None:
    """Of one name, or of all that a rule file borrows from others. None if there is no such name."""
    ids = [find_series(series, packs).id] if series else series_ids(packs)
    files = {each: _rule_files(each, packs) for each in ids}
    if typed.lower().endswith((".yaml", ".yml")):
        return _borrowed(Path(typed), files, language, packs)
    # Only a series whose files spell the name is worth loading.
    spelt = re.compile(rb"\b%s\b" % re.escape(typed.encode(errors="replace")))
    bases = (rule_base(s, packs) for s in ids if any(spelt.search(path.read_bytes()) for path in files[s]))
    found = [
        _home(base, section, typed, list(base.rules.values()), language)
        for base in bases
        for section in _KINDS
        if (section, typed) in base.homes
    ]
    return Homes(language=language, file=None, names=found) if found else None


def _rule_files(series: str, packs: Packs) -> list[Path]:
    packed = (path for pack in packs for path in pack.rule_files(series))
    return [*rule_files(data_folder("rules") / series), *packed]


def _borrowed(file: Path, files: dict[str, list[Path]], language: Language, packs: Packs) -> Homes:
    for series, paths in files.items():
        for path in (path for path in paths if path.resolve() == file.resolve()):
            base, here = rule_base(series, packs), f"{path}:"
            own = [rule for rule in base.rules.values() if rule.place.startswith(here)]
            read = {entry for rule in own for entry in _read_by(rule, base)}
            borrowed = sorted(
                (list(_KINDS).index(section), name, section)
                for section, name in read & base.homes.keys()
                if not base.homes[section, name].startswith(here)
            )
            names = [_home(base, section, name, own, language) for _, name, section in borrowed]
            return Homes(language=language, file=str(file), names=names)
    raise Refusal(_NOT_A_RULE_FILE, file=file)


def _read_by(rule: Rule, base: RuleBase) -> Iterator[tuple[str, str]]:
    yield from (("facts", fact) for fact in rule.uses.facts)
    yield from (("subjects", subject) for subject in rule.scope)
    yield from [("topics", rule.topic.name)] if rule.topic else []
    for key in rule.uses.inputs:
        parts = key.split(".")
        yield from (("inputs", ".".join(parts[:size])) for size in range(1, len(parts) + 1))
    terms = (node.term for node in rule.nodes if node.term)
    yield from (("terms", term.name) for term in terms if base.terms.get(term.name) is term)


def _home(base: RuleBase, section: str, name: str, rules: list[Rule], language: Language) -> Home:
    producer, term = base.producers[name] if section == "facts" else None, _term(base, section, name)
    readers = sorted((rule for rule in rules if (section, name) in _read_by(rule, base)), key=_by_place)
    return Home(
        series=base.id,
        name=name,
        kind=_KINDS[section],
        title=term.title[language] if term else None,
        symbol=term.symbol if term else None,
        place=_shown(base.homes[section, name]),
        rule=producer.id if producer else None,
        subjects=list(producer.scope) if producer else [],
        readers=[Reader(rule=rule.id, place=_shown(rule.place)) for rule in readers],
    )


def _term(base: RuleBase, section: str, name: str) -> Term | None:
    match section:
        case "facts":
            return base.producers[name].derive[name].term
        case "subjects":
            return base.subjects[name].value.term
        case "topics":
            return Term(name, base.topics[name].title)
        case "inputs":
            return inputs_of(base.series.design)[name][1]
    return base.terms[name]


def _by_place(rule: Rule) -> tuple[str, int]:
    file, _, line = rule.place.rpartition(":")
    return file, int(line) if line.isdigit() else 0


def _shown(place: str) -> str:
    return str(Path(place).relative_to(Path.cwd())) if Path(place).is_relative_to(Path.cwd()) else place
