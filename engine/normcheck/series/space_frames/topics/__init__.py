"""Optional topics of a space frame: fire, fans, prestress, plasticity, site stages and economy."""

from collections.abc import Callable
from typing import Any

from normcheck.drawing.shapes import Drawing
from normcheck.reports.view import CheckView

CALCULATIONS: tuple[Callable[..., Any], ...] = ()


def draw(view: CheckView) -> list[Drawing]:
    return []
