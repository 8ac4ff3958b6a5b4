"""What a series may ask of a finished check in order to draw it."""

from itertools import chain, product
from typing import Any

from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import ListOf, Number
from normcheck.inference.chaining import Inference
from normcheck.quantities.units import parse_unit
from normcheck.reports.presenter import Presenter
from normcheck.status import Status
from normcheck.text import Text

_Found = dict[tuple[str | int | None, ...], list[tuple[int, str]]]
"""Provisions with their places among the outcomes, by the keys of their subjects."""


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

    def faults(self, *names: str, **subject: str | int) -> list[str]:
        """Which of these provisions or rule ids fail, or are out of scope, for the subject."""
        return self.having((Status.FAIL, Status.OUT_OF_SCOPE), *names, **subject)

    def having(self, statuses: tuple[Status, ...], *names: str, **subject: str | int) -> list[str]:
        self._hold_to_keys(subject)
        question = statuses, names, tuple(subject)
        if question not in self._answers:
            self._answers[question] = self._by_keys(*question)
        found = self._answers[question]
        # A finding that is not about a block, say, holds for every block.
        matches = (found.get(keys, ()) for keys in product(*((key, None) for key in subject.values())))
        return list(dict.fromkeys(provision for _, provision in sorted(chain.from_iterable(matches))))

    def _by_keys(
        self, statuses: tuple[Status, ...], names: tuple[str, ...], subjects: tuple[str, ...]
    ) -> _Found:
        """A drawing asks the same of each of its parts, so the outcomes are gone through once."""
        found: _Found = {}
        for position, outcome in enumerate(self._inference.outcomes):
            if outcome.status in statuses and (outcome.rule.provision in names or outcome.rule.id in names):
                keys = tuple(map(outcome.subject.keys.get, subjects))
                found.setdefault(keys, []).append((position, outcome.rule.provision or ""))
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

    def quantity(self, value: float, unit: str, digits: int = 4) -> str:
        """A number in internal units, written in the report's unit for that kind of quantity."""
        return self._presenter.value(value, Number(parse_unit(unit).dimension), digits)
