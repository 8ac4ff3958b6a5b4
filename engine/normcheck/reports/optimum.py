"""What a series hands to `normcheck optimise`."""

from dataclasses import dataclass, field
from typing import Any

from normcheck.drawing.shapes import Drawing
from normcheck.reports.model import ResultTable


@dataclass(frozen=True)
class Optimum:
    """Worded in the language of the check. Without `figures` there is none, and the provision's findings say why."""

    provision: str
    section: str
    """The section of the design that holds the costs."""
    figures: dict[str, Any] = field(default_factory=dict)
    """For programs."""
    tables: list[ResultTable] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)
