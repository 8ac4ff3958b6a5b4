"""What a design says of the slab's system, geometry and supports."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import ConfigDict, Field, model_validator

from normcheck.facts.fields import Length, Position, YesNo
from normcheck.facts.kinds import Choice, Whole
from normcheck.facts.sections import Section, claim, of_design, part
from normcheck.series.space_frames.measures import Plan

System = Annotated[
    str,
    Choice(
        kislovodsk=("Kislovodsk", "«Кисловодск»"),
        marhi=("MArchI", "«МАрхИ»"),
        tsniisk=("TsNIISK", "«ЦНИИСК»"),
        tsniisk_tied=("tied TsNIISK gable", "двускатная «ЦНИИСК» с затяжками"),
        tsniisk_heavy=("heavy-duty TsNIISK", "«ЦНИИСК» под тяжёлые нагрузки"),
        tsniisk_30=("30 m TsNIISK block", "«ЦНИИСК» пролётом 30 м"),
        tsniisk_sparse=("TsNIISK with a sparse lattice", "«ЦНИИСК» с разреженной решёткой"),
        light_industry=("block for light industry", "блок для лёгкой промышленности"),
        kislovodsk_rolled=("Kislovodsk of rolled sections", "«Кисловодск» из прокатных профилей"),
        plane_trusses=("plane trusses", "из плоских ферм"),
        pyramids=("pyramids", "из пирамид"),
        folding=("folding", "складывающаяся"),
        tsniisk_timber=("TsNIISK with timber", "«ЦНИИСК» с древесиной"),
        marhi_timber=("MArchI with timber", "«МАрхИ» с древесиной"),
        concrete_slab=("with a concrete top slab", "с железобетонной плитой"),
        individual=("individual", "индивидуальная"),
    ),
]
LATTICES = {
    "square_on_square": ("square on square", "квадратные сетки"),
    "square_with_diagonals": ("square with diagonals", "квадратные сетки с диагоналями"),
    "rotated": ("square, turned 45°", "квадратные сетки под углом 45°"),
    "triangular": ("triangular", "треугольные сетки"),
    "long_chord": ("folded, with long chords", "складчатая с длинноразмерными поясами"),
}
SUPPORT_KINDS = {
    "contour": ("along the contour", "по контуру"),
    "corners": ("at the corners", "по углам"),
    "columns": ("on inner columns", "на внутренние колонны"),
    "sides": ("two columns a side", "по две колонны на сторону"),
}
Lattice = Annotated[str, Choice(**LATTICES)]
SupportKind = Annotated[str, Choice(**SUPPORT_KINDS)]
Roofing = Annotated[
    str, Choice(purlins=("purlins", "на прогоны"), chords=("chords", "на пояса"), nodes=("nodes", "в узлы"))
]
JointKind = Annotated[
    str,
    Choice(
        high_strength_bolts=("high-strength bolts", "на высокопрочных болтах"),
        normal_bolts=("normal-precision bolts", "на болтах нормальной точности"),
        welded=("welded", "сварные"),
    ),
]
NodeKind = Annotated[
    str,
    Choice(
        connector=("connector", "коннектор"),
        gusset=("gussets", "на фасонках"),
        direct=("bar to bar", "непосредственно друг с другом"),
        welded_sphere=("welded sphere", "сварной шар"),
        bath_welded=("bath-welded", "на ванной сварке"),
    ),
]


class Supports(Section):
    model_config = ConfigDict(json_schema_extra={"type": ["object", "string", "null"]})

    kind: SupportKind | None = of_design("how the slab is supported", "схема опирания")
    columns: Plan | None = of_design(
        "column grid, centred on the plan", "сетка колонн, по центру плана", "l_c"
    )
    bays: Annotated[list[Annotated[Position, Whole(1, 100)]], Field(min_length=2, max_length=2)] | None = (
        of_design(
            "bays of a continuous slab, each way", "число пролётов неразрезной плиты в двух направлениях"
        )
    )
    from_corner: Length | None = of_design(
        "from a corner to a side column", "расстояние от угла до колонны", "c_k"
    )

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, given: Any) -> Any:
        """`supports: contour` and `supports: {columns: [18, 18]}` need no `kind`."""
        if isinstance(given, str):
            return {"kind": given}
        if isinstance(given, Mapping) and not given.get("kind"):
            for key, kind in (("columns", "columns"), ("from_corner", "sides")):
                if given.get(key):
                    return {**given, "kind": kind}
        return given


class Slab(Section):
    system: System | None = of_design("structural system", "система конструкции")
    lattice: Lattice | None = of_design("lattice", "решётка")
    plan: Plan | None = of_design("plan of the slab", "размеры плиты в плане", "L")
    cell: Length | None = of_design("cell size", "размер ячейки", "b")
    depth: Length | None = of_design("depth between the chord axes", "высота плиты по осям поясов", "h")
    supports: Supports = part(Supports, "supports", "опирание")
    span: Length | None = claim(
        "span of own nodes and bars, if stated", "пролёт своей модели, если он задан", "l"
    )
    immovable_supports: YesNo | None = claim("supports cannot move in plan", "опоры несмещаемы в плане")
    capitals: YesNo | None = of_design("capitals", "капители")
    roofing_on: Roofing | None = of_design("what the roofing rests on", "опирание кровли")
    joints: JointKind | None = of_design("joints", "узловые соединения")
    node: NodeKind | None = of_design("node, if not the serial one", "тип узла, если он не серийный")
    nuts_locked: YesNo | None = of_design("nuts locked", "гайки застопорены")
