"""The slab in space, with each bar's forces and use."""

import numpy as np

from normcheck.drawing import shapes
from normcheck.drawing.scene import Figure, Scene, Sorting
from normcheck.reports.view import CheckView
from normcheck.series.space_frames.arrays import Floats
from normcheck.series.space_frames.drawing.slab import BAR_RULES, BarUse, DrawnSlab, bar_use_of, situations_of
from normcheck.series.space_frames.inputs.members import Member
from normcheck.series.space_frames.inputs.section_names import SectionName
from normcheck.text import Text

_TITLE = Text("Model in 3D", "Модель в 3D")
_CAPTION = Text(
    "Colour is the use of axial capacity in the worst combination. Bending and joints are checked apart.",
    "Цвет — использование несущей способности при осевой силе в худшем сочетании. Изгиб и узлы проверяются отдельно.",
)
_LAYERS = (
    Text("top chords", "верхние пояса"),
    Text("bottom chords", "нижние пояса"),
    Text("braces", "раскосы"),
)
_FOR_DASHED = "#8a2b8f"
"""Dashes are lost in a turning model, so a colour stands for them."""
_UNCHECKED = Text("not yet checked", "ещё не проверены")
_BY_AREA = Text("area {area}", "площадь {area}")
_I_BEAM = Text("I-beam {sizes}", "двутавр {sizes}")
_LENGTH = Text("Length", "Длина")
_TENSION = Text("Greatest tension", "Наибольшее растяжение")
_COMPRESSION = Text("Greatest compression", "Наибольшее сжатие")
_BY_STRENGTH = Text("Use of strength", "Использование по прочности")
_BY_BUCKLING = Text("Use against buckling", "Использование по устойчивости")
_SLENDERNESS = Text("Slenderness", "Гибкость")
_LIMIT = Text("Limit of slenderness", "Предельная гибкость")


def scene(view: CheckView) -> Scene | None:
    grid = view.fact("grid")
    if grid is None:
        return None
    work, sections = bar_use_of(view), view.fact("bar_sections")
    everything = np.ones(grid.bar_count, dtype=np.bool_)
    kinds = list(work.kinds(1)) if work else [(_UNCHECKED, everything, shapes.THIN)]
    return Scene(
        title=view.say(_TITLE),
        caption=view.say(_CAPTION) if work else "",
        nodes=np.column_stack([grid.plan, grid.nodes[:, 2] - grid.nodes[:, 2].min()]),
        bars=grid.bars,
        supports=np.flatnonzero(grid.fixed[:, 2]),
        layers=Sorting([view.say(name) for name in _LAYERS], grid.layers),
        sections=sections and Sorting([_name(view, each) for each in sections.members], sections.which),
        kinds=Sorting(
            [view.say(name) for name, _, _ in kinds], np.argmax([own for _, own, _ in kinds], axis=0)
        ),
        colours=[_FOR_DASHED if style.dashes else style.stroke or shapes.INK for _, _, style in kinds],
        figures=[_figure(view, _LENGTH, grid.lengths, "m"), *(_figures(view, work) if work else ())],
        checks=view.checks(*BAR_RULES),
        remarks=DrawnSlab(view, grid, work).remarks,
    )


def _figures(view: CheckView, work: BarUse) -> list[Figure]:
    situations = situations_of(view)

    def worst(each: list[Floats]) -> Floats:
        return np.asarray(np.max(each, axis=0).clip(min=0))

    return [
        _figure(view, _TENSION, worst([each.envelope.greatest for each in situations]), "kN"),
        _figure(view, _COMPRESSION, worst([-each.envelope.least for each in situations]), "kN"),
        Figure(view.say(_BY_STRENGTH), "%", 100 * worst([each.by_strength for each in situations])),
        Figure(view.say(_BY_BUCKLING), "%", 100 * worst([each.by_buckling for each in situations])),
        Figure(view.say(_SLENDERNESS), "", view.fact("resistance").slenderness),
        Figure(view.say(_LIMIT), "", work.slenderness_limit),
    ]


def _figure(view: CheckView, title: Text, values: Floats, like: str) -> Figure:
    unit = view.unit(like)
    return Figure(view.say(title), view.say(unit.symbol), values / unit.size)


def _name(view: CheckView, member: Member) -> str:
    if member.section:
        return member.section
    if (shape := member.shape()) is None:
        return view.say(_BY_AREA, area=view.quantity(member.area or 0, "m2"))
    sizes = tuple(round(1000 * size, 3) for size in getattr(member, shape))
    if shape == "i_beam":
        return view.say(_I_BEAM, sizes="×".join(f"{size:g}" for size in sizes))
    return str(SectionName(shape, sizes))
