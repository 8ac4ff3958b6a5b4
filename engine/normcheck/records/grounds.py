"""Digests of what a design says and of what each finding rests on. Decisions are bound to these.

Reviews store them, so whatever changes a digest makes stored decisions lapse.
"""

import hashlib
import json
from collections.abc import Iterator
from functools import cached_property
from typing import Any, Protocol

from normcheck.bim.comparison import NamedModel
from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import COMPARISONS, Call, Passes
from normcheck.facts.sections import SELECTED_KEYS, Design, Section
from normcheck.inference.chaining import Inference
from normcheck.inference.judging import Outcome
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import significant
from normcheck.rulebase.reach import ANY, SIZE, Place, reach_of

_NOT_CONTENT = {"format", "series", "name", SELECTED_KEYS}
GROUNDS_DIGITS = 16
_COMPARED_DIGITS = 6
_NOISE = 1e-9


def content_digest(series: str, design: Design) -> str:
    """The same for any file that describes this design, whatever its name, format, units or spelling."""
    content = {key: value for key, value in _plain(design).items() if key not in _NOT_CONTENT}
    return digest([series, content | {"stages": sorted({"design", *design.stages})}])


class Binding(Protocol):
    """What a review needs of a checked design, or of a building of several."""

    @property
    def content(self) -> str: ...

    def of(self, rule: str, subject: str) -> str: ...


class Grounds:
    def __init__(self, inference: Inference) -> None:
        self._inference = inference
        self._digests: dict[Place, str | None] = {}

    @cached_property
    def _outcomes(self) -> dict[tuple[str, str], Outcome]:
        return {(o.rule.id, o.subject.path): o for o in self._inference.outcomes}

    @cached_property
    def content(self) -> str:
        return content_digest(self._inference.base.id, self._inference.facts.design)

    def of(self, rule: str, subject: str) -> str:
        """Of a finding: its status, the inputs that it can read, and the figures that it compared or shows."""
        outcome = self._outcomes[rule, subject]
        figures = self.figures(outcome)
        return digest([rule, subject, outcome.status, self.inputs(outcome), figures])[:GROUNDS_DIGITS]

    def outcome(self, rule: str, subject: str) -> Outcome:
        return self._outcomes[rule, subject]

    def figures(self, outcome: Outcome) -> list[str]:
        return sorted({json.dumps(rounded(value)) for value in _figures(outcome)})

    def inputs(self, outcome: Outcome) -> dict[str, str]:
        """Absent ones are left out, so that an optional input added by a later release changes nothing."""
        places = reach_of(self._inference.base, outcome.rule, outcome.subject.keys)
        for place in places - self._digests.keys():
            found = dict(_under(self._design, place, ""))
            self._digests[place] = digest(found) if found else None
        return {".".join(place): own for place in places if (own := self._digests[place])}

    @cached_property
    def _design(self) -> Any:
        return _plain(self._inference.facts.design)


def _plain(value: Any) -> Any:
    if isinstance(value, Section):
        fields = type(value).model_fields
        given = {name: _plain(child) for name, child in vars(value).items() if child is not None}
        # An empty section says something only where it could have been left out.
        return {name: child for name, child in given.items() if child != {} or fields[name].default is None}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, NamedModel):
        return value.digest
    if isinstance(value, Mark):
        return value.folded
    return significant(value) if type(value) in (int, float) else value


def _under(value: Any, place: Place, key: str) -> Iterator[tuple[str, Any]]:
    if not place:
        yield key, value
    elif place[0] == SIZE:
        yield key, len(value) if isinstance(value, list) else True
    else:
        children = {str(n): item for n, item in enumerate(value, 1)} if isinstance(value, list) else value
        for name in children if place[0] == ANY else children.keys() & {place[0]}:
            yield from _under(children[name], place[1:], f"{key}.{name}")


def _figures(outcome: Outcome) -> Iterator[Any]:
    """With the same inputs these change only if the rules or the readings do."""
    for trial in outcome.trials:
        named = trial.evaluation.named
        yield from (named[result][0] for result in outcome.rule.show if result in named)
        for trace in (trial.evaluation.trace, *(trace for _, trace in named.values())):
            yield from _compared(trace)


def _compared(trace: Trace) -> Iterator[Any]:
    for node, value in trace.items():
        if isinstance(value, Passes):
            yield from (side for one_pass in value for side in _compared(one_pass))
        elif isinstance(node, Call) and node.name in COMPARISONS:
            yield from (trace.get(side) for side in node.operands)


def rounded(value: Any) -> Any:
    """Without the last digits, in which a solver may differ from one machine to another."""
    if isinstance(value, list | tuple):
        return [rounded(item) for item in value]
    if isinstance(value, int | float):
        return significant(significant(value, 9), _COMPARED_DIGITS) if abs(value) > _NOISE else 0
    return _plain(value) if isinstance(value, str) else None


def digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()
