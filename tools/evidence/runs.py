"""One design, checked when first asked about."""

from functools import cached_property
from typing import Any

from normcheck.audit.cases import selected
from normcheck.audit.expectations import numbers_named
from normcheck.inference.chaining import Inference, infer
from normcheck.loading.design import load_mapping
from normcheck.reports.findings import FindingWriter
from normcheck.reports.presenter import presenter_for


class Run:
    def __init__(self, design: Any) -> None:
        self.design = design

    @cached_property
    def inference(self) -> Inference:
        submission = load_mapping(self.design)
        return infer(submission.base, submission.design)

    def fact(self, name: str) -> Any:
        """For the first subject, on the best readings."""
        return self.inference.facts.derived[name][0][1][0].value

    def numbers(self, selector: str, name: str, unit: str = "") -> list[float]:
        """The values of that name in the selected findings, in the order of the report."""
        writer = FindingWriter(presenter_for(self.inference.base, "en", "document"), self.inference.facts)
        return numbers_named(
            name, unit, [writer.finding(o) for o in selected(selector, self.inference.outcomes)]
        )
