"""Lists the blocks, rows and other subjects that a design has."""

from dataclasses import dataclass
from typing import Any

from normcheck.expressions.evaluation import Facts, SubjectKeys, for_every_reading
from normcheck.expressions.unknown import Unknown, merged
from normcheck.facts.sections import Section
from normcheck.rulebase.rules import RuleBase, SubjectKind
from normcheck.text import Text

_NONE_OF_THEM = Text("the design has none: {term}", "в проекте отсутствует: {term}")


@dataclass(frozen=True, eq=False)
class Subject:
    keys: SubjectKeys
    paths: tuple[str, ...] = ()
    obstacle: Unknown | None = None
    """Why the subjects could not be listed; the rule then reports this instead of running."""

    @property
    def path(self) -> str:
        """`blocks.1`; `blocks.1/rows.edge` for a row of a block; `design` for the whole."""
        return "/".join(self.paths) or "design"


WHOLE_DESIGN = Subject({})


class Subjects(dict[tuple[str, ...], list[Subject]]):
    """Those of one design, by scope, listed when first asked for."""

    def __init__(self, base: RuleBase, facts: Facts) -> None:
        self._base, self._facts = base, facts
        self[()] = [WHOLE_DESIGN]

    def __missing__(self, scope: tuple[str, ...]) -> list[Subject]:
        kind, outers = self._base.subjects[scope[-1]], self[scope[:-1]]
        self[scope] = [each for outer in outers for each in subjects_within(outer, kind, self._facts)]
        return self[scope]


def subjects_within(outer: Subject, kind: SubjectKind, facts: Facts) -> list[Subject]:
    """Never empty, so that no rule goes without a finding."""
    if outer.obstacle is not None:
        return [outer]
    containers = [found for found, _ in for_every_reading(facts, outer.keys, kind.value.each.value)]
    obstacle = merged(containers)
    if obstacle is not None:
        return [Subject(outer.keys, outer.paths, obstacle)]
    subjects = []
    for key in dict.fromkeys(key for container in containers for key in keys_of(container)):
        keys = {**outer.keys, kind.name: key}
        exists = _exists(kind, keys, facts)
        if exists is not False:
            path = _path(kind, containers[0], key, facts)
            paths = (*(earlier for earlier in outer.paths if not path.startswith(f"{earlier}.")), path)
            subjects.append(Subject(keys, paths, None if exists is True else exists))
    none = _NONE_OF_THEM.format(term=kind.value.term.title if kind.value.term else kind.name)
    return subjects or [Subject(outer.keys, outer.paths, Unknown(inapplicable=(none,)))]


def keys_of(container: Any) -> list[str] | range:
    return range(1, len(container) + 1) if isinstance(container, list | tuple) else list(vars(container))


def _exists(kind: SubjectKind, keys: SubjectKeys, facts: Facts) -> Any:
    if kind.where is None:
        return True
    runs = for_every_reading(facts, keys, kind.where.value)
    unknown = merged(answer for answer, _ in runs)
    if unknown is not None:
        return unknown
    if len({bool(answer) for answer, _ in runs}) > 1:
        return Unknown(undecided=tuple(dict.fromkeys(cell for _, run in runs for cell in run.choices)))
    return bool(runs[0][0])


def _path(kind: SubjectKind, container: Any, key: str | int, facts: Facts) -> str:
    if isinstance(container, Section | list) and (path := facts.key_of(container)) is not None:
        return f"{path}.{key}"
    item = container[key - 1] if isinstance(key, int) and key <= len(container) else None
    return f"{kind.name}.{item if isinstance(item, str) else key}"
