"""Where in its model each finding lies, for a design that names one."""

from collections.abc import Mapping
from typing import Any

from normcheck.inference.chaining import Inference
from normcheck.inference.judging import Outcome
from normcheck.reports.deferred import DeferredMapping
from normcheck.reports.model import RAISED
from normcheck.reports.presenter import Presenter
from normcheck.reports.view import CheckView
from normcheck.rulebase.reach import reach_of
from normcheck.status import Status


def viewpoints_of(inference: Inference, presenter: Presenter) -> Mapping[tuple[str, str], Any]:
    locator = getattr(inference.facts.design.model_file, "locator", None)
    if locator is None:
        return {}
    view = CheckView(inference, presenter)

    def viewpoint(outcome: Outcome) -> Any:
        keys, finding = outcome.subject.keys, (outcome.rule.id, outcome.subject.path)
        if "model_difference" in keys:
            return locator.viewpoint(locator.differences[int(keys["model_difference"]) - 1])
        numbered = [
            elements[number - 1]
            for field, elements in locator.numbered.items()
            for number in ([] if outcome.is_inherited else view.read_by(finding, field))
            if number and elements[number - 1]
        ]
        places = reach_of(inference.base, outcome.rule, keys)
        return locator.viewpoint(numbered or locator.elements_behind(places, outcome.subject.path))

    raised = (outcome for outcome in inference.outcomes if outcome.status in (*RAISED, Status.MANUAL))
    return DeferredMapping({(each.rule.id, each.subject.path): each for each in raised}, viewpoint)
