"""What came of holding a design against its model, as the rules in rules/models read it."""

from dataclasses import dataclass
from typing import Any

from normcheck.facts.fields import FreeText
from normcheck.text import Text


@dataclass(frozen=True)
class Agreement:
    compared_input: Text
    in_the_model: Text


@dataclass(frozen=True)
class Difference:
    compared_input: Text
    in_the_design: Text
    in_the_model: Text
    model_method: Text
    model_elements: Text


@dataclass(frozen=True)
class Comparison:
    compared_count: int
    agreements: list[Agreement]
    differences: list[Difference]
    model_gap_count: int
    model_gaps: Text


class NamedModel(str):
    """The name of the file, as the design states it, with all that was found in that file."""

    comparison: Comparison
    digest: str
    """Of the file and the comparison, so that a reviewer's decision lapses when either changes."""
    locator: Any
    """A normcheck.bim.places.Locator."""


def comparison_with(model_file: FreeText) -> Comparison:
    assert isinstance(model_file, NamedModel)
    return model_file.comparison
