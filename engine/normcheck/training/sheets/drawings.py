"""The design's drawings, with nothing on them that tells a fault from the rest."""

from typing import Any

from normcheck.drawing import shapes
from normcheck.drawing.lettering import lettered
from normcheck.drawing.shapes import Drawing, FindingKey, Label
from normcheck.inference.chaining import Inference
from normcheck.reports.presenter import Presenter
from normcheck.reports.view import CheckView
from normcheck.status import Status

_MOST_DRAWINGS = 2


class _BlindView(CheckView):
    """Knows of no finding, nor of the facts that are withheld."""

    def __init__(self, inference: Inference, presenter: Presenter) -> None:
        super().__init__(inference, presenter)
        self.asked: set[str] = set()
        self.withheld: set[str] = set()

    def fact(self, name: str, **subject: str | int) -> Any:
        self.asked.add(name)
        return None if name in self.withheld else super().fact(name, **subject)

    def having(self, statuses: tuple[Status, ...], *names: str, **subject: str | int) -> list[FindingKey]:
        """Everything passes."""
        return [(name, "") for name in names] if Status.PASS in statuses else []


def blind_drawings(inference: Inference, presenter: Presenter) -> list[Drawing]:
    """A series may colour members by calculated facts, so facts are withheld, last derived first, until it stops."""
    draw, view = inference.base.series.draw, _BlindView(inference, presenter)
    while draw:
        drawings = list(draw(view))
        if not any(map(shows_a_verdict, drawings)):
            return [lettered(drawing) for drawing in drawings[:_MOST_DRAWINGS]]
        open_facts = [name for name in inference.base.producers if name in view.asked - view.withheld]
        if not open_facts:
            break
        view.withheld.add(open_facts[-1])
    return []


def shows_a_verdict(drawing: Drawing) -> bool:
    """Red is kept for faults, in the drawings and in their legends."""
    return any(
        shapes.RED
        in ((shape.colour,) if isinstance(shape, Label) else (shape.style.stroke, shape.style.fill))
        for shape in drawing.shapes
    )
