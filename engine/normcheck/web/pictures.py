"""The drawings and the bar model as the desk shows them. Findings go by their positions in the report."""

from base64 import b64encode
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from normcheck.drawing.scene import Scene, Sorting
from normcheck.drawing.shapes import FindingKey
from normcheck.drawing.svg import svg
from normcheck.inference.chaining import Inference
from normcheck.projects.checking import CheckedProject, Examined
from normcheck.projects.report import with_its_part
from normcheck.reports.figures import figures_of
from normcheck.reports.model import Report
from normcheck.reports.presenter import presenter_for
from normcheck.reports.view import CheckView

Picture = dict[str, Any]


def scenes_of(runs: Inference | CheckedProject, report: Report) -> list[Scene]:
    if isinstance(runs, CheckedProject):
        parts = (each for each in runs.examined if each.part)
        return [
            _of_a_part(scene, each, report) for each in parts for scene in scenes_of(each.inference, report)
        ]
    in_space = runs.base.series.scene
    scene = in_space and in_space(CheckView(runs, presenter_for(runs.base, report.language, report.units)))
    return [scene] if scene else []


def _of_a_part(scene: Scene, examined: Examined, report: Report) -> Scene:
    """In the terms of the whole building's report."""

    def in_the_whole(keys: Iterable[FindingKey]) -> list[FindingKey]:
        return [(rule, examined.subject(subject)) for rule, subject in keys]

    assert examined.part
    return replace(
        scene,
        title=with_its_part(scene.title, examined.part.number, report.language),
        checks=in_the_whole(scene.checks),
        remarks={bar: in_the_whole(keys) for bar, keys in scene.remarks.items()},
    )


def pictures_of(report: Report, scenes: Iterable[Scene]) -> list[Picture]:
    positions = {finding.key: position for position, finding in enumerate(report.findings)}

    def found(keys: Iterable[FindingKey]) -> list[int]:
        return sorted({positions[key] for key in keys if key in positions})

    models = [
        _model(scene)
        | {
            "checks": found(scene.checks),
            "flags": [{"bar": int(bar), "findings": found(keys)} for bar, keys in scene.remarks.items()],
        }
        for scene in scenes
    ]
    sheets = [
        {
            "title": drawing.title,
            "caption": drawing.caption,
            "svg": svg(drawing),
            "flags": [{"at": f.at, "place": f.place, "findings": found(f.findings)} for f in drawing.flags],
            "elements": [
                {"title": each.title, "boxes": each.boxes, "findings": findings}
                for each in drawing.elements
                if (findings := found(each.findings))
            ],
        }
        for drawing in figures_of(report)
    ]
    return [*models, *sheets]


def _model(scene: Scene) -> Picture:
    return {
        "title": scene.title,
        "caption": scene.caption,
        "nodes": _packed(scene.nodes, "<f4"),
        "bars": _packed(scene.bars, "<u4"),
        "supports": _packed(scene.supports, "<u4"),
        "layers": _sorting(scene.layers),
        "sections": scene.sections and _sorting(scene.sections),
        "kinds": _sorting(scene.kinds),
        "colours": scene.colours,
        "figures": [
            {"title": f.title, "unit": f.unit, "of_bar": _packed(f.of_bar, "<f4")} for f in scene.figures
        ],
    }


def _sorting(sorting: Sorting) -> Picture:
    return {"names": sorting.names, "of_bar": _packed(sorting.of_bar, "<u2")}


def _packed(array: Any, kind: str) -> str:
    """The bytes of a typed array, which are smaller than JSON's numbers and need no parsing."""
    return b64encode(array.astype(kind).tobytes()).decode()
