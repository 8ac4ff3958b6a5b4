"""What a series may ask of a finished check in order to draw it."""

from functools import cached_property
from itertools import product
from typing import Any

from normcheck.drawing.shapes import FindingKey
from normcheck.expressions.references import Field
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import ListOf, Number
from normcheck.inference.chaining import Inference
from normcheck.inference.judging import Outcome
from normcheck.quantities.units import Unit, parse_unit
from normcheck.reports.model import RAISED
from normcheck.reports.presenter import Presenter
from normcheck.status import Status
from normcheck.text import Text

_APPLYING = tuple(status for status in Status if status != Status.NOT_APPLICABLE)
_Found = dict[tuple[str | int | None, ...], list[FindingKey]]
"""Findings by the keys of their subjects."""


class CheckView:
    """Subjects are named by keyword, as in `view.fact("panel_load", row="edge")`."""

    def __init__(self, inference: Inference, presenter: Presenter) -> None:
        self._inference = inference
        self._presenter = presenter
        self.design: Any = inference.facts.design
        self.language = presenter.language
        self._answers: dict[object, _Found] = {}

    def fact(self, name: str, **subject: str | int) -> Any:
        """A derived fact on the best readings; None where it could not be derived."""
        self._hold_to_keys(subject)
        branches = self._inference.facts.derived[name].of(subject)
        return None if branches is None or type(branches[0].value) is Unknown else branches[0].value

    def faults(self, *names: str, **subject: str | int) -> list[FindingKey]:
        """The findings of these provisions or rule ids that fail, or are out of scope, for the subject."""
        return self.having((Status.FAIL, Status.OUT_OF_SCOPE), *names, **subject)

    def raised(self, *names: str, **subject: str | int) -> list[FindingKey]:
        """Those that a drawing can point at. With no names, those of any rule that is checked for such subjects.

        One that is open only because a table or method gave out has no place.
        """
        return [key for key in self.having(RAISED, *names, **subject) if not self._outcomes[key].is_inherited]

    def checks(self, *names: str, **subject: str | int) -> list[FindingKey]:
        """The same, whatever they came to, if they apply."""
        return self.having(_APPLYING, *names, **subject)

    def having(self, statuses: tuple[Status, ...], *names: str, **subject: str | int) -> list[FindingKey]:
        self._hold_to_keys(subject)
        question = statuses, names, tuple(subject)
        if question not in self._answers:
            self._answers[question] = self._by_keys(*question)
        found = self._answers[question]
        # A named rule's finding that is not about a block, say, holds for every block.
        choices = ((key, None) if names else (key,) for key in subject.values())
        return [finding for keys in product(*choices) for finding in found.get(keys, ())]

    def read_by(self, finding: FindingKey, field: str) -> list[Any]:
        """That field of every record that the finding's rule read, such as the number of a bar."""
        evaluation = self._outcomes[finding].governing.evaluation
        traces = (evaluation.trace, *(trace for _, trace in evaluation.named.values()))
        fields = [node for trace in traces for node in trace if isinstance(node, Field)]
        records = [node.container.untraced(evaluation.fresh()) for node in fields]
        return [getattr(record, field) for record in records if hasattr(record, field)]

    @cached_property
    def _outcomes(self) -> dict[FindingKey, Outcome]:
        return {(outcome.rule.id, outcome.subject.path): outcome for outcome in self._inference.outcomes}

    def _by_keys(
        self, statuses: tuple[Status, ...], names: tuple[str, ...], subjects: tuple[str, ...]
    ) -> _Found:
        """A drawing asks the same of each of its parts, so the outcomes are gone through once."""
        found: _Found = {}
        for key, outcome in self._outcomes.items():
            if outcome.status in statuses and (
                not names or outcome.rule.provision in names or key[0] in names
            ):
                found.setdefault(tuple(map(outcome.subject.keys.get, subjects)), []).append(key)
        return found

    def _hold_to_keys(self, subject: dict[str, str | int]) -> None:
        """A wrong key would match nothing, and leave a fault off the drawing."""
        for name, key in subject.items():
            if isinstance(key, str) == isinstance(
                self._inference.base.subjects[name].value.each.type, ListOf
            ):
                raise TypeError(
                    f"{name}={key!r}: an item of a list goes by its number, a section by its name"
                )

    def say(self, text: Text, **parts: object) -> str:
        return self._presenter.say(text, **parts)

    def unit(self, like: str) -> Unit:
        """The report's unit for that kind of quantity."""
        return self._presenter.unit(Number(parse_unit(like).dimension))

    def quantity(self, value: float, unit: str, digits: int = 4) -> str:
        """A number in internal units, written in the report's unit for that kind of quantity."""
        return self._presenter.value(value, Number(parse_unit(unit).dimension), digits)
