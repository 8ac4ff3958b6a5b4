"""The plan, the frames with their marks, and the mode shapes with the storey forces."""

from itertools import accumulate, pairwise, product

from normcheck.drawing import shapes
from normcheck.drawing.axes import Axes
from normcheck.drawing.cross_section import CrossSection
from normcheck.drawing.plan import Plan, positions, steps
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Style, arrow, line
from normcheck.reports.view import CheckView
from normcheck.series.iis20_1.facts import FramesDesign
from normcheck.series.iis20_1.seismic import Response, Vibration
from normcheck.status import Status
from normcheck.text import Text

_PLAN = Text("Plan of columns and braces", "План колонн и связей")
_PLAN_CAPTION = Text(
    "Sizes in metres. Bays are counted within each block.",
    "Размеры в метрах. Шаги нумеруются в пределах блока.",
)
_BLOCK = Text("Block {number}, {length}", "Блок {number}, {length}")
_BRACE = Text("braced bay", "связевой шаг")
_JOINT = Text("seismic joint", "антисейсмический шов")
_BEAM, _COLUMN = Text("beam {mark}", "ригель {mark}"), Text("column {mark}", "колонна {mark}")
_FRAMES = {
    "ordinary": Text("Ordinary transverse frame", "Рядовая поперечная рама"),
    "braced": Text("Braced transverse frame", "Связевая поперечная рама"),
    "end": Text("End frame", "Торцевая рама"),
    "joint": Text("Frame at a seismic joint", "Рама у антисейсмического шва"),
}
_FRAME_CAPTION = Text(
    "The design's marks; in brackets, the album's where they differ. Dots are column splices.",
    "Марки по проекту; в скобках — по альбому, если они отличаются. Точки — стыки колонн.",
)
_ACROSS = Text(
    "Mode shapes and storey forces across the building", "Формы колебаний и сейсмические силы поперёк здания"
)
_ALONG = Text(
    "Mode shapes and storey forces along block 1", "Формы колебаний и сейсмические силы вдоль блока 1"
)
_MODES_CAPTION = Text(
    "Our screening model, all floors loaded. Forces are for one transverse frame with its bay.",
    "Наша оценочная модель, загружены все перекрытия. Силы даны на одну поперечную раму с её шагом.",
)
_MODE = Text("Mode {number}: T = {period}, β = {beta}", "Форма {number}: T = {period}, β = {beta}")
_FAULTY = Text("mark at fault", "марка с замечанием")
_OPEN = Text("mark not confirmed", "марка не подтверждена")
_SOUND = Style(shapes.INK, 2.2)
_UNCONFIRMED = Style(shapes.AMBER, 2.2, dashes=(7, 3))
_POSITION = {"edge": 1, "middle": 2, "first_floor": 1, "upper_floors": 2, "roof": 3, "all_loaded": 1}
"""The rules list these subjects, so each is known by its place in its list."""
_MOST_SPANS, _MOST_STOREYS = 12, 12
_MARGIN, _TALLEST = 50, 400


def draw(view: CheckView) -> list[Drawing]:
    design: FramesDesign = view.design
    spans, storeys = design.building.spans, design.building.storeys
    if not (spans and storeys) or len(storeys) > _MOST_STOREYS:
        return []
    frames = [frame for frame in _FRAMES if len(spans) <= _MOST_SPANS and _is_drawn(view, frame)]
    drawings = [*_plan(view, spans), *(_Elevation(view, frame, spans, storeys).finish() for frame in frames)]
    for title, direction in ((_ACROSS, "across"), (_ALONG, "along")):
        vibration, betas, response = (
            view.fact(f"{name}_{direction}", mass_case=_POSITION["all_loaded"], block=1)
            for name in ("vibration", "betas", "response")
        )
        if response is not None:
            drawings.append(_modes(view, title, storeys, vibration, betas, response))
    return drawings


def _plan(view: CheckView, spans: list[float]) -> list[Drawing]:
    design: FramesDesign = view.design
    step, blocks = design.building.frame_step, design.blocks or []
    lengths = [block.length for block in blocks if block.length]
    if not (step and blocks and len(lengths) == len(blocks)):
        return []
    extents, ys = list(pairwise(positions(lengths))), positions(spans)
    plan = Plan(view.say(_PLAN), view.language, (x for extent in extents for x in steps(extent, step)), ys)
    for number, (block, extent) in enumerate(zip(blocks, extents, strict=True), 1):
        title = view.say(_BLOCK, number=number, length=view.quantity(extent[1] - extent[0], "m"))
        plan.block(extent, title, checks=view.checks(block=number))
        bays = dict(enumerate(pairwise(steps(extent, step)), 1))
        for y in ys:
            row = "edge" if y in (ys[0], ys[-1]) else "middle"
            for bay in sorted(bays.keys() & set(getattr(block.braced_bays, row) or ())):
                plan.vertical_brace(bays[bay], y, shapes.BRACING, view.say(_BRACE))
                plan.flag(bays[bay], y, view.raised(block=number, row=_POSITION[row]))
                plan.element(
                    view.say(_BRACE), [(bays[bay], y)], view.checks(block=number, row=_POSITION[row])
                )
        plan.flag_block(extent, view.raised(block=number))
        if number < len(blocks):
            plan.flag(extent[1], (ys[0], ys[-1]), view.raised(seam=number))
            plan.element(view.say(_JOINT), [(extent[1], (ys[0], ys[-1]))], view.checks(seam=number))
    plan.columns(product(plan.xs, ys))
    return [plan.finish(view.say(_PLAN_CAPTION))]


def _is_drawn(view: CheckView, frame: str) -> bool:
    """The ordinary frame always; another one when a mark of it is wrong or in doubt."""
    doubts = view.having((Status.FAIL, Status.UNDECIDED), "MF-S2/marks", "MF-S3/marks", frame=frame)
    return frame == "ordinary" or bool(doubts and getattr(view.design.marks, frame))


class _Elevation:
    def __init__(self, view: CheckView, frame: str, spans: list[float], storeys: list[float]) -> None:
        self.view, self.frame, self.spans, self.storeys = view, frame, spans, storeys
        self.marks = getattr(view.design.marks, frame)
        self.places, self.levels = positions(spans), positions(storeys)
        axes = Axes(self.places, view.language, lettered=True)
        self.section = CrossSection(view.say(_FRAMES[frame]), axes, (0, self.levels[-1]), _TALLEST)
        self.drawing = self.section.drawing
        self.xs = [self.section.point(place, 0)[0] for place in self.places]
        self.ys = [self.section.point(0, level)[1] for level in self.levels]

    def finish(self) -> Drawing:
        self.section.floor()
        self._beams()
        self._columns()
        for level in self.levels:
            self.section.level(level)
        return self.section.finish(self.view.say(_FRAME_CAPTION))

    def _member(
        self, typed: str | None, keyed: str | None, rule: str, **subject: str | int
    ) -> tuple[list[str], Style]:
        subject["frame"] = self.frame
        if self.view.having((Status.PASS,), rule, **subject):
            return [typed or ""], _SOUND
        is_faulty = self.view.having((Status.FAIL,), rule, **subject)
        style, legend = (shapes.FAULTY, _FAULTY) if is_faulty else (_UNCONFIRMED, _OPEN)
        self.section.explain(self.view.say(legend), style)
        return [*([typed] if typed else []), *([f"({keyed})"] if keyed and keyed != typed else [])], style

    def _beams(self) -> None:
        for floor, y in enumerate(self.ys[1:], 1):
            level = "roof" if floor == len(self.storeys) else "first_floor" if floor == 1 else "upper_floors"
            for number, (left, right) in enumerate(pairwise(self.xs), 1):
                span = "edge" if number in (1, len(self.spans)) else "middle"
                typed = self.marks and getattr(getattr(self.marks.beams, level), span)
                where = {"level": _POSITION[level], "span": _POSITION[span]}
                keyed = self.view.fact("frame_beam", frame=self.frame, **where)
                text, style = self._member(typed, keyed, "MF-S3/marks", **where)
                raised = self.view.raised("MF-S3/marks", frame=self.frame, **where)
                place = self.section.axes.locate((self.places[number - 1], self.places[number]))
                self.drawing.flag((0.85 * left + 0.15 * right, y), raised, place)
                checks = self.view.checks("MF-S3/marks", frame=self.frame, **where)
                self.drawing.element(
                    self.view.say(_BEAM, mark=typed or ""), [((left, y), (right, y))], checks
                )
                self.drawing.add(
                    line((left, y), (right, y), style),
                    Label(
                        ((left + right) / 2, y - 10),
                        " ".join(text),
                        size=11,
                        colour=style.stroke or shapes.INK,
                    ),
                )

    def _columns(self) -> None:
        cuts = self._cuts()
        pieces = (self.marks and self.marks.columns) or []
        for number, x in enumerate(self.xs):
            row = "edge" if number in (0, len(self.spans)) else "middle"
            for piece, (foot, head) in enumerate(pairwise(cuts), 1):
                typed = getattr(pieces[piece - 1], row) if piece <= len(pieces) and len(cuts) > 2 else None
                where = {"piece": piece, "row": _POSITION[row]}
                keyed = self.view.fact("keyed_column", **where)
                variant = self.view.fact("variant", frame=self.frame)
                text, style = self._member(typed, keyed and f"{keyed}-{variant}", "MF-S2/marks", **where)
                raised = self.view.raised("MF-S2/marks", frame=self.frame, **where)
                self.drawing.flag(
                    (x, 0.3 * foot + 0.7 * head), raised, self.section.axes.locate(self.places[number])
                )
                checks = self.view.checks("MF-S2/marks", frame=self.frame, **where)
                self.drawing.element(
                    self.view.say(_COLUMN, mark=typed or ""), [((x, foot), (x, head))], checks
                )
                # Beside the piece's lowest storey, clear of the beams.
                above = max(y for y in self.ys if y < foot)
                colour = style.stroke or shapes.INK
                self.drawing.add(line((x, foot), (x, head), style))
                for place, shown in enumerate(reversed(text)):
                    at = (x - 10 - 13 * place, (foot + above) / 2)
                    self.drawing.add(Label(at, shown, size=11, colour=colour, upright=True))
            self.drawing.add(*(Circle((x, y), 3.5, shapes.SOLID) for y in cuts[1:-1]))

    def _cuts(self) -> list[float]:
        """The bottom piece spans two storeys; so does the next, unless each upper storey has its own."""
        count, storeys = self.view.fact("piece_count"), len(self.storeys)
        if not count:
            return [self.ys[0], self.ys[-1]]
        floors = range(2, storeys, 1 if count == storeys - 1 else 2)
        return [self.ys[0], *(self.ys[f] + (self.ys[f + 1] - self.ys[f]) / 6 for f in floors), self.ys[-1]]


def _modes(
    view: CheckView,
    title: Text,
    storeys: list[float],
    vibration: Vibration,
    betas: list[float],
    response: Response,
) -> Drawing:
    height = min(_TALLEST, 60 * len(storeys))
    ys = [_MARGIN + 10 + height * (1 - z / sum(storeys)) for z in (0, *accumulate(storeys))]
    drawing = Drawing(
        view.say(title), shapes.PAGE_WIDTH, ys[0] + 20, caption=view.say(_MODES_CAPTION), for_reference=True
    )
    greatest = max(abs(force) for forces in response.modal_forces for force in forces)
    panel = shapes.PAGE_WIDTH / len(betas)
    for mode, forces in enumerate(response.modal_forces):
        centre, etas = panel * (mode + 0.5), vibration.shape_factors[mode]
        axis, tails = centre - 80, centre + 15
        widest = max(map(abs, etas))
        points = [(axis + 40 * eta / widest, y) for eta, y in zip((0, *etas), ys, strict=True)]
        period, beta = view.quantity(vibration.periods[mode], "s", 3), view.quantity(betas[mode], "", 3)
        drawing.add(
            Label((centre, 22), view.say(_MODE, number=mode + 1, period=period, beta=beta), bold=True),
            line((axis, ys[0]), (axis, ys[-1]), shapes.AXIS),
            line((axis - 25, ys[0]), (axis + 25, ys[0])),
            Lines([points], shapes.BRACING),
            *(Circle(point, 4, shapes.SOLID) for point in points[1:]),
        )
        for force, y in zip(forces, ys[1:], strict=True):
            ends = (tails, y), (tails + max(9, 55 * abs(force) / greatest), y)
            drawing.add(
                arrow(*(ends if force >= 0 else ends[::-1])),
                Label((tails + 62, y), view.quantity(force, "kN", 3), "start"),
            )
    return drawing
